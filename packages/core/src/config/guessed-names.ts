import { findInCatalog } from "../catalog/unit-index.ts";
import { type Diagnostic, type Location, warningAt } from "../diagnostics/diagnostic.ts";
import { quote } from "../diagnostics/wording.ts";
import type { ModuleConfig } from "./module-config.ts";

/** The texts that one place of a config puts in generated code. */
interface Naming {
  readonly names: readonly (string | undefined)[];
  readonly location: Location;
}

const namingKeys = ["moduleName", "packageName", "dynamicQuantity", "preciseQuantity", "random"] as const;

function* namingsIn(config: ModuleConfig): Iterable<Naming> {
  for (const key of namingKeys) yield { names: [config[key]], location: config.place.locationOf(key) };
  for (const { fields, place } of config.directory.entries) {
    yield { names: [fields.className], location: place.locationOf("className") };
  }
  for (const { name, location } of config.constants) yield { names: [name], location };
  for (const [{ name, plural, extension, symbol }, { location }] of config.unitPlaces) {
    // A symbol that the catalog knows, such as `µg`, shows that the guess was right.
    yield { names: [name, plural, extension, findInCatalog(symbol) ? undefined : symbol], location };
  }
}

/** For a file that was read as Windows-1252: a name that is not ASCII would differ in another code page. */
export function* warnOfGuessedNames(config: ModuleConfig): Iterable<Diagnostic> {
  for (const { names, location } of namingsIn(config)) {
    const guessed = names.find((name = "") => /[^ -~]/.test(name));
    if (guessed === undefined) continue;
    const message = `The file is not UTF-8, so this name was read as Windows-1252: ${quote(guessed)}.`;
    yield warningAt(location, "guessed-encoding", message, "Save the file as UTF-8.");
  }
}
