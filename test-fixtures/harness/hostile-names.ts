import { type Emitter, loadConfigObject, type Module, type RunOptions, runEmitter } from "@fixity/core";
import { identifiersIn } from "./identifiers.ts";
import { filesOf, moduleFrom } from "./modules.ts";

const base = {
  autoLink: true,
  dynamicQuantity: "Quantity",
  numbers: [{ className: "Fixed", internalType: "Long", oneValue: 1000 }],
  displacements: [{ className: "Length", number: "Fixed", uncertainty: true }],
  speed: [{ className: "Speed", floatType: "Float", uncertainty: true }],
  angles: [{ className: "Angle", intType: "Int" }],
  points: [{ className: "Place", difference: "Length" }],
  preciseQuantity: "Precise",
  constants: ["speed of light"],
  forces: [{ className: "Force", floatType: "Double", complex: true }],
  levels: [
    { className: "Gain", floatType: "Double" },
    { className: "Loudness", difference: "Gain", of: "Force", reference: "1 N", symbol: "dBN" },
  ],
  binary: true,
  random: "Dice",
  vectors: [
    { className: "Offset", of: "Length", size: 2 },
    { className: "Direction", of: "Fixed", size: 3 },
  ],
  rotations: [{ className: "Rotation", of: "Fixed" }],
};

/** The names that the emitter takes of those that `sectionsWith` puts in a config, one for each line of its list. */
function accepted(
  emitter: Emitter,
  names: readonly string[],
  sectionsWith: (names: readonly string[]) => object,
): string[] {
  const { modules, diagnostics } = loadConfigObject({ moduleName: "m", packageName: "p", ...sectionsWith(names) });
  const problems = [...diagnostics, ...modules.flatMap((module) => runEmitter(emitter, module).diagnostics)];
  const kept = names.filter(
    (name) => !problems.some(({ message }) => message.includes(`\`${name}\``) || message.includes(`.${name}\``)),
  );
  return kept.length === names.length ? kept : accepted(emitter, kept, sectionsWith);
}

/** Modules whose extensions and classes have the names that the emitter's own code uses, apart from those it refuses. */
export function hostileModules(emitter: Emitter, run?: RunOptions): Module[] {
  const files = filesOf(emitter, moduleFrom("plain", base), run);
  const withoutTexts = (code: string) => code.replace(/"(\\.|[^"\\\n])*"/g, "");
  const identifiersOf = (wanted: RegExp) =>
    [
      ...identifiersIn(
        files
          .filter(({ path }) => wanted.test(path))
          .map(({ text }) => withoutTexts(text))
          .join("\n"),
      ),
    ].filter((name) => /^[A-Za-z]+$/.test(name));

  const withExtensions = (names: readonly string[]) => ({
    ...base,
    quantities: [0, 1, 2, 3].map((part) => ({
      className: `Own${part}`,
      number: "Fixed",
      units: names
        .filter((_, index) => index % 4 === part)
        .map((extension, index) => ({
          name: `u${part}x${index}`,
          extension,
          ...(index > 0 && { equals: `2 u${part}x0` }),
        })),
    })),
  });
  const withClasses = (names: readonly string[]) => ({
    ...base,
    masses: names.map((className) => ({ className, floatType: "Double" })),
  });
  const extensions = identifiersOf(
    /\/(Test)?(Fixed|Length|Place|UncertainLength|Offset|Rotation|FixityArithmetic)(\.test)?\.\w+$/,
  );
  // Two classes cannot differ only in case.
  const distinct = (names: readonly string[]) => [...new Map(names.map((name) => [name.toLowerCase(), name])).values()];
  const classes = distinct(identifiersOf(/./).filter((name) => /^[A-Z][a-z]/.test(name)));
  const lowerCase = distinct(
    identifiersOf(/\/((Test)?(Length|Offset)(\.test)?|Fixed|Rotation|FixityReaders|fixity-readers)\.\w+$/).filter(
      (name) => /^[a-z]/.test(name),
    ),
  );
  return [
    moduleFrom("hostile-extensions", withExtensions(accepted(emitter, extensions, withExtensions))),
    moduleFrom("hostile-classes", withClasses(accepted(emitter, classes, withClasses))),
    moduleFrom("hostile-lower-case", withClasses(accepted(emitter, [...lowerCase, "c", "readFraction"], withClasses))),
  ];
}
