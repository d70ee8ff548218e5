import { quote } from "../rules/show.js";
import type { Bounds } from "../types.js";
import { Cell, LiveBounds } from "./live-bounds.js";
import { createLoader } from "./loader.js";
import { readRow, readRows, type LimitRow } from "./rows.js";

type Rows = Readonly<Record<string, LimitRow>> | ReadonlyMap<string, LimitRow>;

export interface LimitsOptions {
  /** Gives every limit by name. It is first called by `refresh()`. */
  load: () => Rows | PromiseLike<Rows>;
  /** Once `refresh()` has been called, loads again this long after each load ends. */
  ttlMs?: number;
  /** A load that takes longer fails. The default is 30 seconds. */
  timeoutMs?: number;
  /** Gets the error of a background load. The default prints it. */
  onError?: (error: unknown) => void;
}

export interface Limits {
  /** Live bounds for `@Range`. `fallback` applies while there is no entry of that name. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- the kind is known only once the row is loaded
  of<Value = any>(name: string, fallback?: LimitRow): Bounds<NoInfer<Value>>;
  /** Loads now. If that fails or a row is bad, it rejects and the limits stay as they were. */
  refresh(): Promise<void>;
  /** Changes one entry until the next load. */
  set(name: string, bounds: LimitRow): void;
  /** Stops loading in the background. The limits stay as they are. */
  close(): void;
}

/** Bounds that can change while the program runs, such as rows of a database table. */
export function createLimits({ load, ttlMs, timeoutMs = 30_000, onError = printError }: LimitsOptions): Limits {
  if (typeof load !== "function") throw new TypeError(`createLimits needs a load function, got ${quote(load)}`);
  for (const [option, value] of Object.entries({ ttlMs, timeoutMs })) {
    if (value !== undefined && !(typeof value === "number" && value > 0))
      throw new TypeError(`${option} must be a number above 0, got ${quote(value)}`);
  }

  const cells = new Map<string, Cell>();
  function cellOf(name: string): Cell {
    if (!cells.has(name)) cells.set(name, new Cell(name));
    return cells.get(name)!;
  }

  function accept(loaded: unknown): void {
    const rows = readRows(loaded);
    for (const name of new Set([...cells.keys(), ...rows.keys()])) cellOf(name).hold(rows.get(name));
  }

  return {
    ...createLoader({ load, accept, ttlMs, timeoutMs, onError }),
    of: (name, fallback) =>
      new LiveBounds(cellOf(name), fallback === undefined ? undefined : readRow(name, fallback)) as Bounds<never>,
    set(name, bounds) {
      cellOf(name).hold(readRow(name, bounds));
    },
  };
}

function printError(error: unknown): void {
  console.error("range-weaver/limits: a background load failed, so the last good limits stay.", error);
}
