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
  const inwards = !isExclusive(rule, side) ? 0 : side === "min" ? 1 : -1;
  const precision = type === "datetime-local" ? "minute" : "day";
  if (isDate(bound)) return wallTimeText(wallTimeWithin(bound.getTime() + inwards, side, precision, zone), precision);
  if (typeof bound === "string")
    return type.startsWith("date") ? textDateBound(rule, side, bound, precision) : undefined;
  if (typeof bound !== "bigint" && !Number.isFinite(bound)) return undefined;
  // HTML counts steps from min, so a min that is no multiple would make every multiple invalid.
  if (isRounded(rule, bound)) return String(wholeBounds(rule, bound, bound)[SIDES.indexOf(side)]);
  return String(typeof bound === "bigint" ? bound + BigInt(inwards) : bound);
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
