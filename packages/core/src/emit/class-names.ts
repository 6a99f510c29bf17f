import { type Diagnostic, errorAt } from "../diagnostics/diagnostic.ts";
import { constantsOf } from "../model/constants.ts";
import type { Module, NamedType, ValueClass } from "../model/model.ts";
import { operationsOf } from "../model/operations.ts";
import { namedTypesOf, typeNamesOf } from "../model/type-names.ts";
import { extensionOf } from "../model/unit-operations.ts";
import { routineNames } from "../plan/routines.ts";
import { programOf } from "../program/build-program.ts";
import type { Statement } from "../program/terms.ts";
import { subjectName } from "../program/tests/suite.ts";

export interface NameRules {
  readonly keywords: ReadonlySet<string>;
  /** Whether a class's name would clash with one that the target's own code uses. */
  isTaken(type: ValueClass | NamedType): boolean;
  /** The same for a unit's extension. Without it, the target is taken to have no extensions. */
  isTakenAsExtension?(name: string): boolean;
}

function localsIn(statements: readonly Statement[]): string[] {
  return statements.flatMap((each) => [
    ...("name" in each ? [each.name] : []),
    ...("statements" in each ? localsIn(each.statements) : []),
  ]);
}

/** What the keys for tuples, bytes and random numbers bring. */
function namesOfKeys(module: Module): string[] {
  const members = programOf(module).declarations.flatMap((each) => {
    const all = [...each.members, ...("arrayMembers" in each ? each.arrayMembers : [])];
    return each.declares === "tuple" ? all : all.filter(({ key, joint }) => key ?? joint);
  });
  const ofTests = members.length > 0 ? [subjectName] : [];
  return members
    .flatMap(({ name, parameters, body }) => {
      const built = body();
      const steps =
        built.body === "plan" ? built.plan.steps.flatMap((step) => (step.step === "define" ? step.name : [])) : [];
      return [
        name,
        ...parameters.map((each) => each.name),
        ...steps,
        ...localsIn(built.body === "statements" ? built.statements : []),
      ];
    })
    .concat(ofTests, module.tuples?.flatMap(({ fields }) => fields.map(({ name }) => name)) ?? []);
}

/** The constants, functions and variables that the model names. */
function memberNames(module: Module): Set<string> {
  const members = module.classes.flatMap((owner) => [
    ...constantsOf(owner).map(({ name }) => name),
    ...operationsOf(owner).flatMap(({ name, operands, unit, plan }) => [
      name,
      ...(unit?.extension === undefined ? [] : [unit.extension]),
      ...operands.map((operand) => operand.name),
      ...plan.steps.flatMap((step) => (step.step === "define" ? [step.name] : [])),
    ]),
  ]);
  return new Set([...members, ...namesOfKeys(module), ...routineNames]);
}

function reasonFor(name: string, language: string, { keywords }: NameRules): string {
  return keywords.has(name) ? `is a keyword in ${language}` : `clashes with a name in the generated ${language}`;
}

/** The extensions that a config adds. Those of the default sets are known to compile. */
function checkExtensions(
  module: Module,
  typeNames: ReadonlySet<string>,
  language: string,
  rules: NameRules,
): Diagnostic[] {
  return module.classes.flatMap((owner) => {
    if (owner.category === "number" || rules.isTakenAsExtension === undefined) return [];
    return owner.kind.units.flatMap((unit) => {
      const [name, location] = [extensionOf(owner, unit), module.locations.units.get(unit)];
      if (name === undefined || location === undefined) return [];
      const isFree =
        !rules.keywords.has(name) &&
        !typeNames.has(name) &&
        !routineNames.has(name) &&
        !rules.isTakenAsExtension?.(name);
      const message = `The extension \`${name}\` ${reasonFor(name, language, rules)}.`;
      return isFree ? [] : [errorAt(location, "reserved-name", message, "Give the unit another `extension`.")];
    });
  });
}

/** Refuses the names of classes and extensions that would not compile in a target language. */
export function checkClassNames(module: Module, language: string, rules: NameRules): Diagnostic[] {
  const types = namedTypesOf(module);
  // A name in the usual style of a class cannot be a member's.
  const hasUnusualName = types.some(({ name }) => !/^[A-Z].*[a-z]/.test(name));
  const members = hasUnusualName ? memberNames(module) : new Set<string>();
  const refused = types.filter(
    (type) => rules.keywords.has(type.name) || members.has(type.name) || rules.isTaken(type),
  );
  return [
    ...refused.map(({ name, location }) =>
      errorAt(
        location,
        "reserved-name",
        `The class name \`${name}\` ${reasonFor(name, language, rules)}.`,
        "Choose another name.",
      ),
    ),
    ...checkExtensions(module, typeNamesOf(module), language, rules),
  ];
}
