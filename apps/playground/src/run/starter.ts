import type { ClassFacts, Style } from "../generation/protocol.ts";

/** A program for a config that is no example. It takes nothing from the config but the names of its classes. */
export function starterProgram(classes: readonly ClassFacts[], style: Style): string {
  const namesOf = (wanted: ClassFacts["category"]): string[] =>
    classes.filter(({ category }) => category === wanted).map(({ name }) => name);
  const quantities = namesOf("quantity");
  const shown = [...quantities, ...namesOf("number")].slice(0, 3);
  if (shown.length === 0) return 'import * as units from "./src/index.js";\n\nconsole.log(Object.keys(units));\n';

  const call = (name: string, method: string, self: string, ...others: string[]): string =>
    style === "classes"
      ? `${self}.${method}(${others.join(", ")})`
      : `${name}.${method}(${[self, ...others].join(", ")})`;
  const [first, second] = quantities;
  const mistake = first && second && call(first, "plus", `${first}.ZERO`, `${second}.ZERO`);
  return [
    `import { ${shown.join(", ")} } from "./src/index.js";\n`,
    ...shown.map((name) => `console.log("The largest ${name}:", ${call(name, "toString", `${name}.MAX_VALUE`)});`),
    mistake ? `\n${mistake}; // does not compile\n` : "",
  ].join("\n");
}
