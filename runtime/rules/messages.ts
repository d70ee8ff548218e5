import type { Violation } from "../types.js";
import { isDate } from "./kinds.js";
import type { Rule } from "./rule.js";

type Fault = Pick<Violation, "reason" | "min" | "max" | "index">;

/** Any value as text. It never throws, whatever the value does. */
export function show(value: unknown): string {
  try {
    return isDate(value) ? value.toISOString().replace("T00:00:00.000Z", "") : String(value);
  } catch {
    return typeof value;
  }
}

/** Like `show`, but short, and telling `5` from `"5"`, `5n` and `[5]`. */
export function quote(value: unknown): string {
  const text = show(value).slice(0, 80);
  if (typeof value === "string") return JSON.stringify(text);
  return typeof value === "bigint" ? `${text}n` : Array.isArray(value) ? `[${text}]` : text;
}

/** The name that messages use. */
export function nameOf(rule: Rule, index?: number): string {
  return indexed(rule.label ?? rule.parameter ?? rule.member, index);
}

function indexed(name: string, index: number | undefined): string {
  return index === undefined ? name : `${name}[${index}]`;
}

/** "between 0 and 10", "at least 5", or nothing if both sides are open. */
function rangeText({ exclusiveMin, exclusiveMax }: Partial<Rule>, { min, max }: Fault): string {
  if (min != null && max != null && !exclusiveMin && !exclusiveMax) return `between ${show(min)} and ${show(max)}`;
  const words = isDate(min ?? max)
    ? ["on or after ", "after ", "on or before ", "before "]
    : ["at least ", "greater than ", "at most ", "less than "];
  return [
    min != null && words[exclusiveMin ? 1 : 0] + show(min),
    max != null && words[exclusiveMax ? 3 : 2] + show(max),
  ]
    .filter(Boolean)
    .join(" and ");
}

/** What follows the name: "must be between 0 and 10". */
export function demand(rule: Partial<Rule>, violation: Fault): string {
  const { reason, index } = violation;
  const range = rangeText(rule, violation);
  if (reason === "required") return "is required" + (range && ` and must be ${range}`);
  if (reason === "below" || reason === "above") return `must be ${range}`;
  if (rule.each && index === undefined) return "must be an array" + (range && ` of values ${range}`);
  const noun = rule.integer ? "whole number" : rule.kind && rule.kind !== "custom" ? rule.kind : "valid value";
  return `must be a ${noun.toLowerCase()}` + (range && (range.startsWith("between") ? " " : " that is ") + range);
}

/** The user's own message, if the rule has one. */
export function customMessage(rule: Rule, violation: Violation): string | undefined {
  const { message } = rule;
  if (typeof message === "function") {
    try {
      return message(violation);
    } catch {
      // It may not expect a value of another type. The default message still tells the truth.
      return undefined;
    }
  }
  const { index, min, max, value } = violation;
  const parts = [nameOf(rule, index), min ?? "", max ?? "", value];
  return message?.replace(/\{(?:([012])|(name|min|max|value))\}/g, (_, position?: string, word?: string) =>
    show(parts[word ? ["name", "min", "max", "value"].indexOf(word) : Number(position)]),
  );
}

/** The default message for a developer: it also names the class and the value. */
export function fullMessage(rule: Rule, violation: Violation, text: string): string {
  const { index, value } = violation;
  const subject = rule.label ? `${rule.path}: ${nameOf(rule, index)}` : indexed(rule.path, index);
  return `${subject} ${text}, got ${quote(value)}`;
}
