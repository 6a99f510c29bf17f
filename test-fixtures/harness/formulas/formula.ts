/** What a formula's parts turn into: a number, or source code. */
export interface Interpretation<Value> {
  constant(value: number): Value;
  variable(name: string): Value;
  /** `plus`, `times`, `div` or the name of a function. */
  apply(name: string, left: Value, right?: Value): Value;
}

const operatorNames: Readonly<Record<string, string>> = { "+": "plus", "*": "times", "/": "div" };

export function interpret<Value>(formula: string, meaning: Interpretation<Value>): Value {
  const tokens = [...(formula.match(/[\w.]+|\S/g) ?? [])];
  function chain(operators: readonly string[], operand: () => Value): Value {
    let value = operand();
    while (operators.includes(tokens[0] ?? "")) {
      value = meaning.apply(operatorNames[tokens.shift() ?? ""] ?? "", value, operand());
    }
    return value;
  }
  const sum = (): Value => chain(["+"], () => chain(["*", "/"], factor));
  function factor(): Value {
    const token = tokens.shift() ?? "";
    if (token === "(") {
      const inside = sum();
      tokens.shift();
      return inside;
    }
    if (/^\d/.test(token)) return meaning.constant(Number(token));
    return tokens[0] === "(" ? meaning.apply(token, factor()) : meaning.variable(token);
  }
  return sum();
}
