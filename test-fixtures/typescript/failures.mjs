// How the drivers answer with an exception, in the line protocol of the conformance package.

export const escaped = (text) =>
  text.replace(/[^ -$&-~]/g, (each) => `%${each.charCodeAt(0).toString(16).padStart(4, "0")}`);

const failures = { FixedPointException: "fixedPoint", DimensionException: "dimension", SyntaxError: "unreadable" };

function failureOf({ name, message }) {
  if (name !== "RangeError") return failures[name] ?? name;
  // Each engine has its own words for a `bigint` over zero.
  if (/^division by zero|0 is an invalid divisor/i.test(message)) return "arithmetic";
  return /has no (index|room)/.test(message) ? "index" : "argument";
}

export function failureLineOf(error) {
  const failure = failureOf(error);
  return `!${failure}\t${failure === "arithmetic" ? "Division by zero" : escaped(error.message)}`;
}
