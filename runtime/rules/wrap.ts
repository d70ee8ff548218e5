// The option `wrap`: the range is a circle, on which `max` is the same point as `min`.
import { inCommonUnits, modulo, type Amount } from "./grid.js";
import type { Rule, Wrapping } from "./rule.js";
import { quote } from "./show.js";
import { isRounded, stepOf, toMultiple } from "./steps.js";

export const wrapping: Wrapping = { boundsError, wrap };

function isFiniteAmount(value: unknown): value is Amount {
  return typeof value === "bigint" || Number.isFinite(value);
}

function boundsError(rule: Rule, min: unknown, max: unknown): Error | undefined {
  const got = (): string => `got min ${quote(min)} and max ${quote(max)}`;
  if (![min, max].every((bound) => bound === undefined || isFiniteAmount(bound)))
    return new TypeError(`${rule.path}: wrap needs two finite bounds, ${got()}`);
  if (isRounded(rule, min) && isFiniteAmount(max) && !spansWholeSteps(rule, min, max))
    return new Error(`${rule.path}: with wrap, max - min must be a multiple of ${stepOf(rule)}, ${got()}`);
  return undefined;
}

function spansWholeSteps({ grid }: Rule, min: Amount, max: Amount): boolean {
  if (!grid && Number.isInteger(min) && Number.isInteger(max)) return true;
  const [[start, end, step]] = inCommonUnits(min, max, grid?.steps[typeof min === "bigint" ? 1 : 0] ?? 1);
  return !((end - start) % step);
}

/** Gives NaN where there is no such value: for an infinite one, and for bounds that make no circle. */
function wrap(rule: Rule, value: Amount, min: Amount, max: Amount): Amount {
  if (!isFiniteAmount(value) || !isFiniteAmount(min) || !isFiniteAmount(max) || min >= max) return NaN;
  const rounded = isRounded(rule, value) ? toMultiple(rule, value, "round") : value;
  if (typeof rounded === "number" && !rule.grid) return wrapFloat(rounded, min as number, max as number, rule.integer);
  if (!isFiniteAmount(rounded)) return NaN;
  const [[amount, start, end], exponent] = inCommonUnits(rounded, min, max);
  const wrapped = start + modulo(amount - start, end - start);
  return typeof value === "bigint" ? wrapped : Number(`${wrapped}e${exponent}`);
}

function wrapFloat(value: number, min: number, max: number, isWhole: boolean | undefined): number {
  // 4.1 - 0.1 is not quite 4.
  const span = isWhole ? Math.round(max - min) : max - min;
  // `%` is exact at any size, where `value - min` would lose the low digits of a huge value.
  const rest = value % span;
  const wrapped = rest - span * Math.floor((rest - min) / span);
  // -1e-20 + 360 rounds to 360, which is out. Adding zero turns -0 into 0.
  return (wrapped >= min && wrapped < max ? wrapped : min) + 0;
}
