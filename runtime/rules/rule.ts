import type { Bounds, Kind, Mode, RangeOptions, Violation } from "../types.js";
import type { Amount, Grid } from "./grid.js";

export type BoundFunction = (self: unknown) => unknown;

/** One `@Range` at run time. Absent flags are false. With `wrap`, `exclusiveMax` is set too. */
export interface Rule extends RangeOptions {
  /** How errors name it: `Gauge.level`, `Mixer.pan(left)`. */
  path: string;
  member: string;
  parameter?: string;
  mode: Mode;
  /** The kind of the bounds, which with `length` is "number". Absent where only the bounds can tell. */
  kind?: Kind;
  /** With `length`, what the member (with `each`, an element) is written to hold. Absent where either will do. */
  lengthOf?: "string" | "array";
  /** Fixed bounds. A side with neither a value nor a function is open. */
  min?: unknown;
  max?: unknown;
  /** Bounds that are read on every write. A function without parameters needs no instance. */
  minOf?: BoundFunction;
  maxOf?: BoundFunction;
  bounds?: Bounds<unknown>;
  /** Words a value that the inline check has found to be out. Version 0.1 emitted none. */
  explain?: (rule: Rule, value: unknown, min: unknown, max: unknown, index?: number) => Failure;
  /** Set where the setter is the user's own, so that a write may do more than store. */
  ownSetter?: boolean;
  /** Set by `assign` during one write whose value it has already judged; the setter then skips its check. */
  approves?: (value: unknown, self?: unknown) => boolean;
  /** Set once warn mode has printed its one warning. */
  warned?: boolean;
  /** The whole check, for a rule from `defineRange`, whose options the build may not have seen. It gives what to store. */
  enforce?: (value: unknown, self?: unknown) => unknown;
  /** There with `enforce`: every number from one to the other is in range (with `integer`, every whole one). */
  lowest?: number;
  highest?: number;
  // The code of `step`, `wrap` and `length` comes with the rules that use them, so that other bundles leave it out.
  grid?: Grid;
  wrapping?: Wrapping;
  measuring?: Measuring;
}

export interface Wrapping {
  /** The error for bounds that are in order but make no circle, if they do not. */
  boundsError(rule: Rule, min: unknown, max: unknown): Error | undefined;
  wrap(rule: Rule, value: Amount, min: Amount, max: Amount): Amount;
}

export interface Measuring {
  /** A length that lies on the same side of each bound as the value's own. Nothing for a value of another type. */
  measure(rule: Rule, value: unknown, min: unknown, max: unknown): number | undefined;
  /** What follows the name in a message. `range` is like "between 2 and 4". */
  demand(rule: Partial<Rule>, subject: MessageSubject, range: string): string;
  /** What an error says of the value, in place of quoting it. */
  summary(subject: MessageSubject): string;
}

/** What it takes to word a violation. */
export type MessageSubject = Pick<Violation, "reason" | "min" | "max" | "index"> & { value?: unknown };

/** A violation, with the message that an error or a printed warning gives for it. */
export interface Failure {
  violation: Violation;
  detail: string;
}

/** What the transformer writes down of a rule: only what differs from the defaults. */
export type RuleRecord = Partial<Omit<Rule, "path">>;

export function withDefaults(path: string, record: RuleRecord, own: RuleRecord): Rule {
  return { path, member: path.split(".").pop()!, mode: "clamp", ...own, ...record };
}

/** The key under which a range from `defineRange` holds its bounds and options. */
export const DEFINITION: unique symbol = /* @__PURE__ */ Symbol.for("range-weaver.range");

export interface Definition {
  record: RuleRecord;
  /** Makes the rule for one member. It travels with the range, so a bundle that has no such range leaves it out. */
  ruleFor(path: string, record: RuleRecord): Rule;
}

export function definitionOf(bounds: unknown): Definition | undefined {
  return (bounds as { [DEFINITION]?: Definition } | null | undefined)?.[DEFINITION];
}
