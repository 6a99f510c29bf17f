import { signal } from "@preact/signals";
import type { JSX } from "preact";

export const chosenClass = signal<string>();

interface Props {
  readonly name: string;
  readonly selected: string | undefined;
  readonly isOutsider?: boolean;
}

export function ClassChip({ name, selected, isOutsider }: Props): JSX.Element {
  const toggle = (): void => {
    chosenClass.value = name === selected ? undefined : name;
  };
  return (
    <button
      type="button"
      class={isOutsider ? "chip outsider" : "chip"}
      aria-pressed={name === selected}
      onClick={toggle}
    >
      {name}
    </button>
  );
}
