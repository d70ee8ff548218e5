// A rule's bounds as the text of an input's min and max. HTML has no exclusive bound, so whole numbers and dates
// step inwards, and for other numbers the input allows the bound itself.
import { wholeBounds } from "../rules/judge.js";
import { isDate } from "../rules/kinds.js";
import type { Rule } from "../rules/rule.js";
import { dateAttribute } from "./dates.js";
import type { Zone } from "./time-zones.js";

export type Side = "min" | "max";
export const SIDES: readonly Side[] = ["min", "max"];

/** The input types that understand min and max. */
export function takesBounds(type: string): boolean {
  return ["number", "range", "date", "datetime-local"].includes(type);
}

/** In warn mode the bounds are there to be shown, and must not stop a submit. */
export function boundAttributeName(rule: Rule, side: Side): string {
  return rule.mode === "warn" ? `data-limit-${side}` : side;
}

export function boundText(rule: Rule, side: Side, bound: unknown, type: string, zone: Zone): string | undefined {
  // The browser cannot know the order that `compare` gives.
  if (rule.compare) return undefined;
  const isExclusive = Boolean(side === "min" ? rule.exclusiveMin : rule.exclusiveMax);
  if (isDate(bound)) return dateAttribute(bound, side, isExclusive, type === "datetime-local", zone);
  if (typeof bound === "bigint") return String(bound + BigInt(!isExclusive ? 0 : side === "min" ? 1 : -1));
  if (typeof bound !== "number" || !Number.isFinite(bound)) return undefined;
  // Steps count from min, so a fraction there would make every whole number invalid.
  return String(rule.integer ? wholeBounds(rule, bound, bound)[SIDES.indexOf(side)] : bound);
}
