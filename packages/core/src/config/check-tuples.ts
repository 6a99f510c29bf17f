import { ratioId } from "../catalog/relation.ts";
import { type Diagnostic, errorAt, type Location } from "../diagnostics/diagnostic.ts";
import { quote } from "../diagnostics/wording.ts";
import { signedTypeOf } from "../numeric/scalar-types.ts";
import type { ClassDirectory, Wanted } from "./class-directory.ts";
import type { MeasureDraft, TupleEntry } from "./entries.ts";
import { configNameOf } from "./schema.ts";

const wantedComponents: Readonly<Record<TupleEntry["category"], Wanted>> = {
  vector: {
    description: "a number or a quantity class",
    accepts: ({ category }) => category === "number" || category === "quantity",
  },
  rotation: {
    description: `a class in \`numbers\`, or one of the kind ${quote(ratioId)}`,
    accepts: (entry) => entry.category === "number" || (entry.category === "quantity" && entry.kind?.id === ratioId),
  },
};

/** A class whose kind is `inDoubt` has been reported, and may well be of the right one. */
export function* checkTuple(
  { category, place, fields: { of } }: TupleEntry,
  directory: ClassDirectory,
  inDoubt: ReadonlySet<string | undefined>,
): Iterable<Diagnostic> {
  if (of === undefined || inDoubt.has(of)) return;
  const location = place.locationOf("of");
  if ((of === "Float" || of === "Double") && !directory.has(of)) {
    const hint = `For plain floats, name a class in \`quantities\` with "kind": "${ratioId}" and "floatType": "${of}".`;
    yield errorAt(location, "missing-class", `There is no class named ${quote(of)}.`, hint);
    return;
  }
  if (!directory.check(of, wantedComponents[category], "`of`", location)) return;

  yield* checkSigned(`The components of a ${category}`, of, location, directory);
}

export function* checkComplex(
  { fields, place }: MeasureDraft & { readonly category: "quantity" },
  directory: ClassDirectory,
): Iterable<Diagnostic> {
  if (!fields.complex || fields.className === undefined) return;
  yield* checkSigned("The parts of a complex value", fields.className, place.locationOf("complex"), directory);
}

function* checkSigned(
  subject: string,
  of: string,
  location: Location,
  directory: ClassDirectory,
): Iterable<Diagnostic> {
  const component = directory.find(of);
  const number = component?.category === "quantity" ? directory.find(component.fields.number ?? "") : component;
  const type = number?.category === "number" ? number.fields.internalType : undefined;
  if (type === undefined || type.signed) return;
  const message = `${subject} go below zero, but ${quote(of)} is held in a \`${configNameOf(type)}\`.`;
  yield errorAt(
    location,
    "wrong-kind",
    message,
    `Use a signed \`internalType\`, such as \`${configNameOf(signedTypeOf(type))}\`.`,
  );
}
