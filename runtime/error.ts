import type { Violation } from "./types.js";

// Registered, so that two copies of this package in one process recognise each other's errors.
const BRAND = Symbol.for("range-weaver.error");

/** A write, argument or result was refused. Nothing was stored. */
export class RangeViolationError extends RangeError {
  /** At least one. */
  declare violations: Violation[];

  constructor(
    violations: Violation[],
    message: string = violations
      .slice(0, 10)
      .map((each) => each.message)
      .join("; "),
  ) {
    super(message);
    this.violations = violations;
  }

  static override [Symbol.hasInstance](value: unknown): value is RangeViolationError {
    return this === RangeViolationError ? BRAND in Object(value) : super[Symbol.hasInstance](value);
  }
}

Object.assign(RangeViolationError.prototype, { name: "RangeViolationError", [BRAND]: true });
