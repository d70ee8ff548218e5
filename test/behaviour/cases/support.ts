import assert from "node:assert/strict";
import { RangeViolationError, type Violation } from "range-weaver";

/** The one violation that an action is refused with. */
export function refusal(action: () => unknown): Violation & { error: RangeViolationError } {
  try {
    action();
  } catch (error) {
    if (!(error instanceof RangeViolationError)) throw error;
    assert.equal(error.violations.length, 1);
    return { ...error.violations[0], error };
  }
  assert.fail("nothing was thrown");
}

/** Writes any value, whatever the member's type, and returns what is then stored. */
export function write<Target>(target: Target, member: keyof Target, value: unknown): unknown {
  target[member] = value as never;
  return target[member];
}

export function throwsBadBounds(action: () => unknown, message: RegExp): void {
  assert.throws(action, (error: Error) => {
    assert.ok(!(error instanceof RangeViolationError));
    assert.match(error.message, message);
    return true;
  });
}

/** Whether this compiler defines fields or assigns them. */
export const definesFields =
  Object.keys(
    new (class {
      probe?: number;
    })(),
  ).length === 1;

/** The neighbouring doubles of a positive number. */
export const justBelow = (value: number) => value * (1 - Number.EPSILON);
export const justAbove = (value: number) => value * (1 + Number.EPSILON);
