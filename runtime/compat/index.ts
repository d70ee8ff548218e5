// What only JavaScript from earlier releases calls.
export { badBounds, rule } from "../rules/bounds.js";
export { nearestOrThrow as nearest } from "../rules/full-rule.js";
export { isWrongType as misfits } from "../rules/kinds.js";
export { reportUnlessNullish as notify, throwUnlessNullish as refuse } from "../rules/report.js";
export { mismatch, outside, report, wrongKind } from "./first-format.js";
