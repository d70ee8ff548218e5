// Reads what a database or a configuration file gives as bounds.
import { hasSide } from "../rules/given-bounds.js";
import { compareDecimals } from "../rules/decimal.js";
import { quote } from "../rules/show.js";
import { readLimit, type Limit } from "./limit.js";

export type Side = "min" | "max";

/** A side is a number, bigint, Date, Decimal, or the text of one. A missing or `null` side is open. */
export type LimitRow = {
  readonly [Key in Side | Capitalize<Side> | Uppercase<Side>]?: number | bigint | string | object | null | undefined;
};

/** A row that is known to be sound. */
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

export function faultIn(name: string, fault: string): TypeError {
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
  if (!hasSide(sides)) throw faultIn(name, "has neither a min nor a max");
  const [min, max] = [readSide(name, "min", sides.min), readSide(name, "max", sides.max)];
  if (min && max) {
    if (min.sort !== max.sort && min.sort !== "infinity" && max.sort !== "infinity")
      throw faultIn(name, `has a min and a max of different kinds: ${quote(min.given)} and ${quote(max.given)}`);
    if (isAbove(min, max)) throw faultIn(name, `has its min ${quote(min.given)} above its max ${quote(max.given)}`);
  }
  return { name, min, max };
}

function sidesIn(name: string, row: Record<string, unknown>): Partial<Record<Side, unknown>> {
  const sides: Partial<Record<Side, unknown>> = {};
  for (const side of ["min", "max"] as const) {
    for (const key of SPELLINGS[side]) {
      if (!(key in row)) continue;
      const [earlier, value] = [sides[side], row[key]];
      if (earlier != null && value != null && !Object.is(earlier, value))
        throw faultIn(name, `has its ${side} twice, as ${quote(earlier)} and, under ${key}, as ${quote(value)}`);
      sides[side] = earlier ?? value;
    }
  }
  return sides;
}

function readSide(name: string, side: Side, given: unknown): Limit | null {
  if (given == null) return null;
  const limit = readLimit(given);
  if (limit) return limit;
  const expected = typeof given === "string" ? "decimal number or an ISO 8601 date" : "valid number, Decimal or Date";
  throw faultIn(name, `has a ${side} that is not a ${expected}: ${quote(given)}`);
}

function isAbove(a: Limit, b: Limit): boolean {
  if (a.sort !== "infinity" && b.sort !== "infinity") return compareDecimals(a.exact, b.exact) > 0;
  return (a.sort === "infinity" ? a.value : 0) > (b.sort === "infinity" ? b.value : 0);
}
