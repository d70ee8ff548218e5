import type { Bounds, Kind, Mode, RangeOptions } from "../types.js";

export type BoundFunction = (self: unknown) => unknown;

/** One `@Range`, as the transformer writes it down. Absent flags are false. */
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
  /** What `wrongKind` says after the name, worded at build time. */
  demand?: string;
  /** Set where the setter is the user's own, so that a write may do more than store. */
  ownSetter?: boolean;
  /** Set by `assign` during one write whose value it has already judged; the setter then skips its check. */
  approves?: (value: unknown, self?: unknown) => boolean;
  /** Set once warn mode has printed its one warning. */
  warned?: boolean;
}
