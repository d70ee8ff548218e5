// Turns the text of one input into a value of the member's kind.
import { bigintFrom } from "../rules/decimal.js";
import { normalizeText } from "./characters.js";
import { typedDateFrom } from "./dates.js";
import { numberFrom, shortNumberFrom } from "./numbers.js";
import { dateReading, LONGEST_TEXT, readWithParser, TOO_LONG, type Reading, type Wanted } from "./reading.js";

export function fromText(given: unknown, wanted: Wanted): Reading {
  const { kind, notation, parse } = wanted;
  if (given == null) return { value: null };
  if (typeof given !== "string") return { expected: "must be text" };
  const short = kind === "number" && !parse ? shortNumberFrom(given, notation) : NaN;
  if (!Number.isNaN(short)) return { value: short };
  if (given.length > LONGEST_TEXT && kind !== "string") return TOO_LONG;
  const text = given.trim();
  if ((kind === "string" ? text : normalizeText(text)) === "") return { value: null };
  const parsed = parse && readWithParser(parse, text, kind, notation);
  if (parsed) return parsed;

  switch (kind) {
    case "string":
      return { value: text };
    case "number":
    case "bigint":
      return readNumber(text, wanted);
    case "Date":
      return readDate(text, wanted);
    case "custom":
      return { expected: "cannot be read from text: that needs a parse option for it" };
    default: {
      // The kind is not known, as only bounds that read the data could tell it.
      const number = readNumber(text, wanted);
      const date = readDate(text, wanted);
      return "value" in date ? date : number;
    }
  }
}

function readDate(text: string, { notation, zone }: Wanted): Reading {
  return dateReading(typedDateFrom(notation.toAscii(text), zone, notation.dateOrder));
}

function readNumber(text: string, { kind, isWhole, notation }: Wanted): Reading {
  const plain = notation.toPlain(text);
  const value = (kind === "bigint" ? bigintFrom : numberFrom)(plain);
  if (value === undefined) {
    const isBig = kind === "bigint";
    return {
      expected: `must be a ${isWhole || isBig ? "whole number, such as 1234" : `number, such as ${notation.example}`}`,
    };
  }
  const wasRounded = isWhole && Number.isInteger(value) && bigintFrom(plain) !== BigInt(value);
  return wasRounded ? { expected: "must be a whole number with fewer digits" } : { value };
}
