import type { JSX } from "preact";
import { notice } from "../state.ts";

function dismiss(): void {
  notice.value = undefined;
}

export function NoticeBar(): JSX.Element {
  const { text, isError, action } = notice.value ?? {};
  return (
    <div role="alert">
      {text !== undefined && (
        <div class={isError ? "notice error" : "notice"}>
          <p>{text}</p>
          {action && (
            <button type="button" class="button small" onClick={action.run}>
              {action.label}
            </button>
          )}
          <button type="button" class="button small" onClick={dismiss}>
            Dismiss
          </button>
        </div>
      )}
    </div>
  );
}
