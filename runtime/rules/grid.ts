// The multiples of a step. They are judged in decimal, where 0.07 is a multiple of 0.01.
import { readDecimal, type Decimal } from "./decimal.js";

export type Amount = number | bigint;
export type Rounding = "floor" | "ceil" | "round";

/** Its methods take finite values. */
export interface Grid {
  /** The distance between allowed numbers, and between allowed bigints. */
  steps: [number, bigint];
  has(value: Amount): boolean;
  /** The multiple at or beside `value`. With `passing`, a value that is one itself gives the next. Halves round up. */
  near(value: Amount, way: Rounding, passing?: boolean): Amount;
}

// A number tells apart all decimals of up to fifteen digits, and holds powers of ten exactly up to 1e22.
const MOST_EXACT_UNITS = 1e15;
const MOST_EXACT_SCALE = 1e22;

/** With `integer`, a step of 0.4 allows the multiples of 2. */
export function gridOf(given: number, integer: boolean | undefined): Grid {
  const written = readDecimal(String(given))!;
  const [numerator, denominator] = inCommonUnits(written, { digits: BigInt(1), exponent: 0 });
  const whole = numerator / greatestDivisor(numerator, denominator);
  const step = integer || written.exponent >= 0 ? { digits: whole, exponent: 0 } : written;
  const [units, scale] = [Number(step.digits), Number(`1e${-step.exponent}`)];

  function exactly(value: Amount): [amount: bigint, step: bigint, exponent: number] {
    return typeof value === "bigint" ? [value, whole, 0] : inCommonUnits(readDecimal(String(value))!, step);
  }

  return {
    steps: [Number(`${step.digits}e${step.exponent}`), whole],
    has(value) {
      const count = typeof value === "number" ? Math.round(value * scale) : Infinity;
      if (Math.abs(count) < MOST_EXACT_UNITS && scale <= MOST_EXACT_SCALE)
        return count / scale === value && count % units === 0;
      const [amount, distance] = exactly(value);
      return !(amount % distance);
    },
    near(value, way, passing) {
      const [amount, distance, exponent] = exactly(value);
      const past = ((amount % distance) + distance) % distance;
      const isUp = way === "round" ? past + past >= distance : way === "ceil" && (past > 0 || passing);
      const multiple = amount - past + (isUp ? distance : passing && !past ? -distance : BigInt(0));
      return typeof value === "bigint" ? multiple : Number(`${multiple}e${exponent}`);
    },
  };
}

/** Both numbers as whole multiples of one power of ten. */
function inCommonUnits(a: Decimal, b: Decimal): [a: bigint, b: bigint, exponent: number] {
  const unit = Math.min(a.exponent, b.exponent);
  const count = ({ digits, exponent }: Decimal): bigint => digits * BigInt(10) ** BigInt(exponent - unit);
  return [count(a), count(b), unit];
}

function greatestDivisor(a: bigint, b: bigint): bigint {
  return b ? greatestDivisor(b, a % b) : a;
}
