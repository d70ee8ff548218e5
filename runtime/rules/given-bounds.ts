// Bounds as the user's expressions gave them, when the class was defined.
import { FIT, type Fittable } from "./fit.js";
import type { BoundFunction, Rule } from "./rule.js";
import { quote } from "./show.js";

/** Refuses an object without a side, and fits any other to its member. */
export function checkedObject(rule: Rule): Rule {
  const bounds = rule.bounds as Fittable;
  if (!hasSide(bounds)) throw new TypeError(`${rule.path}: a bounds object needs a min or a max, got ${quote(bounds)}`);
  rule.bounds = bounds[FIT]?.(rule) ?? bounds;
  return rule;
}

/** Refuses what is no fixed bound of any kind. */
export function refuseNonBounds(rule: Rule): void {
  for (const side of ["min", "max"] as const) {
    if (side in rule && rule[side] === undefined)
      throw new TypeError(`${rule.path}: ${side} is undefined; null leaves a side open`);
    if (typeof rule[side] === "function")
      throw new TypeError(`${rule.path}: ${side} is a function passed by name; write it as an arrow function`);
  }
}

export function hasSide(bounds: unknown): boolean {
  return typeof bounds === "object" && bounds !== null && ("min" in bounds || "max" in bounds);
}

/** For a bound that reaches the instance in another way than by a plain parameter, such as `this`. */
export function withSelf(bound: BoundFunction): BoundFunction {
  return (self) => bound.call(self, self);
}
