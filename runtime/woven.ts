// What woven code imports, as "range-weaver/runtime". Compiled libraries depend on every name and argument
// here and on the shape of `Rule`, so these may grow but never change.
export { accessorGuard } from "./guards/accessor-guard.js";
export { field, slot } from "./guards/field.js";
export { plainField } from "./guards/plain-field.js";
export { resultGuard } from "./guards/result-guard.js";
export { sharedField } from "./guards/shared-field.js";
export { basicRule, checkBasicBounds, checked } from "./rules/basic-rule.js";
export { checkBounds } from "./rules/bounds.js";
export { boundsFor } from "./rules/fit.js";
export { fullRule, nearest, steppedRule } from "./rules/full-rule.js";
export { checkedObject, withSelf } from "./rules/given-bounds.js";
export { copy, isDate, misfits } from "./rules/kinds.js";
export { notify, refuse } from "./rules/report.js";
export { isOnStep } from "./rules/steps.js";
export { facts, rules } from "./rules/table.js";

// Only JavaScript that version 0.1 emitted uses these.
export { badBounds, rule } from "./rules/bounds.js";
export { mismatch, outside, report, wrongKind } from "./rules/first-format.js";

/** For files that declare something of their own under one of these names. */
export const globals = { Array, Date, Math };

/** For a constructor whose own class has no base, and cannot name itself without a bundler renaming it. */
export function isSubclass(target: object): boolean {
  return Object.getPrototypeOf(target) !== Function.prototype;
}

/** Gives an anonymous default export, which weaving has had to name, its own name back. */
export function nameAsDefault(owner: object): void {
  const found = Object.getOwnPropertyDescriptor(owner, "name");
  // Any other descriptor is a static member called name.
  if (found?.writable === false) Object.defineProperty(owner, "name", { value: "default" });
}
