// What woven code calls to put its guards in place.
export { accessorGuard } from "./accessor-guard.js";
export { isSubclass, nameAsDefault } from "./classes.js";
export { field, slot } from "./field.js";
export { plainField } from "./plain-field.js";
export { register } from "./register.js";
export { resultGuard } from "./result-guard.js";
export { sharedField } from "./shared-field.js";
