// What the inline checks call.
export { basicRule, checkBasicBounds, checked } from "./basic-rule.js";
export { checkBounds } from "./bounds.js";
export { boundsFor } from "./fit.js";
export { fullRule, nearest, steppedRule } from "./full-rule.js";
export { checkedObject, withSelf } from "./given-bounds.js";
export { copy, isDate } from "./kinds.js";
export { notify, refuse } from "./report.js";
export { isOnStep } from "./steps.js";

/** For files that declare something of their own under one of these names. */
export const globals = { Array, Date, Math };
