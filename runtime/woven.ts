// What woven code imports, as "range-weaver/runtime". Compiled libraries depend on every name and argument
// here and on the shape of `Rule`, so these may grow but never change.
export * from "./compat/index.js";
export { facts, rules } from "./data/table.js";
export * from "./install/index.js";
export * from "./rules/index.js";
