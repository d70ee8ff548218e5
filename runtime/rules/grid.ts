// The values that a step allows. They are judged in decimal, where 0.07 is a multiple of 0.01.
import { readDecimal, type Decimal } from "./decimal.js";

export type Amount = number | bigint;
export type Rounding = "floor" | "ceil" | "round";

/** The base plus each whole multiple of the step. Its methods take finite values. */
export interface Grid {
  /** The distance between allowed numbers, and between allowed bigints. */
  steps: [number, bigint];
  has(value: Amount): boolean;
  /** The allowed value at or beside `value`. With `passing`, an allowed one gives the next. Halves round up. */
  near(value: Amount, way: Rounding, passing?: boolean): Amount;
}

// A number tells apart all decimals of up to fifteen digits, and holds powers of ten exactly up to 1e22.
const MOST_EXACT_UNITS = 1e15;
const MOST_EXACT_SCALE = 1e22;

/** With `integer`, a step of 0.4 allows the multiples of 2. With `integer`, and for bigints, the base must be whole. */
export function gridOf(given: number, integer: boolean | undefined, base = 0): Grid {
  const [[numerator, denominator]] = inCommonUnits(given, 1);
  const whole = numerator / greatestDivisor(numerator, denominator);
  const step = integer ? whole : given;
  const [counts, unit] = inCommonUnits(step, base);
  const [stepUnits, baseUnits] = counts.map(Number);
  const scale = Number(`1e${-unit}`);
  const isExactInFloats = scale <= MOST_EXACT_SCALE && Math.abs(baseUnits) < MOST_EXACT_UNITS;

  /** The value, the step, and how far the value is past an allowed one, in units of 10 ** `exponent`. */
  function exactly(value: Amount): [amount: bigint, step: bigint, past: bigint, exponent: number] {
    const [[amount, distance, origin], exponent] = inCommonUnits(value, typeof value === "bigint" ? whole : step, base);
    return [amount, distance, modulo(amount - origin, distance), exponent];
  }

  return {
    steps: [Number(step), whole],
    has(value) {
      const count = typeof value === "number" ? Math.round(value * scale) : Infinity;
      if (Math.abs(count) < MOST_EXACT_UNITS && isExactInFloats)
        return count / scale === value && (count - baseUnits) % stepUnits === 0;
      return !exactly(value)[2];
    },
    near(value, way, passing) {
      const [amount, distance, past, exponent] = exactly(value);
      const isUp = way === "round" ? past + past >= distance : way === "ceil" && (past > 0 || passing);
      const allowed = amount - past + (isUp ? distance : passing && !past ? -distance : BigInt(0));
      return typeof value === "bigint" ? allowed : Number(`${allowed}e${exponent}`);
    },
  };
}

/** Finite numbers, as they print, as whole multiples of 10 ** `exponent`, which is at most 1. */
export function inCommonUnits(...amounts: Amount[]): [counts: bigint[], exponent: number] {
  const decimals = amounts.map((amount) => readDecimal(String(amount))!);
  const unit = Math.min(0, ...decimals.map(({ exponent }) => exponent));
  return [decimals.map(({ digits, exponent }: Decimal) => digits * BigInt(10) ** BigInt(exponent - unit)), unit];
}

/** The remainder that is never negative. */
export function modulo(amount: bigint, divisor: bigint): bigint {
  return ((amount % divisor) + divisor) % divisor;
}

function greatestDivisor(a: bigint, b: bigint): bigint {
  return b ? greatestDivisor(b, a % b) : a;
}
