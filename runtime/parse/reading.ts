// What the readers of one value have in common.
import type { Kind } from "../types.js";
import { dateFrom, type DateFault } from "./dates.js";
import type { Notation } from "./numbers.js";
import type { Parser } from "../read/options.js";
import type { Zone } from "./time-zones.js";

/** A value, or what a message should say after the member's name. With neither, the rule words the fault itself. */
export type Reading = { value: unknown } | { expected: string | undefined };

/** What is known of the member that a value is read for. */
export interface Wanted {
  kind: Kind | undefined;
  isWhole: boolean;
  notation: Notation;
  zone: Zone;
  parse: Parser | undefined;
}

export const LONGEST_TEXT = 1000;
export const TOO_LONG: Reading = { expected: "must be at most 1000 characters long" };
const INVALID: Reading = { expected: "must be a valid value" };

const DATE_FAULTS: Record<DateFault, string> = {
  unreadable: "must be a date that exists, written like 2030-01-31 or 2030-01-31T08:00",
  skipped: "must be a time that exists: the clocks skip this one",
  repeated: "must be a time that comes only once: the clocks pass this one twice",
};

export function readDate(text: string, form: RegExp, zone: Zone): Reading {
  const date = dateFrom(text, form, zone);
  return typeof date === "string" ? { expected: DATE_FAULTS[date] } : { value: date };
}

// Not plain numbers, though a decimal class takes them: 0x10, 1_000, Infinity, and a 1.500 that may mean 1500.
const LOOSE_NUMBER = /^[+-]?(0[box][\da-f._]+(p[+-]?\d+)?|[\d._]+(e[+-]?[\d_]+)?|Infinity|NaN)$/i;
const PRINTED_NUMBER = /^-?(\d+(\.\d+)?(e[+-]?\d+)?|Infinity|NaN)$/i;

export function readWith(parse: Parser, text: string, kind: Kind | undefined, notation: Notation): Reading {
  // A decimal class knows nothing of locales.
  const plain = kind === "custom" ? notation.toPlain(text) : text;
  try {
    const value = parse(plain ?? text);
    const isGuess = plain === undefined && LOOSE_NUMBER.test(text) && PRINTED_NUMBER.test(String(value));
    if (isGuess) return { expected: `must be a number, such as ${notation.example}` };
    return value === undefined ? INVALID : { value };
  } catch {
    // Parsers throw on bad text, which is the data's fault.
    return INVALID;
  }
}
