// A rule's bounds as the text of an input's min and max. HTML has no exclusive bound, so multiples and dates
// step inwards, and for other numbers the input allows the bound itself.
import { SIDES, wallTimeText, wallTimeWithin, type Side } from "../parse/date-text.js";
import { isoDateFrom } from "../parse/dates.js";
import { DAY, MINUTE, zoneOf, type Zone } from "../parse/time-zones.js";
import { isExclusive } from "../parse/display.js";
import { failureReason, wholeBounds } from "../rules/judge.js";
import { isDate } from "../rules/kinds.js";
import type { Rule } from "../rules/rule.js";
import { isRounded } from "../rules/steps.js";

/** Whether an input of this type understands the attributes for the rule's bounds. */
export function takesBounds(type: string, rule?: Rule): boolean {
  const types = rule?.length
    ? ["text", "textarea", "password", "email", "search", "tel", "url"]
    : ["number", "range", "date", "datetime-local"];
  return types.includes(type);
}

/** In warn mode the bounds are there to be shown, and must not stop a submit. */
export function boundAttributeName(rule: Rule, side: Side): string {
  return rule.mode === "warn" ? `data-limit-${side}` : rule.length ? `${side}length` : side;
}

export function boundText(rule: Rule, side: Side, bound: unknown, type: string, zone: Zone): string | undefined {
  if (rule.length) return lengthBound(rule, side, bound);
  // The browser cannot know the order that `compare` gives.
  if (rule.compare) return undefined;
  const inwards = !isExclusive(rule, side) ? 0 : side === "min" ? 1 : -1;
  const precision = type === "datetime-local" ? "minute" : "day";
  if (isDate(bound)) return wallTimeText(wallTimeWithin(bound.getTime() + inwards, side, precision, zone), precision);
  if (typeof bound === "string")
    return type.startsWith("date") ? textDateBound(rule, side, bound, precision) : undefined;
  if (typeof bound !== "bigint" && !Number.isFinite(bound)) return undefined;
  // HTML counts steps from min, so a min that is off the step would make every allowed value invalid.
  if (isRounded(rule, bound)) return String(wholeBounds(rule, bound, bound)[SIDES.indexOf(side)]);
  return String(typeof bound === "bigint" ? bound + BigInt(inwards) : bound);
}

/** One input holds one element of an array, and has no attribute for how many there are. */
function lengthBound(rule: Rule, side: Side, bound: unknown): string | undefined {
  if (rule.lengthOf === "array" || !Number.isFinite(bound)) return undefined;
  return String(Math.max(wholeBounds(rule, bound as number, bound as number)[SIDES.indexOf(side)], 0));
}

/** For a string member that holds dates. It is compared as text, so no zone comes into it. */
function textDateBound(rule: Rule, side: Side, bound: string, precision: "day" | "minute"): string | undefined {
  const date = isoDateFrom(bound.slice(0, precision === "day" ? 10 : 16), zoneOf());
  if (typeof date === "string") return undefined;
  const unit = precision === "day" ? DAY : MINUTE;
  const [min, max] = side === "min" ? [bound, null] : [null, bound];
  // From just outside the bound to just inside it.
  return [-1, 0, 1]
    .map((steps) => wallTimeText(date.getTime() + (side === "min" ? steps : -steps) * unit, precision))
    .find((text) => text && !failureReason(rule, text, min, max));
}
