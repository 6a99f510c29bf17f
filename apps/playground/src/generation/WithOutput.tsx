import type { FunctionComponent, JSX } from "preact";
import { errorCount } from "../config/problems.ts";
import type { Output } from "./protocol.ts";
import { isGenerating, output } from "./results.ts";

interface Props {
  readonly view: FunctionComponent<{ readonly output: Output }>;
}

/** Shows a view of the output once there is one, and says when it is not of the config in the editor. */
export function WithOutput({ view: View }: Props): JSX.Element {
  if (output.value === undefined) {
    return <p class="empty">{isGenerating.value ? "Generating…" : "Fix the config's errors to see what it gives."}</p>;
  }
  return (
    <>
      <View output={output.value} />
      {errorCount.value > 0 && <p class="outdated">The config has errors. This is from the last one that had none.</p>}
    </>
  );
}
