// What woven code imports, as "range-weaver/runtime". Compiled libraries depend on every name and argument
// here and on the shape of `Rule`, so these may grow but never change.
export { accessorGuard } from "./guards/accessor-guard.js";
export { field, slot } from "./guards/field.js";
export { plainField } from "./guards/plain-field.js";
export { sharedField } from "./guards/shared-field.js";
export { badBounds, checkBounds, rule } from "./rules/bounds.js";
export { copy, isDate, misfits } from "./rules/kinds.js";
export { mismatch, outside, report, wrongKind } from "./rules/report.js";
export { rules } from "./rules/table.js";

/** For files that declare something of their own under one of these names. */
export const globals = { Array, Date, Math };

/** Gives an anonymous default export, which weaving has had to name, its own name back. */
export function nameAsDefault(owner: object): void {
  const found = Object.getOwnPropertyDescriptor(owner, "name");
  // Any other descriptor is a static member called name.
  if (found?.writable === false) Object.defineProperty(owner, "name", { value: "default" });
}
