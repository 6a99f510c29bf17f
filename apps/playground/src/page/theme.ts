import { computed, signal } from "@preact/signals";
import { recall, remember } from "../storage.ts";
import { prefersDark } from "./media.ts";

const chosen = signal(recall("theme"));

export const isDark = computed(() => (chosen.value === undefined ? prefersDark.value : chosen.value === "dark"));

/** Going back to the system's theme follows the system again. */
export function toggleTheme(): void {
  const other = isDark.value ? "light" : "dark";
  chosen.value = isDark.value === prefersDark.value ? other : undefined;
  remember("theme", chosen.value);
}

export function applyTheme(): void {
  isDark.subscribe((dark) => document.documentElement.classList.toggle("dark", dark));
}
