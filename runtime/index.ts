export { assign } from "./ask/assign.js";
export { check } from "./ask/check.js";
export { hasRanges } from "./ask/has-ranges.js";
export { rangesOf } from "./ask/ranges-of.js";
export { validate } from "./ask/validate.js";
export { RangeViolationError } from "./error.js";
export { Range } from "./range.js";
export type { Bounds, RangeInfo, RangeOptions, Violation } from "./types.js";
