// Turns the text of one input into a value of the member's kind.
import { bigintFrom } from "../rules/decimal.js";
import { TYPED_DATE } from "./dates.js";
import { numberFrom, shortNumberFrom } from "./numbers.js";
import { LONGEST_TEXT, readDate, readWith, TOO_LONG, type Reading, type Wanted } from "./reading.js";
import { tidied } from "./typed.js";

export function fromText(given: unknown, wanted: Wanted): Reading {
  const { kind, notation, zone, parse } = wanted;
  if (given == null) return { value: null };
  if (typeof given !== "string") return { expected: "must be text" };
  const short = kind === "number" && !parse ? shortNumberFrom(given, notation) : NaN;
  if (!Number.isNaN(short)) return { value: short };
  if (given.length > LONGEST_TEXT && kind !== "string") return TOO_LONG;
  const text = given.trim();
  if ((kind === "string" ? text : tidied(text)) === "") return { value: null };
  if (parse) return readWith(parse, text, kind, notation);

  switch (kind) {
    case "string":
      return { value: text };
    case "number":
    case "bigint":
      return readNumber(text, wanted);
    case "Date":
      return readDate(notation.toAscii(text), TYPED_DATE, zone);
    case "custom":
      return { expected: "cannot be read from text: that needs a parse option for it" };
    default: {
      // Only bounds that read the data can tell the kind.
      const number = readNumber(text, wanted);
      const date = readDate(notation.toAscii(text), TYPED_DATE, zone);
      return "value" in date ? date : number;
    }
  }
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
