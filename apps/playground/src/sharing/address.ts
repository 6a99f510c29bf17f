import { effect } from "@preact/signals";
import { openConfig } from "../config/editor.ts";
import { examples } from "../examples.ts";
import { config, notice } from "../state.ts";
import { messageOf } from "../wording.ts";
import { carriesConfig, configIn, fragmentOf } from "./link.ts";

/** The config that the address bar carries. */
let linked: string | undefined;

async function openLink(): Promise<void> {
  const fragment = location.hash;
  if (!carriesConfig(fragment)) return;
  try {
    const text = await configIn(fragment);
    if (location.hash !== fragment) return;
    linked = undefined;
    const example = examples.find((each) => each.config === text);
    openConfig({ config: text, exampleId: example?.id }, "Opened the config from the link.");
    linked = config.value;
  } catch (error) {
    notice.value = { text: messageOf(error), isError: true };
  }
}

/** Opens each link that the address bar gets, and drops it on the next edit, so that a reload keeps the edit. */
export async function followAddress(): Promise<void> {
  addEventListener("hashchange", openLink);
  await openLink();
  effect(() => {
    if (config.value === linked || linked === undefined) return;
    linked = undefined;
    history.replaceState(null, "", location.pathname + location.search);
  });
}

export async function shareConfig(): Promise<void> {
  const text = config.value;
  try {
    history.replaceState(null, "", await fragmentOf(text));
    linked = text;
  } catch (error) {
    notice.value = { text: messageOf(error), isError: true };
    return;
  }
  try {
    await navigator.clipboard.writeText(location.href);
    notice.value = { text: "Link copied. It carries the config, and nothing was uploaded." };
  } catch {
    notice.value = { text: "The link is in the address bar, for you to copy. It carries the config." };
  }
}
