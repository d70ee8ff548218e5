// One side of a row, kept exactly as it came until a member settles its kind.
import { isoDateFrom } from "../parse/dates.js";
import { zoneOf } from "../parse/time-zones.js";
import { decimalOf, readDecimal, type Decimal } from "../rules/decimal.js";
import { isDate } from "../rules/kinds.js";

export interface FiniteLimit {
  sort: "amount" | "date";
  given: unknown;
  text: string;
  /** For a date, in milliseconds since 1970. */
  exact: Decimal;
}

interface InfiniteLimit {
  sort: "infinity";
  given: unknown;
  text: string;
  value: number;
}

export type Limit = FiniteLimit | InfiniteLimit;

// As JavaScript, PostgreSQL, SQLite, Python and YAML print it.
const INFINITY = /^-?(?:infinity|\.?inf|∞)$/i;

/** Nothing if `given` is neither an amount, a date nor an infinity. */
export function readLimit(given: unknown): Limit | undefined {
  if (isDate(given)) {
    return { sort: "date", given: new Date(given), text: given.toISOString(), exact: decimalOf(given.getTime()) };
  }
  if (typeof given === "bigint" || (typeof given === "number" && Number.isFinite(given))) {
    return { sort: "amount", given, text: String(given), exact: decimalOf(given) };
  }

  const written = textOf(given).trim();
  const text = written.replace(/^\+(?![+-])/, "").replace(/\u2212/g, "-");
  if (INFINITY.test(text)) return { sort: "infinity", given, text, value: text.startsWith("-") ? -Infinity : Infinity };
  const amount = readDecimal(text);
  if (amount) return { sort: "amount", given, text, exact: amount };
  const time = readTime(written);
  return time && { sort: "date", given, text: written, exact: time };
}

/** A Decimal of any library prints its exact value. An array or a Buffer may print digits by chance. */
function textOf(given: unknown): string {
  try {
    return typeof given === "object" && Symbol.iterator in given! ? "" : String(given);
  } catch {
    return "";
  }
}

/** Text without an offset is in UTC, as it is in SQLite. */
function readTime(text: string): Decimal | undefined {
  const date = isoDateFrom(text, zoneOf());
  if (typeof date === "string") return undefined;
  const finer = /[.,]\d{3}(\d{1,9})/.exec(text)?.[1] ?? "";
  return { digits: BigInt(date.getTime()) * BigInt(10 ** finer.length) + BigInt(finer), exponent: -finer.length };
}
