// A bounds object may hold limits whose kind only the member can settle, such as the text "1000" from a database.
import type { Bounds } from "../types.js";
import type { Rule } from "./rule.js";

/** The key of the method by which such an object gives its limits in the kind of one member. */
export const FIT: unique symbol = /* @__PURE__ */ Symbol.for("range-weaver.fit");

export interface Fittable extends Bounds<unknown> {
  /**
   * Without a `sample`, it is called once as the class is defined, and the live result takes its place in the rule.
   * With `compare` or no known kind, that result is asked again for each value.
   */
  [FIT]?(rule: Rule, sample?: unknown): Fittable;
}

/** The bounds object of a rule, fit for `value`. */
export function boundsFor(rule: Rule, value: unknown): Bounds<unknown> {
  const bounds: Fittable = rule.bounds!;
  if ((rule.kind && !rule.compare) || !bounds[FIT]) return bounds;
  return bounds[FIT](rule, rule.each && Array.isArray(value) ? value.find((item) => item != null) : value);
}
