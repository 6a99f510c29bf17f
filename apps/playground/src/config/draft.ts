import { exampleWithId } from "../examples.ts";
import { keepEdits, recall, remember } from "../storage.ts";

/** A config, and the example that it started from. The one that the user last edited is stored. */
export interface Draft {
  readonly config: string;
  readonly exampleId: string | undefined;
}

export function loadDraft(): Draft | undefined {
  const config = recall("config");
  return config === undefined ? undefined : { config, exampleId: exampleWithId(recall("example"))?.id };
}

export const isExample = ({ config, exampleId }: Draft): boolean => config === exampleWithId(exampleId)?.config;

export function saveDraft(draft: Draft): void {
  keepEdits("config", isExample(draft) ? undefined : draft.config);
  remember("example", draft.exampleId);
}
