// What the inline checks call.
export { basicRule, checkBasicBounds, checked, objectRule } from "./basic-rule.js";
export { checkBounds } from "./bounds.js";
export { boundsFor } from "./fit.js";
export { fullRule, isLengthOut, lengthRule, nearestOrThrow, steppedRule, wrapRule } from "./full-rule.js";
export { checkedObject, withSelf } from "./given-bounds.js";
export { intervalRule } from "./interval-rule.js";
export { copy, isDate, isWrongType } from "./kinds.js";
export { numberRule } from "./number-rule.js";
export { rangeRule } from "./range-rule.js";
export { reportUnlessNullish, throwUnlessNullish } from "./report.js";
// The same two, for a check that lets no missing value reach them, or whose rule is `required`.
export { reportUnlessNullish as reportViolation, throwUnlessNullish as throwViolation } from "./report.js";
export { isOnStep } from "./steps.js";

/** For files that declare something of their own under one of these names. */
export const globals = { Array, Date, Math, Number };
