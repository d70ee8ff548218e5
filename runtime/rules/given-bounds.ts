// Bounds as the user's expressions gave them, when the class was defined.
import { FIT, type Fittable } from "./fit.js";
import type { BoundFunction, Rule } from "./rule.js";
import { quote } from "./show.js";

/** Refuses what is no bound of any kind, and fits a bounds object to its member. */
export function takeBounds(rule: Rule): void {
  if ("bounds" in rule) {
    if (!hasSide(rule.bounds))
      throw new TypeError(`${rule.path}: a bounds object needs a min or a max, got ${quote(rule.bounds)}`);
    rule.bounds = (rule.bounds as Fittable)[FIT]?.(rule) ?? rule.bounds;
  }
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
