import type { Plan } from "../plan/plan.ts";
import { isFixedPoint } from "../plan/storage.ts";
import { isClass, type Operation, type ValueClass, type ValueType } from "./model.ts";

/**
 * What operations have in common that differ only in names, such as the sums of two classes with one storage. Its plan,
 * and whatever else is kept under it, is worked out once for all modules.
 */
export interface Shape {
  /** Tells it from the other shapes of a class. */
  readonly key: string;
  plan: Plan | undefined;
}

interface ClassShapes {
  readonly signature: string;
  readonly shapes: Map<string, Shape>;
}

// Variations repeat a few classes in many modules. The bound keeps a long watch or a huge run from hoarding the rest.
const mostClassShapes = 128;

const shapesByClass = new Map<string, Map<string, Shape>>();
const known = new WeakMap<ValueClass, ClassShapes>();

/** All of a class that its arithmetic can depend on. */
function signatureOf(type: ValueClass): string {
  const { storage } = type;
  const policy = isFixedPoint(storage) ? `${storage.rounding} ${storage.overflow} ${storage.nan}` : "";
  const oneValue = "oneValue" in storage ? storage.oneValue : "";
  const baseUnit = type.category === "number" ? "" : type.kind.baseUnit.size;
  return `${type.category} ${storage.type.name} ${storage.step} ${oneValue} ${baseUnit} ${policy}`;
}

function entryOf(type: ValueClass): ClassShapes {
  const cached = known.get(type);
  if (cached !== undefined) return cached;
  const signature = signatureOf(type);
  const entry = { signature, shapes: shapesByClass.get(signature) ?? new Map<string, Shape>() };
  // A map keeps its order, so the first key is the one that was used least recently.
  shapesByClass.delete(signature);
  shapesByClass.set(signature, entry.shapes);
  if (shapesByClass.size > mostClassShapes) shapesByClass.delete(shapesByClass.keys().next().value ?? signature);
  known.set(type, entry);
  return entry;
}

export function shapeOf({ owner, form, name, operands, result, unit, relation, variant }: Operation): Shape {
  const keyOf = (type: ValueType): string =>
    type === owner ? "self" : isClass(type) ? entryOf(type).signature : type.name;
  let key = `${form} ${name} ${keyOf(result)}`;
  for (const { type } of operands) key += `, ${keyOf(type)}`;
  if (unit !== undefined) key += ` in ${unit.size} from ${unit.zero}`;
  if (relation !== undefined) key += ` by ${relation.operation} ${relation.conversion?.factor}`;
  if (variant !== undefined) key += ` as ${variant}`;
  const { shapes } = entryOf(owner);
  const shape = shapes.get(key) ?? { key, plan: undefined };
  shapes.set(key, shape);
  return shape;
}
