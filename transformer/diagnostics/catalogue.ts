// Every build error and warning. Codes are permanent, and a test holds docs/errors.md to this list.
export type { Problem, Report } from "./define.js";
export * from "./problems/classes.js";
export * from "./problems/hosts.js";
export * from "./problems/libraries.js";
export * from "./problems/nestjs.js";
export * from "./problems/rules.js";
