import { type Diagnostic, errorAt } from "../diagnostics/diagnostic.ts";
import { quote } from "../diagnostics/wording.ts";
import { type MeasureEntry, type PointEntry, writtenName } from "./entries.ts";
import { complexNameOf, supportTypes, uncertainNameOf } from "./generated-names.ts";
import type { ModuleConfig } from "./module-config.ts";

/** Each type is a file, and many file systems ignore case. */
export function* checkTypeNames({
  place,
  directory,
  measures,
  points,
  dynamicQuantity,
  preciseQuantity,
  random,
}: ModuleConfig): Iterable<Diagnostic> {
  // A class that repeats another's name is one mistake, whatever else is named after the two.
  const firstOfName = new Map(
    directory.entries.toReversed().map((each) => [writtenName(each)?.toLowerCase(), each.place]),
  );
  const isFirst = (entry: MeasureEntry | PointEntry): boolean =>
    firstOfName.get(writtenName(entry)?.toLowerCase()) === entry.place;
  const valued = [...measures, ...points].filter(isFirst).filter((entry) => entry.category !== "angle");
  const uncertain = valued.filter(({ fields }) => fields.uncertainty);
  const complex = valued.filter((entry) => entry.category === "quantity" && entry.fields.complex);
  const generated = [
    ...supportTypes.always,
    ...(uncertain.length > 0 ? supportTypes.uncertainty : []),
    ...(uncertain.some(({ fields }) => fields.uncertainty === "correlated") ? supportTypes.correlation : []),
    ...((dynamicQuantity ?? preciseQuantity) === undefined ? [] : supportTypes.dynamicQuantity),
  ];
  const owners = new Map(generated.map((name) => [name.toLowerCase(), `the class ${quote(name)}`]));
  const firstOfKind = new Map(
    [...measures, ...points]
      .filter(isFirst)
      .toReversed()
      .map((entry) => [entry.kind, entry]),
  );
  // The catalog's enums come first: where a config's name collides with one, the config's is the one to change.
  const enums = [...firstOfKind].sort(([a], [b]) => b.knownUnits.length - a.knownUnits.length);
  const claims = [
    ...enums.map(([kind, entry]) => ({
      what: "enum",
      name: kind.enumName,
      location: entry.place.locationOf("className"),
    })),
    ...directory.entries.map((entry) => ({
      what: "class",
      name: entry.fields.className,
      location: entry.place.locationOf("className"),
    })),
    ...uncertain.map(({ fields: { className }, place }) => ({
      what: "class",
      name: className && uncertainNameOf(className),
      location: place.locationOf("uncertainty"),
    })),
    ...complex.map(({ fields: { className }, place }) => ({
      what: "class",
      name: className && complexNameOf(className),
      location: place.locationOf("complex"),
    })),
    { what: "class", name: dynamicQuantity, location: place.locationOf("dynamicQuantity") },
    { what: "class", name: preciseQuantity, location: place.locationOf("preciseQuantity") },
    { what: "class", name: random, location: place.locationOf("random") },
  ];
  for (const { what, name, location } of claims) {
    if (name === undefined) continue;
    const owner = owners.get(name.toLowerCase());
    if (owner === undefined) owners.set(name.toLowerCase(), `the ${what} ${quote(name)}`);
    else {
      const hint =
        what === "enum"
          ? "The enum is named after this class. Rename it, or give it a `kind`."
          : "Names must differ in more than case.";
      yield errorAt(location, "duplicate-name", `The name ${quote(name)} is taken by ${owner}.`, hint);
    }
  }
}
