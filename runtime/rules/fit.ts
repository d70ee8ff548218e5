// A bounds object may hold limits whose kind only the member can settle, such as the text "1000" from a database.
import type { Bounds } from "../types.js";
import type { Rule } from "./rule.js";

/** The key of the method by which such an object gives its limits in the kind of one member. */
export const FIT: unique symbol = /* @__PURE__ */ Symbol.for("range-weaver.fit");

export interface Fittable extends Bounds<unknown> {
  /**
   * Without a `sample`, it is called once as the class is defined, and the live result takes its place in the rule.
   * Where the rule's kind is not known, that result has the method too, and is asked again for each value.
   */
  [FIT]?(rule: Rule, sample?: unknown): Fittable | undefined;
}

/** The bounds object of a rule, fit for `value`. With `each`, that is the array. */
export function boundsFor(rule: Rule, value: unknown): Bounds<unknown> {
  const bounds: Fittable = rule.bounds!;
  return bounds[FIT]?.(rule, value) ?? bounds;
}

/**
 * True if the bounds take the class of each value, and answer for their own soundness. Where there is no value, or
 * one of a wrong class, they are stand-ins that `compare` may not take.
 */
export function takesClassOfValue({ compare, bounds }: Rule): boolean {
  return !!compare && !!(bounds as Fittable | undefined)?.[FIT];
}
