/** An expression in a target language, with what it takes to parenthesize it only where needed. */
export interface Code {
  readonly text: string;
  /** Higher binds tighter. Binary operators count from 1, and 0 is looser than all of them. */
  readonly precedence: number;
}

export const prefixPrecedence = 100;
export const atomPrecedence = 101;

export function atom(text: string): Code {
  return { text, precedence: atomPrecedence };
}

/** The code's text, in parentheses if it binds more loosely than `precedence`. */
export function within(code: Code, precedence: number): string {
  return code.precedence >= precedence ? code.text : `(${code.text})`;
}

export function call(name: string, ...operands: readonly Code[]): Code {
  let list = "";
  for (const { text } of operands) list = list === "" ? text : `${list}, ${text}`;
  return atom(`${name}(${list})`);
}

export function prefix(operator: string, operand: Code): Code {
  return { text: operator + within(operand, atomPrecedence), precedence: prefixPrecedence };
}

/** An operator that groups from the left. `least` gives another precedence that each side must have. */
export function infix(left: Code, operator: string, right: Code, precedence: number, least?: number): Code {
  return {
    text: `${within(left, least ?? precedence)} ${operator} ${within(right, least ?? precedence + 1)}`,
    precedence,
  };
}

/** The usual symbol of each binary operator, by the operation's name. */
export const operatorSymbols: Readonly<Record<string, string>> = {
  plus: "+",
  minus: "-",
  times: "*",
  div: "/",
  rem: "%",
};

/** The usual symbol of each arithmetic and ordering node of a plan. */
export const nodeSymbols = {
  add: "+",
  subtract: "-",
  multiply: "*",
  divide: "/",
  remainder: "%",
  less: "<",
  lessOrEqual: "<=",
  greater: ">",
  greaterOrEqual: ">=",
} as const;
