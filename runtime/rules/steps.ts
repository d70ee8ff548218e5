// The multiples that `step` and `integer` allow. They are judged in decimal, where 0.07 is a multiple of 0.01.
import { readDecimal, type Decimal } from "./decimal.js";
import type { Rule } from "./rule.js";

export type Amount = number | bigint;
export type Rounding = "floor" | "ceil" | "round";

/** A step, worked out once for each rule. */
export interface Grid {
  /** With `integer` folded in. */
  step: Decimal;
  /** The least multiple that is whole. */
  whole: bigint;
  /** The step is `units / scale`. */
  units: number;
  scale: number;
}

// A number tells apart all decimals of up to fifteen digits, and holds powers of ten exactly up to 1e22.
const MOST_EXACT_UNITS = 1e15;
const MOST_EXACT_SCALE = 1e22;

function gridOf(rule: Rule): Grid {
  if (rule.grid) return rule.grid;
  const given = readDecimal(String(rule.step))!;
  const [numerator, denominator] = scaled(given, Math.min(given.exponent, 0));
  const whole = numerator / greatestDivisor(numerator, denominator);
  const step = rule.integer || given.exponent >= 0 ? { digits: whole, exponent: 0 } : given;
  return (rule.grid = { step, whole, units: Number(step.digits), scale: Number(`1e${-step.exponent}`) });
}

/** The number and 1, as whole multiples of 10 ** `unit`. */
function scaled({ digits, exponent }: Decimal, unit: number): [bigint, bigint] {
  const power = (to: number): bigint => BigInt(10) ** BigInt(to - unit);
  return [digits * power(exponent), power(0)];
}

function greatestDivisor(a: bigint, b: bigint): bigint {
  return b ? greatestDivisor(b, a % b) : a;
}

/** The distance between allowed values, if the rule has one. With both `integer` and a step of 0.4, it is 2. */
export function stepOf(rule: Rule): number | undefined {
  if (!rule.step) return rule.integer ? 1 : undefined;
  const { step, whole } = gridOf(rule);
  return rule.kind === "bigint" ? Number(whole) : Number(`${step.digits}e${step.exponent}`);
}

/** Whether `integer` and `step` allow the value. They allow infinity, and have no say in other kinds. */
export function isOnStep(rule: Rule, value: unknown): boolean {
  if (!rule.step) return !rule.integer || typeof value !== "number" || Math.round(value) === value;
  const { units, scale, whole } = gridOf(rule);
  if (typeof value === "bigint") return !(value % whole);
  if (typeof value !== "number" || !Number.isFinite(value)) return true;
  const count = Math.round(value * scale);
  if (Math.abs(count) < MOST_EXACT_UNITS && scale <= MOST_EXACT_SCALE)
    return count / scale === value && count % units === 0;
  const [amount, step] = inCommonUnits(rule, value);
  return !(amount % step);
}

function inCommonUnits(rule: Rule, value: Amount): [amount: bigint, step: bigint, unit: number] {
  const { step, whole } = gridOf(rule);
  if (typeof value === "bigint") return [value, whole, 0];
  const given = readDecimal(String(value))!;
  const unit = Math.min(given.exponent, step.exponent, 0);
  return [scaled(given, unit)[0], scaled(step, unit)[0], unit];
}

/** The multiple at or beside `value`. With `passing`, a value that is one itself gives the next. Halves round up. */
export function toMultiple<Value extends Amount>(rule: Rule, value: Value, way: Rounding, passing?: boolean): Value {
  if (typeof value === "number" && !(rule.step && Number.isFinite(value))) {
    if (!passing) return Math[way](value) as Value;
    return (way === "ceil" ? Math.floor(value) + 1 : Math.ceil(value) - 1) as Value;
  }
  const [amount, step, unit] = inCommonUnits(rule, value);
  const past = ((amount % step) + step) % step;
  const isUp = way === "round" ? past + past >= step : way === "ceil" && (past > 0 || passing);
  const multiple = amount - past + (isUp ? step : passing && !past ? -step : BigInt(0));
  return (typeof value === "bigint" ? multiple : Number(`${multiple}e${unit}`)) as Value;
}

/** Whether values of this one's kind must be rounded. A bigint is whole already. */
export function isRounded(rule: Rule, value: unknown): value is Amount {
  return typeof value === "number" ? Boolean(rule.integer || rule.step) : typeof value === "bigint" && !!rule.step;
}
