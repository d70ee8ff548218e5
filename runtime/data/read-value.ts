// Converts what was given for one member to the member's kind: a single value, or the elements of an array.
import { isWhole } from "../parse/display.js";
import { shortNumberFrom } from "../parse/numbers.js";
import type { Reading, Wanted } from "../parse/reading.js";
import { takesClassOfValue } from "../rules/fit.js";
import { isArray, kindOf } from "../rules/kinds.js";
import type { Rule } from "../rules/rule.js";
import type { Kind } from "../types.js";
import { rangeOf, resolveBounds } from "./bounds.js";
import { entryOf } from "./facts.js";
import type { PendingState } from "./pending-state.js";
import { isPlainObject, UNREADABLE, UNREADABLE_WORDING } from "./records.js";
import { badRowsText, indexesOf, listOfRows } from "./rows.js";
import type { Reader, Source } from "./sources.js";
import { MAX_VIOLATIONS } from "./violations.js";

/** Something that could not be converted. Without `expected`, the rule words the message. */
export interface ReadError {
  given: unknown;
  expected: string | undefined;
  index?: number;
}

export interface ReadValue {
  /** `undefined` if it counts as absent. Where there are errors, the elements that could be read. */
  value: unknown;
  errors?: ReadError[] | undefined;
  /** For a form's rows, the index under which each element came. */
  indexes?: number[] | undefined;
}

export function readValue(rule: Rule, given: unknown, state: PendingState, reader: Reader): ReadValue {
  const { source, notation, zone } = reader;
  if (given === UNREADABLE) return refused(undefined, UNREADABLE_WORDING);
  if (source.isAllText && isPlainObject(given)) {
    if (!rule.each && (!rule.length || rule.lengthOf === "string"))
      return refused(given, "must be a single value, not rows");
    if (!isArray((given = listOfRows(given)))) return refused(given, badRowsText(given) ?? "must be text");
  }
  // Only the length of such an array counts.
  if (rule.length && !rule.each && given != null && isListed(rule, given, source))
    return { value: isArray(given) || !source.isTyped ? given : [given] };

  const parse = rule.length ? undefined : entryOf(reader.parse, rule.member);
  const wanted = { kind: kindToRead(rule, state, source, !!parse), isWhole: isWhole(rule), notation, zone, parse };
  if (rule.each && isArray(given)) return readElements(rule, given, wanted, source);
  if (source.isTyped && isArray(given)) {
    // Servers disagree on whether the first or the last of two values counts.
    const [first] = given;
    if (given.some((other) => !Object.is(other, first))) return refused(first, "must be given only once");
    given = first;
  }
  const isLoneElement = rule.each && given != null;
  if (isLoneElement && !source.isTyped) return refused(given, undefined);

  const reading = readOne(rule, given, wanted, source);
  if (source.dropsEmpty && given !== null && "value" in reading && reading.value === null) return { value: undefined };
  if (isLoneElement) return readElements(rule, [given], wanted, source);
  return "value" in reading ? reading : refused(given, reading.expected);
}

function refused(given: unknown, expected: string | undefined): ReadValue {
  return { value: undefined, errors: [{ given, expected }] };
}

function isListed({ lengthOf }: Rule, given: unknown, { isTyped }: Source): boolean {
  return lengthOf === "array" ? !(isTyped && given === "") : !lengthOf && isArray(given);
}

function readOne(rule: Rule, given: unknown, wanted: Wanted, source: Source): Reading {
  if (!rule.length) return source.read(given, wanted);
  // A browser counts a line break as one character, but submits two.
  return source.isTyped && typeof given === "string"
    ? source.read(given.replace(/\r\n/g, "\n"), wanted)
    : { value: given };
}

/** The array itself comes back if no element had to be converted. */
function readElements(rule: Rule, given: unknown[], wanted: Wanted, source: Source): ReadValue {
  const errors: ReadError[] = [];
  const indexes = indexesOf(given);
  const isNumeric = wanted.kind === "number";
  let elements = given;
  for (let index = 0; index < given.length; index++) {
    if (errors.length === MAX_VIOLATIONS) return { value: elements.slice(0, index), errors, indexes };
    const item = given[index];
    // There may be a million, so the common ones are spared a Reading.
    if (isNumeric && !source.isAllText && Number.isFinite(item)) continue;
    const isText = isNumeric && source.isTyped && !wanted.parse && typeof item === "string";
    let value: unknown = isText ? shortNumberFrom(item, wanted.notation) : NaN;
    if (Number.isNaN(value)) {
      const reading = readOne(rule, item, wanted, source);
      if ("expected" in reading)
        errors.push({ given: item, expected: reading.expected, index: indexes?.[index] ?? index });
      if ("expected" in reading || Object.is(reading.value, item)) continue;
      value = reading.value;
    }
    if (elements === given) elements = given.slice();
    elements[index] = value;
  }
  return { value: elements, errors: errors.length > 0 ? errors : undefined, indexes };
}

function kindToRead(rule: Rule, state: PendingState, source: Source, hasParser: boolean): Kind | undefined {
  if (rule.length) return "string";
  if (rule.kind) return rule.kind;
  // Such limits are plain numbers or dates until a value gives them its class.
  if (takesClassOfValue(rule) && (hasParser || !source.isAllText)) return "custom";
  const known = rangeOf(rule, state.instance).kind;
  if (known) return known;
  const { min, max } = resolveBounds(rule, state);
  const kind = kindOf(min) ?? kindOf(max);
  // Text may be a sibling that has not been read yet.
  return kind === "string" ? undefined : kind;
}
