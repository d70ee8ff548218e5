// Reads what was given for one member: a single value, or the elements of an array.
import { UNREADABLE, UNREADABLE_WORDING } from "../ask/records.js";
import { MAX_VIOLATIONS } from "../ask/tally.js";
import { isArray } from "../rules/kinds.js";
import type { Rule } from "../rules/rule.js";
import { shortNumberFrom, type Notation } from "../parse/numbers.js";
import type { Wanted } from "../parse/reading.js";
import type { Source } from "./sources.js";

export interface Fault {
  given: unknown;
  expected: string | undefined;
  index?: number;
}

export interface MemberReading {
  /** `undefined` if it counts as absent. Where there are faults, the elements that could be read. */
  value: unknown;
  faults: Fault[];
}

/** The commonest case by far, told apart first because it needs no reading. */
export function isReadyNumber(rule: Rule, given: unknown, source: Source): boolean {
  return rule.kind === "number" && !source.isAllText && Number.isFinite(given);
}

export function readMember(rule: Rule, given: unknown, wanted: Wanted, source: Source): MemberReading {
  if (given === UNREADABLE) return refused(undefined, UNREADABLE_WORDING);
  if (rule.each && isArray(given)) return readElements(rule, given, wanted, source);
  if (source.isTyped && isArray(given)) {
    // Servers disagree on whether the first or the last of two values counts.
    const [first] = given;
    if (given.some((other) => !Object.is(other, first))) return refused(first, "must be given only once");
    given = first;
  }
  const isLoneElement = rule.each && given != null;
  if (isLoneElement && !source.isTyped) return refused(given, undefined);

  const reading = source.read(given, wanted);
  if (source.dropsEmpty && given !== null && "value" in reading && reading.value === null) {
    return { value: undefined, faults: [] };
  }
  if (isLoneElement) return readElements(rule, [given], wanted, source);
  return "value" in reading ? { value: reading.value, faults: [] } : refused(given, reading.expected);
}

function refused(given: unknown, expected: string | undefined): MemberReading {
  return { value: undefined, faults: [{ given, expected }] };
}

/** The array itself comes back if no element had to be read. */
function readElements(rule: Rule, given: unknown[], wanted: Wanted, source: Source): MemberReading {
  const faults: Fault[] = [];
  const isNumberText = source.isTyped && wanted.kind === "number" && !wanted.parse;
  const short = isNumberText ? leadingShortNumbers(given, wanted.notation) : undefined;
  let elements = short?.elements ?? given;
  for (let index = short?.count ?? 0; index < given.length; index++) {
    if (faults.length === MAX_VIOLATIONS) return { value: elements.slice(0, index), faults };
    if (isReadyNumber(rule, given[index], source)) continue;
    const reading = source.read(given[index], wanted);
    if ("expected" in reading) faults.push({ given: given[index], expected: reading.expected, index });
    if ("expected" in reading || Object.is(reading.value, given[index])) continue;
    if (elements === given) elements = given.slice();
    elements[index] = reading.value;
  }
  return { value: elements, faults };
}

/** A copy with the first `count` texts read, or nothing if there are none. It spares each an object. */
function leadingShortNumbers(given: unknown[], notation: Notation): { elements: unknown[]; count: number } | undefined {
  // A new array holds fractions unboxed, as a copy of the texts would not.
  const elements = new Array<unknown>(given.length);
  let count = 0;
  for (; count < given.length; count++) {
    const text = given[count];
    const value = typeof text === "string" ? shortNumberFrom(text, notation) : NaN;
    if (Number.isNaN(value)) break;
    elements[count] = value;
  }
  if (count === 0) return undefined;
  for (let index = count; index < given.length; index++) elements[index] = given[index];
  return { elements, count };
}
