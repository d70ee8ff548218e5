// What only JavaScript from earlier releases calls.
export { badBounds, rule } from "../rules/bounds.js";
export { isWrongType as misfits } from "../rules/kinds.js";
export { mismatch, outside, report, wrongKind } from "./first-format.js";
