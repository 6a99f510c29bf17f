import type { JSX } from "preact";
import { shareConfig } from "../sharing/address.ts";
import { type PaneId, pane } from "../state.ts";
import logo from "./logo.svg";
import { isDark, toggleTheme } from "./theme.ts";

function Claim({ shownIn, children }: { readonly shownIn: PaneId; readonly children: string }): JSX.Element {
  const show = (): void => {
    pane.value = shownIn;
  };
  return (
    <button type="button" class="claim" onClick={show}>
      {children}
    </button>
  );
}

export function Header(): JSX.Element {
  return (
    <header>
      <h1>
        <img src={logo} alt="" width="32" height="32" />
        Fixity <span>playground</span>
      </h1>
      <p class="pitch">
        <strong>Fixed-point numbers and physical quantities, generated from one config.</strong>
        <span>
          <Claim shownIn="run">A speed plus a mass does not compile</Claim>, and{" "}
          <Claim shownIn="simulation">Kotlin and TypeScript give the same bits</Claim>.
        </span>
      </p>
      <div class="actions">
        <button type="button" class="button" aria-label="Dark theme" aria-pressed={isDark.value} onClick={toggleTheme}>
          <svg viewBox="0 0 16 16" width="16" height="16" aria-hidden="true">
            <circle cx="8" cy="8" r="6.5" fill="none" stroke="currentColor" stroke-width="1.5" />
            <path d="M8 2a6 6 0 0 1 0 12z" fill="currentColor" />
          </svg>
        </button>
        <button type="button" class="button primary" onClick={shareConfig}>
          Share
        </button>
      </div>
    </header>
  );
}
