// Turns the text of one input into a value of the member's kind.
import type { Kind } from "../types.js";
import { dateFrom } from "./dates.js";
import { bigintFrom, numberFrom, type Notation } from "./numbers.js";
import type { Zone } from "./time-zones.js";

const LONGEST_TEXT = 1000;

/** A value, or what a message should say after the member's name. */
export type Reading = { value: unknown } | { expected: string };

export interface Reader {
  kind: Kind | undefined;
  integer: boolean;
  notation: Notation;
  zone: Zone;
  parse: ((text: string) => unknown) | undefined;
}

const DATE_FAULTS = {
  unreadable: "must be a date that exists, written like 2030-01-31 or 2030-01-31T08:00",
  skipped: "must be a time that exists: the clocks skip this one",
  repeated: "must be a time that comes only once: the clocks pass this one twice",
};

export function readText(given: unknown, reader: Reader): Reading {
  if (given == null) return { value: null };
  if (typeof given !== "string") return { expected: "must be text" };
  if (given.length > LONGEST_TEXT && reader.kind !== "string")
    return { expected: `must be at most ${LONGEST_TEXT} characters long` };
  const text = given.trim();
  if (text === "") return { value: null };
  if (reader.parse) return readWith(reader.parse, text, reader);

  switch (reader.kind) {
    case "string":
      return { value: text };
    case "number":
    case "bigint":
      return readNumber(text, reader);
    case "Date":
      return readDate(text, reader);
    case "custom":
      return { expected: "cannot be read from text: readForm needs a parse option for it" };
    default: {
      // Only bounds that read the data can tell the kind. No text is both a number and a date.
      const date = readDate(text, reader);
      return "value" in date ? date : readNumber(text, reader);
    }
  }
}

function readNumber(text: string, { kind, integer, notation }: Reader): Reading {
  const value = (kind === "bigint" ? bigintFrom : numberFrom)(notation.toPlain(text));
  if (value !== undefined) return { value };
  return {
    expected:
      integer || kind === "bigint"
        ? "must be a whole number, such as 1234"
        : `must be a number, such as ${notation.example}`,
  };
}

function readDate(text: string, { notation, zone }: Reader): Reading {
  const date = dateFrom(notation.toAsciiDigits(text), zone);
  return typeof date === "string" ? { expected: DATE_FAULTS[date] } : { value: date };
}

function readWith(parse: (text: string) => unknown, text: string, { kind, notation }: Reader): Reading {
  try {
    // A decimal class knows nothing of locales.
    const value = parse((kind === "custom" && notation.toPlain(text)) || text);
    if (value !== undefined) return { value };
  } catch {
    // Parsers throw on bad text, which is the data's fault.
  }
  return { expected: "must be a valid value" };
}
