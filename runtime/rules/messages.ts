import type { Reason, Violation } from "../types.js";
import { isDate, kindUnder } from "./kinds.js";
import type { MessageSubject, Rule } from "./rule.js";
import { quote, show } from "./show.js";
import { stepOf } from "./steps.js";

export { quote, show };

const MILLISECONDS_PER_DAY = 864e5;
const DATE_WORDS = ["on or after ", "after ", "on or before ", "before "];

/** Words a bound for one reader. */
export type ShowBound = (bound: unknown, side: "min" | "max") => string;

/** Shows bounds as finely as the value, as noon on 2030-12-31 does not seem to be after "2030-12-31". */
export function showBeside(value: unknown): ShowBound {
  const hasTime = isDate(value) && value.getTime() % MILLISECONDS_PER_DAY !== 0;
  return (bound) => (hasTime && isDate(bound) ? bound.toISOString() : show(bound));
}

/** The name that messages use. */
export function nameOf(rule: Rule, index?: number): string {
  return indexed(rule.label ?? rule.parameter ?? rule.member, index);
}

function indexed(name: string, index: number | undefined): string {
  return index === undefined ? name : `${name}[${index}]`;
}

/** "between 0 and 10", "at least 5", or nothing if both sides are open. */
export function rangeText(
  { exclusiveMin, exclusiveMax }: Partial<Rule>,
  { min, max }: MessageSubject,
  showBound: ShowBound,
  words = ["at least ", "greater than ", "at most ", "less than "],
): string {
  if (min != null && max != null && !exclusiveMin && !exclusiveMax)
    return `between ${showBound(min, "min")} and ${showBound(max, "max")}`;
  const lower = min == null ? "" : words[exclusiveMin ? 1 : 0] + showBound(min, "min");
  const upper = max == null ? "" : words[exclusiveMax ? 3 : 2] + showBound(max, "max");
  return lower && upper ? `${lower} and ${upper}` : lower || upper;
}

/** What follows the name: "must be between 0 and 10". `showStep` is for readers who write numbers in another way. */
export function demand(
  rule: Partial<Rule>,
  violation: MessageSubject,
  showBound: ShowBound = showBeside(violation.value),
  showStep: (step: number) => string = show,
): string {
  const { reason, index, value, min, max } = violation;
  const range = rangeText(rule, violation, showBound, isDate(min ?? max) ? DATE_WORDS : undefined);
  if (rule.measuring) return rule.measuring.demand(rule, violation, range);
  if (rule.each && index === undefined && (reason === "type" || reason === "integer"))
    return "must be an array" + (range && ` of values ${range}`);
  const step = reason === "integer" && rule.step ? showStep(stepOf(rule as Rule)!) : undefined;
  if (step && rule.stepBase && !rule.grid!.has(0))
    return `must be ${range && `${range}, `}in steps of ${step} from ${showStep(rule.stepBase)}`;
  const isTextMisplaced = typeof value === "string" && (kindUnder(rule as Rule, min, max) ?? "string") !== "string";
  return demandFor(reason, range, step ? `multiple of ${step}` : nounFor(rule), isTextMisplaced);
}

/** Text where another kind belongs is named, as "5" seems to be a number between 1 and 12. */
export function demandFor(reason: Reason, range: string, noun: string, isTextMisplaced: boolean): string {
  if (reason === "required") return "is required" + (range && ` and must be ${range}`);
  if (reason === "below" || reason === "above") return `must be ${range}`;
  return `must be a ${noun}${range && (range.startsWith("between") ? " " : " that is ") + range}${isTextMisplaced ? ", not text" : ""}`;
}

function nounFor({ integer, kind }: Partial<Rule>): string {
  return integer ? "whole number" : kind && kind !== "custom" ? kind.toLowerCase() : "valid value";
}

/** The user's own message, if the rule has one. */
export function customMessage(
  rule: Rule,
  violation: Violation,
  showBound = showBeside(violation.value),
): string | undefined {
  return fillMessage(rule, violation, showBound);
}

/** `customMessage` without the wording of dates, which a bundle may not need. */
export function fillMessage(rule: Rule, violation: Violation, showBound: ShowBound): string | undefined {
  const { message } = rule;
  if (typeof message === "function") {
    try {
      return message(violation);
    } catch {
      // It may not expect a value of another type. The default message still tells the truth.
      return undefined;
    }
  }
  return message?.replace(/\{(?:[012]|name|min|max|value)\}/g, (hole) => {
    if (hole === "{0}" || hole === "{name}") return nameOf(rule, violation.index);
    if (hole === "{value}") return show(violation.value);
    const side = hole === "{1}" || hole === "{min}" ? "min" : "max";
    return violation[side] == null ? "" : showBound(violation[side], side);
  });
}

/** The default message for a developer: it also names the class and the value. */
export function fullMessage(rule: Rule, violation: Violation, text: string): string {
  const { index, value } = violation;
  const subject = rule.label ? `${rule.path}: ${nameOf(rule, index)}` : indexed(rule.path, index);
  return `${subject} ${text}, got ${rule.measuring?.summary(violation) ?? quote(value)}`;
}
