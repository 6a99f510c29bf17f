import { type Code, call, code, itemAt, scalarTypes, type Term, unary } from "@fixity/core/emit";
import { lambda, method, named, property } from "../syntax/expressions.ts";
import { typeName } from "../syntax/types.ts";
import { withoutWidening } from "./operators.ts";
import type { Speller } from "./speller.ts";

/** The helpers that are methods of their first operand in Kotlin. */
const methods: Readonly<Record<string, string>> = {
  isNaN: "isNaN",
  isFinite: "isFinite",
  floorDivide: "floorDiv",
  clamp: "coerceIn",
  atLeast: "coerceAtLeast",
  atMost: "coerceAtMost",
  nextDouble: "nextDouble",
};

/** What Kotlin has built in, and else a function of the run-time library. */
export function spellHelper(
  speller: Speller,
  { name, type, operands = [], labels = [] }: Term & { readonly term: "helper" },
): Code {
  const { scope } = speller;
  const spelled = (index: number): Code => speller.spell(itemAt(operands, index));
  switch (name) {
    case "abs":
    case "sqrt":
    case "floor":
    case "ceil":
      return call(scope.use(`kotlin.math.${name}`), spelled(0));
    case "min":
    case "max":
      return call(`${name}Of`, spelled(0), spelled(1));
    case "compare": {
      const [left, right] = operands.map((operand) => speller.spell(withoutWidening(operand)));
      return method(left ?? spelled(0), "compareTo", right ?? spelled(1));
    }
    case "reversedOrder":
      return unary("-", spelled(0));
    case "wholeNanosecondsOf":
      return property(spelled(0), "inWholeNanoseconds");
    case "durationOf":
      return property(spelled(0), scope.useExtension("kotlin.time.Duration.Companion.nanoseconds"));
    case "sizeOf":
      return property(spelled(0), "size");
    case "rawCountOf":
      return property(spelled(0), "raw.size");
    case "badArgument":
      return call(scope.use("kotlin.IllegalArgumentException"), spelled(0));
    case "singleton":
      return code`${typeName(scope, type)}(1) ${lambda(spelled(0))}`;
    case "newBytes":
      return call("ByteArray", spelled(0));
    case "validRaw":
      if (!scope.platform.isCommon || itemAt(operands, 0).type !== scalarTypes.float32) return spelled(0);
      return call(scope.helper("narrowed"), call(scope.helper("widened"), spelled(0)));
  }
  const own = methods[name];
  if (own !== undefined) return method(spelled(0), own, ...operands.slice(1).map((each) => speller.argument(each)));
  const unlabelled = operands.length - labels.length;
  const given = operands.map((operand, index) =>
    index < unlabelled
      ? speller.argument(operand)
      : named(itemAt(labels, index - unlabelled), speller.argument(operand)),
  );
  return call(scope.helper(name), ...given);
}
