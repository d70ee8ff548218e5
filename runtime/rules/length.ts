// The option `length`: the bounds are for the length of an array, or of a string in code points.
import { isArray } from "./kinds.js";
import type { Measuring, MessageSubject, Rule } from "./rule.js";

/** Text without a match has one unit to each code point. Engines know that of a Latin-1 string without reading it. */
const BEYOND_LATIN_1 = /[\u0100-\uffff]/;
/** In other text, a message counts code points only up to this many units. */
const MOST_COUNTED = 2e5;

export const measuring: Measuring = { measure, demand, summary };

function measure({ lengthOf }: Rule, value: unknown, min: unknown, max: unknown): number | undefined {
  if (typeof value !== "string") return lengthOf !== "string" && isArray(value) ? value.length : undefined;
  if (lengthOf === "array") return undefined;
  // A code point is one or two UTF-16 units, so only a bound between half the length and all of it takes counting.
  const isClose = (bound: unknown): boolean =>
    typeof bound === "number" && bound <= value.length && bound >= value.length / 2;
  return isClose(min) || isClose(max) ? countCodePoints(value) : value.length;
}

function countCodePoints(text: string): number {
  let count = 0;
  for (let index = 0; index < text.length; count++) index += text.codePointAt(index)! > 0xffff ? 2 : 1;
  return count;
}

function demand({ each, lengthOf }: Partial<Rule>, subject: MessageSubject, range: string): string {
  const { reason, index, value, min, max } = subject;
  if (each && index === undefined) return reason === "required" ? "is required" : "must be an array";
  const type = lengthOf ?? (typeof value === "string" ? "string" : isArray(value) ? "array" : undefined);
  const unit = (type === "string" ? "character" : "item") + ((max ?? min) === 1 ? "" : "s");
  const size = range && (type ? `${range} ${unit}` : `a length ${range.startsWith("between") ? "" : "of "}${range}`);
  if (reason === "required") return "is required" + (size && ` and must have ${size}`);
  if (reason !== "type") return `must have ${size}`;
  return `must be ${type === "string" ? "text" : type ? "an array" : "text or an array"}${size && ` with ${size}`}`;
}

/** Never the text itself, which may be a password. */
function summary({ reason, value }: MessageSubject): string {
  if (value == null) return String(value);
  if (reason === "type")
    return typeof value === "string" ? "text" : isArray(value) ? "an array" : `a value of type ${typeof value}`;
  const { length } = value as string | unknown[];
  if (typeof value !== "string" || !BEYOND_LATIN_1.test(value)) return String(length);
  return length > MOST_COUNTED ? `at least ${Math.ceil(length / 2)}` : String(countCodePoints(value));
}
