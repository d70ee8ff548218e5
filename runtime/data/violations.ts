// The list of violations of one call, with its limit.
import type { Failure } from "../rules/rule.js";
import type { Violation } from "../types.js";
import { whatCame } from "./records.js";

export const MAX_VIOLATIONS = 1000;

export const [ERROR, CLAMPABLE, WARNING] = [0, 1, 2] as const;
export type Severity = typeof ERROR | typeof CLAMPABLE | typeof WARNING;

export function severityOf(violation: Violation): Severity {
  if (violation.mode === "warn") return WARNING;
  return violation.mode === "clamp" && "nearest" in violation ? CLAMPABLE : ERROR;
}

/** Past the limit, warnings make room first, and then what clamping would cure. So neither hides an error. */
export class ViolationList {
  private readonly failures: Failure[] = [];
  private readonly counts = [0, 0, 0];

  get length(): number {
    return this.failures.length;
  }

  get errorCount(): number {
    return this.counts[ERROR];
  }

  /** True once nothing that is still to come could be listed. */
  get isFull(): boolean {
    return !this.hasRoomFor(ERROR);
  }

  hasRoomFor(severity: Severity): boolean {
    return this.counts[severity] < MAX_VIOLATIONS;
  }

  add(failure: Failure): void {
    if (this.counts[severityOf(failure.violation)]++ < MAX_VIOLATIONS) this.failures.push(failure);
  }

  /** For a member that is declared before a child, but is judged after it. */
  insert(position: number, earlier: ViolationList): void {
    this.failures.splice(position, 0, ...earlier.failures);
    earlier.counts.forEach((count, severity) => (this.counts[severity] += count));
  }

  toArray(): Failure[] {
    if (this.failures.length <= MAX_VIOLATIONS) return this.failures;
    const [errors, clampable] = this.counts;
    const room = [MAX_VIOLATIONS, MAX_VIOLATIONS - errors, MAX_VIOLATIONS - errors - clampable];
    return this.failures.filter(({ violation }) => room[severityOf(violation)]-- > 0);
  }
}

/** A fault in the shape of the data, which breaks no rule. */
export function shapeViolation(member: string, value: unknown, message: string): Violation {
  return { member, mode: "validate", reason: "type", value, min: null, max: null, message };
}

/** The one violation for values that are not a record. It belongs to no member. */
export function notAnObject(value: unknown): Violation {
  return shapeViolation("", value, `the values must be an object, got ${whatCame(value)}`);
}
