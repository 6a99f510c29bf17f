// The builders with which an emitter can rewrite an integer expression in a form that suits its language.
export { add, constant, divide, multiply, operand, subtract } from "../plan/integer.ts";
