// The sorts of data that are read. They differ only in how one value is converted.
import { fromJson, fromValue } from "../parse/from-json.js";
import { fromText } from "../parse/from-text.js";
import { notationOf, type Notation } from "../parse/numbers.js";
import type { Parser, Reading, Wanted } from "../parse/reading.js";
import { zoneOf, type Zone } from "../parse/time-zones.js";
import type { Messages, SchemaOptions } from "./options.js";

export interface Source {
  read(given: unknown, wanted: Wanted): Reading;
  /** Typed by a person: a name may come once or many times, and messages show bounds as they would be typed. */
  isTyped: boolean;
  /** An empty field is left out, and is not `null`. */
  dropsEmpty?: boolean;
  /** A form: it holds no value that is read already, and its lists may be numbered rows. */
  isAllText?: boolean;
}

export const FORM: Source = { read: fromText, isTyped: true, isAllText: true };
export const JSON_BODY: Source = { read: fromJson, isTyped: false };
export const VALUES: Source = { read: fromValue, isTyped: false };

/** Query strings, and form libraries, which give some fields as text and convert others themselves. */
export const TEXT_OR_VALUES: Source = {
  read(given, wanted) {
    if (typeof given === "string") return fromText(given, wanted);
    // An empty number input gives NaN, and an empty date input an invalid Date.
    const isEmpty = Number.isNaN(given instanceof Date ? given.getTime() : given);
    return isEmpty ? { value: null } : fromValue(given, wanted);
  },
  isTyped: true,
  dropsEmpty: true,
};

/** How one call reads and words: its source, and its options looked up. */
export interface Reader {
  source: Source;
  notation: Notation;
  zone: Zone;
  parse: Record<string, Parser | undefined> | undefined;
  messages: Messages | undefined;
  /** Whether a member's control takes a time, which its text cannot tell while it is empty. */
  hasTime?: (member: string) => boolean;
}

/** Throws for an unknown locale or time zone. */
export function readerFor(source: Source, { locale, timeZone, parse, messages }: SchemaOptions): Reader {
  return { source, notation: notationOf(locale), zone: zoneOf(timeZone), parse, messages };
}
