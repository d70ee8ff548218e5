export { createLimits } from "./create-limits.js";
export type { Limits, LimitsOptions } from "./create-limits.js";
export type { LimitRow } from "./rows.js";
