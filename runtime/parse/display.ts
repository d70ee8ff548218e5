// Bounds and values as a person would type them. Copied back into the field, an inclusive bound is accepted.
import { readDecimal } from "../rules/decimal.js";
import { wholeBounds } from "../rules/judge.js";
import { isDate } from "../rules/kinds.js";
import { show } from "../rules/show.js";
import type { Rule } from "../rules/rule.js";
import { isRounded } from "../rules/steps.js";
import { exactText, SIDES, wallTimeText, wallTimeWithin, type Precision, type Side } from "./date-text.js";
import type { Notation } from "./numbers.js";
import { DAY, MINUTE, type Zone } from "./time-zones.js";

export interface DisplayFormat {
  notation: Notation;
  zone: Zone;
  precision: Precision;
}

/** The bounds of a violation, and the value that they refused. */
type Refusal = Record<Side, unknown> & { value?: unknown };

/** The bounds as text. A side that is open is absent. */
export type ShownBounds = { [Key in Side]?: string };

/** Text without a time is taken to come from a date input. */
export function precisionOf(given: unknown): Precision {
  const colons = typeof given === "string" ? given.match(/\p{Nd}[:\uff1a]\p{Nd}/gu)?.length : 0;
  return !colons ? "day" : colons === 1 ? "minute" : "exact";
}

export function isExclusive(rule: Rule, side: Side): boolean {
  return Boolean(side === "min" ? rule.exclusiveMin : rule.exclusiveMax);
}

/** Dates are shown at least as finely as the refused value: noon on the 31st is not "after the 31st". */
export function typedBounds(rule: Rule, bounds: Refusal, format: DisplayFormat): ShownBounds {
  const precision = precisionForRange(bounds, { ...format, precision: precisionForValue(bounds.value, format) });
  const shown: ShownBounds = {};
  for (const side of SIDES) {
    const bound = bounds[side];
    // Nobody can type infinity.
    if (bound == null || bound === (side === "min" ? -Infinity : Infinity)) continue;
    shown[side] = isDate(bound)
      ? typedDateBound(rule, bound, side, { ...format, precision })
      : typedValue(rule, lastAllowed(rule, bound, side), format);
  }
  return shown;
}

export function typedValue(rule: Rule, value: unknown, format: DisplayFormat): string {
  const { notation, zone } = format;
  if (isDate(value)) {
    const instant = value.getTime();
    const text =
      precisionForValue(value, format) === "day"
        ? wallTimeText(zone.wallTimeAt(instant), "day")
        : exactText(instant, zone);
    return text ?? show(value);
  }
  // The shortest digits of a large whole number are not the number itself, and would be refused.
  if (Number.isInteger(value) && Math.abs(value as number) < 1e100 && isWhole(rule))
    return String(BigInt(value as number));
  const text = show(value);
  return typeof value !== "string" && readDecimal(text) ? notation.fromPlain(withoutSmallExponent(text)) : text;
}

/** Whether the rule allows only whole numbers. */
export function isWhole({ integer, step, stepBase = 0 }: Rule): boolean {
  return Boolean(integer) || (Number.isInteger(step) && Number.isInteger(stepBase));
}

/** 1e-7 as 0.0000001. */
function withoutSmallExponent(plain: string): string {
  return plain.replace(/(\d)\.?(\d*)e-(1?\d)$/, (_, first, rest, power) => `0.${"0".repeat(power - 1)}${first}${rest}`);
}

/** An exclusive bound is named as the first value that is out, so it stays. */
function lastAllowed(rule: Rule, bound: unknown, side: Side): unknown {
  if (!isRounded(rule, bound) || isExclusive(rule, side)) return bound;
  return wholeBounds(rule, bound, bound)[SIDES.indexOf(side)];
}

function typedDateBound(rule: Rule, bound: Date, side: Side, { zone, precision }: DisplayFormat): string {
  if (precision === "exact" || rule.compare) return exactText(bound.getTime(), zone) ?? show(bound);
  // "After" names the last day that is out, and "before" the first.
  const rounding = !isExclusive(rule, side) ? side : side === "min" ? "max" : "min";
  return wallTimeText(wallTimeWithin(bound.getTime(), rounding, precision, zone), precision) ?? show(bound);
}

/** The format's precision, or a finer one where the value needs it. */
function precisionForValue(value: unknown, { zone, precision }: DisplayFormat): Precision {
  if (!isDate(value) || precision === "exact") return precision;
  const wallTime = zone.wallTimeAt(value.getTime());
  if (zone.startOfDay(Math.floor(wallTime / DAY) * DAY) === value.getTime()) return precision;
  return wallTime % MINUTE === 0 ? "minute" : "exact";
}

/** The format's precision, or a finer one where the range holds no whole day or minute. */
function precisionForRange({ min, max }: Record<Side, unknown>, { zone, precision }: DisplayFormat): Precision {
  if (!isDate(min) || !isDate(max) || min > max || precision === "exact") return precision;
  const holdsOne = (unit: "day" | "minute"): boolean =>
    wallTimeWithin(min.getTime(), "min", unit, zone) <= wallTimeWithin(max.getTime(), "max", unit, zone);
  return holdsOne(precision) ? precision : holdsOne("minute") ? "minute" : "exact";
}
