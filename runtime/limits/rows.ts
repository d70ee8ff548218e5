// Reads what a database or a configuration file gives as bounds.
import { compareDecimals } from "../rules/decimal.js";
import { quote } from "../rules/show.js";
import { readLimit, type Limit } from "./limit.js";

export type Side = "min" | "max";

type SideKey = Side | "minimum" | "maximum";

/**
 * The bounds of one limit, as a database or a file gives them: `{ min: "0", max: 85.5 }`.
 *
 * A side is a number, a bigint, a `Date`, a Decimal object, or the text of one. A side that is missing, `null` or
 * empty text is open. `minimum` and `maximum` count where `min` or `max` gives nothing, and keys may be in any case.
 */
export type LimitRow = {
  readonly [Key in SideKey | Capitalize<SideKey> | Uppercase<SideKey>]?:
    number | bigint | string | object | null | undefined;
};

/** A row that has been checked: its sides can be read, and are in order. */
export interface Row {
  name: string;
  min: Limit | null;
  max: Limit | null;
  /** Kept from the first read, as a bound function may read it on every write. */
  inOwnKind?: Record<Side, unknown>;
}

// Each is asked for by name, as an ORM's row may keep its columns in getters that no loop would find.
const SPELLINGS: Record<Side, string[]> = {
  min: ["min", "Min", "MIN", "mIn", "miN", "MIn", "MiN", "mIN"],
  max: ["max", "Max", "MAX", "mAx", "maX", "MAx", "MaX", "mAX"],
};
const LONG_SPELLINGS: Record<Side, string[]> = {
  min: ["minimum", "Minimum", "MINIMUM"],
  max: ["maximum", "Maximum", "MAXIMUM"],
};

export function rowError(name: string, fault: string): TypeError {
  return new TypeError(`The limit ${quote(name)} ${fault}`);
}

export function readRows(loaded: unknown): Map<string, Row> {
  const isTable =
    typeof loaded === "object" && loaded !== null && (loaded instanceof Map || !(Symbol.iterator in loaded));
  if (!isTable) throw new TypeError(`load must give an object or a Map of { min, max } by name, got ${quote(loaded)}`);
  const rows: [string, unknown][] = loaded instanceof Map ? [...loaded] : Object.entries(loaded);
  return new Map(rows.map(([name, row]) => [name, readRow(name, row)]));
}

export function readRow(name: string, given: unknown): Row {
  const sides = typeof given === "object" && given !== null ? sidesIn(name, given as Record<string, unknown>) : {};
  if (Object.keys(sides).length === 0) throw rowError(name, "has neither a min nor a max");
  const [min, max] = [readSide(name, "min", sides.min), readSide(name, "max", sides.max)];
  if (min && max) {
    if (min.sort !== max.sort && min.sort !== "infinity" && max.sort !== "infinity")
      throw rowError(name, `has a min and a max of different kinds: ${quote(min.given)} and ${quote(max.given)}`);
    if (isAbove(min, max)) throw rowError(name, `has its min ${quote(min.given)} above its max ${quote(max.given)}`);
  }
  return { name, min, max };
}

/** A side is absent if the row has no key for it, and `null` if its cells are empty. */
function sidesIn(name: string, row: Record<string, unknown>): Partial<Record<Side, unknown>> {
  const sides: Partial<Record<Side, unknown>> = {};
  for (const side of ["min", "max"] as const) {
    const [keys, otherKeys] = [SPELLINGS[side].filter((key) => key in row), otherKeysFor(side, row)];
    if (keys.length + otherKeys.length > 0)
      sides[side] = cellUnder(keys, name, side, row) ?? cellUnder(otherKeys, name, side, row);
  }
  return sides;
}

/** Those that count only where `min` or `max` gives nothing: "Maximum", and " max" from a CSV header. */
function otherKeysFor(side: Side, row: object): string[] {
  const keys = new Set([...LONG_SPELLINGS[side].filter((key) => key in row), ...Object.keys(row)]);
  return [...keys].filter(
    (key) => !SPELLINGS[side].includes(key) && [side, `${side}imum`].includes(key.trim().toLowerCase()),
  );
}

/** The one value that these keys hold, or `null` if all are empty. */
function cellUnder(keys: string[], name: string, side: Side, row: Record<string, unknown>): unknown {
  let found: unknown = null;
  for (const key of keys) {
    const cell = row[key];
    if (cell == null || (typeof cell === "string" && cell.trim() === "")) continue;
    if (found !== null && !Object.is(found, cell))
      throw rowError(name, `has its ${side} twice, as ${quote(found)} and, under ${key}, as ${quote(cell)}`);
    found = cell;
  }
  return found;
}

function readSide(name: string, side: Side, given: unknown): Limit | null {
  if (given == null) return null;
  const limit = readLimit(given);
  if (limit) return limit;
  const expected = typeof given === "string" ? "decimal number or an ISO 8601 date" : "valid number, Decimal or Date";
  throw rowError(name, `has a ${side} that is not a ${expected}: ${quote(given)}`);
}

function isAbove(a: Limit, b: Limit): boolean {
  if (a.sort !== "infinity" && b.sort !== "infinity") return compareDecimals(a.exact, b.exact) > 0;
  return (a.sort === "infinity" ? a.value : 0) > (b.sort === "infinity" ? b.value : 0);
}
