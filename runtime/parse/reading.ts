// What the readers of one value have in common: their input, their result, and the user's `parse` option.
import { kindOf } from "../rules/kinds.js";
import { show } from "../rules/show.js";
import type { Kind } from "../types.js";
import type { DateFault } from "./dates.js";
import type { Notation } from "./numbers.js";
import type { Zone } from "./time-zones.js";

/** Makes a member's value from text, such as `(text) => new Decimal(text)`. It throws for text that it cannot read. */
export type Parser = (text: string) => unknown;

/** The value, or what a message should say after the member's name. Where that is `undefined`, the rule words it. */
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
  ambiguous: "must be written with the year first, like 2030-01-31: day and month could be either way round",
  skipped: "must be a time that exists: the clocks skip this one",
  repeated: "must be a time that comes only once: the clocks pass this one twice",
};

export function dateReading(date: Date | DateFault): Reading {
  return typeof date === "string" ? { expected: DATE_FAULTS[date] } : { value: date };
}

/**
 * Reads text with the user's parser. Parsers go by member name, so this one may be meant for another class:
 * where it makes values of another kind, this gives nothing, and the caller reads the text itself.
 */
export function readWithParser(
  parse: Parser,
  text: string,
  kind: Kind | undefined,
  notation: Notation,
): Reading | undefined {
  if (kind === "custom") return readCustom(parse, text, notation);
  const isOtherKind = (reading: Reading): boolean =>
    "value" in reading && reading.value !== null && !isOfKind(reading.value, kind);
  const reading = callParser(parse, text);
  if (reading !== INVALID) return isOtherKind(reading) ? undefined : reading;
  // A decimal class throws for "1,5". Only "1.5" shows that it is not the parser of this member.
  const plain = notation.toPlain(text);
  return plain !== undefined && plain !== text && isOtherKind(callParser(parse, plain)) ? undefined : INVALID;
}

function isOfKind(value: unknown, kind: Kind | undefined): boolean {
  return kind === undefined ? kindOf(value) !== undefined : kindOf(value) === kind;
}

// Not plain numbers, though a decimal class takes them: 0x10, 1_000, Infinity, and a 1.500 that may mean 1500.
const LOOSE_NUMBER = /^[+-]?(0[box][\da-f._]+(p[+-]?\d+)?|[\d._]+(e[+-]?[\d_]+)?|Infinity|NaN)$/i;
const PRINTED_NUMBER = /^-?(\d+(\.\d+)?(e[+-]?\d+)?|Infinity|NaN)$/i;

/** A decimal class knows nothing of locales, so a number reaches the parser in plain form. */
function readCustom(parse: Parser, text: string, notation: Notation): Reading {
  const read = (given: string): Reading => {
    const reading = callParser(parse, given);
    return "value" in reading && reading.value === undefined ? INVALID : reading;
  };
  const strict = notation.toPlainStrictly(text);
  if (strict !== undefined) return read(strict);

  // Other text goes to the parser as it is first: 1.100.200 may be a version, and no number.
  const reading = read(text);
  const printed = "value" in reading ? show(reading.value) : undefined;
  const isGuess = printed !== undefined && LOOSE_NUMBER.test(text) && PRINTED_NUMBER.test(printed);
  // bignumber.js does not throw for bad text, but makes a NaN.
  const plain = isGuess || printed === undefined || printed === "NaN" ? notation.toPlain(text) : undefined;
  if (plain !== undefined) return read(plain);
  return isGuess ? { expected: `must be a number, such as ${notation.example}` } : reading;
}

function callParser(parse: Parser, text: string): Reading {
  try {
    return { value: parse(text) };
  } catch {
    // Parsers throw on bad text, which is the data's fault.
    return INVALID;
  }
}
