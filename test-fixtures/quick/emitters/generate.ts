import { type Emitter, kinds, loadConfigObject, type RunOptions, runEmitter } from "@fixity/core";

export const number = (changes: object = {}) => ({
  numbers: [{ className: "Fixed", internalType: "Short", oneValue: 100, ...changes }],
});

/** `Fixed`, and a second number class of this name. */
export const pair = (className: string) => ({ numbers: [...number().numbers, ...number({ className }).numbers] });

/** The result of a run that refuses the name at this path. */
export const refusal = (path: string) => ({ files: [], diagnostics: [{ code: "reserved-name", path }] });

export function generatorFor(emitter: Emitter) {
  function run(sections: object, options?: RunOptions) {
    const { modules, diagnostics } = loadConfigObject({ moduleName: "units", packageName: "my.app", ...sections });
    if (modules[0] === undefined) throw new Error(JSON.stringify(diagnostics));
    return runEmitter(emitter, modules[0], options);
  }

  /** The text of each file, by its name without the folder. */
  function generate(sections: object, options?: RunOptions): Record<string, string> {
    const { files, diagnostics } = run(sections, options);
    if (diagnostics.length > 0) throw new Error(JSON.stringify(diagnostics));
    return Object.fromEntries(files.map(({ path, text }) => [path.slice(path.lastIndexOf("/") + 1), text]));
  }

  return { run, generate };
}

const linked = (storage: object) => ({
  displacements: [{ className: "Displacement", ...storage, speed: "Speed", area: "Area" }],
  areas: [{ className: "Area", floatType: "Double", displacement: "Displacement" }],
  speed: [{ className: "Speed", ...storage, displacement: "Displacement" }],
});

const everyKind = kinds
  .filter(({ section }) => section !== undefined)
  .map(({ section, period }, index) => [
    section,
    [{ className: `Kind${index}`, ...(period === undefined ? { number: "Fixed" } : { intType: "Int" }) }],
  ]);

/** From small to large, so that each helper is needed by some and not by others. */
export const configs = Object.entries({
  "a byte": number({ internalType: "Byte", oneValue: 2 }),
  "an unchecked int": number({ internalType: "Int", oneValue: 65_536, checkOverflow: false }),
  "a saturating long": number({ internalType: "Long", oneValue: 1e9, checkOverflow: "saturate", rounding: "floor" }),
  "an angle": { angles: [{ className: "Angle", intType: "UShort" }] },
  "a float": { masses: [{ className: "Mass", floatType: "Float" }] },
  "linked floats": linked({ floatType: "Float" }),
  "linked unsigned longs": {
    ...number({ internalType: "ULong", rounding: "nearestEven" }),
    ...linked({ number: "Fixed" }),
  },
  "every kind": { ...number({ internalType: "Int", rounding: "nearest" }), ...Object.fromEntries(everyKind) },
});
