import { quote } from "../rules/show.js";
import type { Bounds } from "../types.js";
import { Entry, LiveBounds } from "./live-bounds.js";
import { createLoader } from "./loader.js";
import { readRow, readRows, type LimitRow } from "./rows.js";

type Rows = Readonly<Record<string, LimitRow>> | ReadonlyMap<string, LimitRow>;

/** The options of `createLimits`. */
export interface LimitsOptions {
  /**
   * Gives every limit, as an object or a `Map` of `{ min, max }` by name, or a promise of one.
   * It is not called until the first `refresh()`.
   */
  load: () => Rows | PromiseLike<Rows>;
  /**
   * After the first `refresh()`, loads again in the background this many milliseconds after each load ends.
   * The timer does not keep a process alive. By default, only `refresh()` loads.
   */
  ttlMs?: number;
  /** A load that takes more milliseconds than this fails, and its late result is dropped. The default is 30,000. */
  timeoutMs?: number;
  /** Called with the error when a background load fails. The last good limits stay. The default prints the error. */
  onError?: (error: unknown) => void;
}

/** Named bounds that can change while the program runs. `createLimits` makes one. */
export interface Limits {
  /**
   * Gives bounds for `@Range` that always follow the limit of this name.
   * While there is neither such a limit nor a fallback, a write to the member throws.
   *
   * @param name The limit's key in what `load` gives.
   * @param fallback The bounds to use while there is no limit of that name. By default there are none.
   * @throws TypeError if `fallback` is a bad row, such as one with its min above its max.
   * @example `@Range(limits.of("temp", { min: 0, max: 50 })) temp?: number;`
   */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- the kind is known only once the row is loaded
  of<Value = any>(name: string, fallback?: LimitRow): Bounds<NoInfer<Value>>;
  /**
   * Calls `load` and replaces all limits with its result. If a load is already running, another follows it.
   *
   * @returns A promise that rejects if the load fails, times out or holds a bad row. The limits then stay as they were.
   */
  refresh(): Promise<void>;
  /**
   * Changes one limit in memory, until the next load replaces it.
   *
   * @throws TypeError if `bounds` is a bad row, such as one with its min above its max.
   */
  set(name: string, bounds: LimitRow): void;
  /** Stops the background loads that `ttlMs` starts. The limits stay as they are. */
  close(): void;
}

/**
 * Makes named bounds that can change while the program runs, such as rows of a database table.
 * Nothing is loaded until you call `refresh()`.
 *
 * @throws TypeError if `load` is no function, or `ttlMs` or `timeoutMs` is not a number above 0.
 * @example
 * const limits = createLimits({ load: async () => ({ temp: { min: -40, max: 85 } }), ttlMs: 300_000 });
 * await limits.refresh();
 * limits.of("temp").max; // 85
 */
export function createLimits({ load, ttlMs, timeoutMs = 30_000, onError = printError }: LimitsOptions): Limits {
  if (typeof load !== "function") throw new TypeError(`createLimits needs a load function, got ${quote(load)}`);
  for (const [option, value] of Object.entries({ ttlMs, timeoutMs })) {
    if (value !== undefined && !(typeof value === "number" && value > 0))
      throw new TypeError(`${option} must be a number above 0, got ${quote(value)}`);
  }

  const entries = new Map<string, Entry>();
  function entryOf(name: string): Entry {
    if (!entries.has(name)) entries.set(name, new Entry(name));
    return entries.get(name)!;
  }

  function accept(loaded: unknown): void {
    const rows = readRows(loaded);
    for (const name of new Set([...entries.keys(), ...rows.keys()])) entryOf(name).setRow(rows.get(name));
  }

  return {
    ...createLoader({ load, accept, ttlMs, timeoutMs, onError }),
    of: (name, fallback) =>
      new LiveBounds(entryOf(name), fallback === undefined ? undefined : readRow(name, fallback)) as Bounds<never>,
    set(name, bounds) {
      entryOf(name).setRow(readRow(name, bounds));
    },
  };
}

function printError(error: unknown): void {
  console.error("range-weaver/limits: a background load failed, so the last good limits stay.", error);
}
