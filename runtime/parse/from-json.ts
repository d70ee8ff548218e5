// Turns one value of parsed JSON into a value of the member's kind.
import { kindOf } from "../rules/kinds.js";
import { isoDateFrom } from "./dates.js";
import { notationOf } from "./numbers.js";
import { dateReading, LONGEST_TEXT, readWithParser, TOO_LONG, type Reading, type Wanted } from "./reading.js";

const WHOLE: Reading = { expected: "must be a whole number, written as a string of digits if it has over 15" };
const NOT_FINITE: Reading = { expected: "must be a finite number" };

/** JSON has no infinity: one that comes out of it was a number too large to read, such as 1e999. */
export function fromJson(given: unknown, wanted: Wanted): Reading {
  return typeof given === "number" && Math.abs(given) === Infinity ? NOT_FINITE : fromValue(given, wanted);
}

/** Like `fromJson`, for data that may never have been JSON, where Infinity is a number like any other. */
export function fromValue(given: unknown, wanted: Wanted): Reading {
  const { kind, parse } = wanted;
  if (given == null || kind === undefined || kindOf(given) === kind) return { value: given };
  if (typeof given === "string") return fromString(given, wanted);
  if (kind === "custom") {
    return parse && typeof given === "number" ? fromString(String(given), wanted) : { value: given };
  }
  if (kind !== "bigint" || typeof given !== "number") return { expected: undefined };
  return Number.isSafeInteger(given) ? { value: BigInt(given) } : WHOLE;
}

function fromString(text: string, { kind, isWhole, zone, parse }: Wanted): Reading {
  // A compare function may be for text.
  if (kind === "custom" && !parse) return { value: text };
  if (text.length > LONGEST_TEXT) return TOO_LONG;
  const parsed = parse && readWithParser(parse, text, kind, notationOf(undefined));
  if (parsed) return parsed;
  if (kind === "Date") return dateReading(isoDateFrom(text, zone));
  if (kind === "bigint") return /^[+-]?\d+$/.test(text) ? { value: BigInt(text) } : WHOLE;
  return { expected: `must be a ${isWhole ? "whole number" : "number"}, not text` };
}
