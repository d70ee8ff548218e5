import type { Bounds, Kind, Mode, RangeOptions } from "../types.js";
import type { Failure } from "./failure.js";
import type { Grid } from "./grid.js";

export type BoundFunction = (self: unknown) => unknown;

/** One `@Range` at run time. Absent flags are false. */
export interface Rule extends RangeOptions {
  /** How errors name it: `Gauge.level`, `Mixer.pan(left)`. */
  path: string;
  member: string;
  parameter?: string;
  mode: Mode;
  /** Absent where only the bounds can tell. */
  kind?: Kind;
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
  /** There with `step`. */
  grid?: Grid;
}

/** What the transformer writes down of a rule: only what differs from the defaults. */
export type RuleRecord = Partial<Omit<Rule, "path">>;

export function withDefaults(path: string, record: RuleRecord, own: RuleRecord): Rule {
  return { path, member: path.split(".").pop()!, mode: "clamp", ...own, ...record };
}
