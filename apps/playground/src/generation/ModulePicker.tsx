import type { JSX } from "preact";
import { moduleIndex } from "../state.ts";
import { output } from "./results.ts";

/** Only a config with variations has modules to choose from. */
export function ModulePicker(): JSX.Element | null {
  const names = output.value?.moduleNames ?? [];
  if (names.length < 2) return null;
  const choose = (index: number): void => {
    moduleIndex.value = index;
  };
  return (
    <select
      aria-label="Module"
      value={names[moduleIndex.value] ?? names[0]}
      onChange={({ currentTarget }) => choose(currentTarget.selectedIndex)}
    >
      {names.map((name) => (
        <option key={name} value={name}>
          {name}
        </option>
      ))}
    </select>
  );
}
