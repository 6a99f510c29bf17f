/** @import { Answer, Driver, Vector } from "@fixity/conformance" */
import { asDuration } from "@fixity/conformance";

/** Loads the example's generated file, and answers vectors with it. @param {string} text @returns {Promise<Driver>} */
export async function driverFor(text) {
  const generated = await import(`data:text/javascript;base64,${Buffer.from(text).toString("base64")}`);

  /** @param {Vector} vector @returns {Answer} */
  function answer({ check, operands }) {
    const members = generated[check.owner.name];
    const member = members[check.id.slice(check.owner.name.length + 1)];
    try {
      if (check.subject === "sum") return { value: members.sum(operands) };
      if (check.subject !== "operation") return { value: member };
      const value = member(...operands);
      return { value: check.operation.result.category === "duration" ? asDuration(value) : value };
    } catch (error) {
      if (error instanceof generated.FixedPointException) return { failure: "fixedPoint" };
      return { failure: error instanceof RangeError && error.message === "" ? "arithmetic" : String(error) };
    }
  }
  return (vectors) => vectors.map(answer);
}
