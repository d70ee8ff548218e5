// Decimal text, read exactly. `Number` rounds without saying so.

/** Exactly `digits` × 10 ** `exponent`. */
export interface Decimal {
  digits: bigint;
  exponent: number;
}

export type Rounding = "floor" | "ceil";

const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;
// Without a cap, a few characters could ask for a number of any size.
const LARGEST_EXPONENT = 1000;

/** Reads plain text such as "-1.5", ".5", "5." and "5e+2", and nothing else. */
export function readDecimal(text: string): Decimal | undefined {
  const parts = DECIMAL.exec(text);
  if (!parts) return undefined;
  const [, sign, whole, fraction = "", power = "0"] = parts;
  const exponent = Number(power) - fraction.length;
  return Math.abs(exponent) > LARGEST_EXPONENT ? undefined : { digits: BigInt(sign + whole + fraction), exponent };
}

/** A whole number is taken exactly, and a fraction as it prints: 0.1 is one tenth. */
export function decimalOf(finite: number | bigint): Decimal {
  const isWhole = typeof finite === "bigint" || Number.isInteger(finite);
  return isWhole ? { digits: BigInt(finite), exponent: 0 } : readDecimal(String(finite))!;
}

/** The number that stands for `decimal`. If there is none, the next one below or above. */
export function numberBeside(decimal: Decimal, way: Rounding): number {
  const nearest = Number(`${decimal.digits}e${decimal.exponent}`);
  const direction = way === "ceil" ? 1 : -1;
  if (!Number.isFinite(nearest)) return nearest * direction > 0 ? nearest : -direction * Number.MAX_VALUE;
  const printsAlike = compareDecimals(readDecimal(String(nearest))!, decimal) === 0;
  if (printsAlike || compareDecimals(decimalOf(nearest), decimal) !== -direction) return nearest;
  if (nearest === 0) return direction * Number.MIN_VALUE;
  // The bits of a float, read as an integer, count the floats from zero.
  const float = new Float64Array([nearest]);
  new BigInt64Array(float.buffer)[0] += BigInt(Math.sign(nearest) * direction);
  return float[0];
}

/** The whole numbers just below and just above. They are the same for one that is whole itself. */
export function wholesAround({ digits, exponent }: Decimal): [floor: bigint, ceiling: bigint] {
  const scale = powerOfTen(Math.abs(exponent));
  if (exponent >= 0) return [digits * scale, digits * scale];
  const [whole, rest] = [digits / scale, digits % scale];
  return [whole - BigInt(rest < 0), whole + BigInt(rest > 0)];
}

/** Negative if `a` is less than `b`, zero if they are equal. */
export function compareDecimals(a: Decimal, b: Decimal): number {
  const least = Math.min(a.exponent, b.exponent);
  const [left, right] = [a, b].map(({ digits, exponent }) => digits * powerOfTen(exponent - least));
  return left < right ? -1 : left > right ? 1 : 0;
}

/** Exact at any size, or nothing for a fraction. "5e2" and "5.0" are whole. */
export function bigintFrom(text: string | undefined): bigint | undefined {
  const decimal = readDecimal(text ?? "");
  if (!decimal) return undefined;
  const [floor, ceiling] = wholesAround(decimal);
  return floor === ceiling ? floor : undefined;
}

function powerOfTen(exponent: number): bigint {
  return BigInt(10) ** BigInt(exponent);
}
