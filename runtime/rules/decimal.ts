// Decimal text, read exactly. `Number` rounds without saying so.

/** Exactly `digits` × 10 ** `exponent`. */
export interface Decimal {
  digits: bigint;
  exponent: number;
}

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
