// Any column may hold any type, so each kind tests the type too. No expression has "),": TypeORM reads a
// constraint back only as far as that.
import {
  comparisons,
  isOneOf,
  isOnWholeStep,
  LAST_TIME,
  quoted,
  reachOf,
  remaindersOf,
  sidesOf,
  unitsOf,
} from "./dialect.js";
import type { Dialect, FixedRule } from "./dialect.js";
import { textComparisons, UNSAFE } from "./text.js";

export const sqlite: Dialect = {
  // In double quotes, a name that no column has would be taken for text.
  identifier: (name) => quoted(name, "`"),

  number: (column, rule) => [
    `typeof(${column}) IN ('integer', 'real', 'null')`,
    ...comparisons(column, rule, numberLiteral),
    ...(rule.step ? [isOnStep(column, rule.step, rule)] : []),
  ],

  bigint: (column, rule) => [
    `typeof(${column}) IN ('integer', 'null')`,
    // Past 64 bits a literal is rounded, perhaps onto the last integer.
    ...comparisons(column, rule, (bound) =>
      BigInt.asIntN(64, bound) === bound ? String(bound) : bound < 0 ? "-1e19" : "1e19",
    ),
    ...(rule.step && rule.step > 1
      ? [
          rule.step < 2 ** 63
            ? isOnWholeStep(column, rule)
            : `${column} ${isOneOf(remaindersOf(BigInt(rule.step), BigInt(rule.base)))}`,
        ]
      : []),
  ],

  Date(column, { min, max }) {
    const first = min ? min.bound.getTime() + Number(min.operator === ">") : -LAST_TIME;
    const last = max ? max.bound.getTime() - Number(max.operator === "<") : LAST_TIME;
    const time =
      `CASE WHEN typeof(${column}) <> 'text' THEN ${column} ` +
      `WHEN ${column} LIKE '____-__-__%' THEN round((julianday(${column}) - 2440587.5) * 86400000) END`;
    return [`(${column} IS NULL OR (${time} BETWEEN ${first} AND ${last}) IS 1)`];
  },

  string(column, rule) {
    if (sidesOf(rule).some(({ bound }) => bound.includes("\0"))) throw rule.refuse("its text functions stop at U+0000");
    return [
      `typeof(${column}) IN ('text', 'null')`,
      // The cast keeps a numeric column from turning the bound "10" into a number.
      ...textComparisons(column, rule, {
        ordered: (text) => `CAST(${text} AS TEXT) COLLATE BINARY`,
        literal: textLiteral,
      }),
    ];
  },

  length: (column, rule) => [
    `typeof(${column}) IN ('text', 'null')`,
    // `length` stops counting at U+0000, which would let text of any size in.
    `instr(${column}, char(0)) = 0`,
    ...comparisons(`length(${column})`, rule),
  ],
};

/** SQLite may read a long literal as the next number along, so that is written as arithmetic, which is exact. */
function numberLiteral(value: number): string {
  if (!Number.isFinite(value)) return value < 0 ? "-9e999" : "9e999";
  if (Number.isSafeInteger(value)) return String(value);
  const { units, places } = unitsOf(value);
  if (places <= 15 && Math.abs(Number(units)) < 1e15) return places <= 4 ? String(value) : `${units} / 1e${places}`;

  let [mantissa, shift] = [value, 0];
  for (; !Number.isInteger(mantissa); shift--) mantissa *= 2;
  for (; !Number.isSafeInteger(mantissa); shift++) mantissa /= 2;
  let text = `CAST(${mantissa} AS REAL)`;
  for (let left = Math.abs(shift); left > 0; left -= 62)
    text += ` ${shift < 0 ? "/" : "*"} (1 << ${Math.min(left, 62)})`;
  return text;
}

/** There are no decimals here. A multiple is the float that comes of dividing a whole count of units. */
function isOnStep(column: string, step: number, rule: FixedRule<number>): string {
  if (step === 1 && !rule.base) return `${column} = round(${column})`;
  const { units, baseUnits, places } = unitsOf(step, rule.base);
  if (places > 15) throw rule.refuse(`it has no decimal type, and the step ${step} has more than 15 places`);
  const scale = `1e${places}`;
  if (Math.max(reachOf(rule), step) * Number(scale) <= (places > 0 ? 1e15 : 2 ** 53)) {
    const count = places > 0 ? `round(${column} * ${scale})` : `round(${column})`;
    const isWhole = `${column} = ${count}${places > 0 ? ` / ${scale}` : ""}`;
    return units > 1 ? `${isWhole} AND ${count} % ${units} ${isOneOf(remaindersOf(units, baseUnits))}` : isWhole;
  }
  if (units > 1) {
    throw rule.refuse(
      `it has no decimal type, so it can tell multiples of ${step} only up to 15 digits. ` +
        `Give the rule a min and a max within ±1e${15 - places}`,
    );
  }
  // From here on floats lie a step or more apart, so each is the nearest to some multiple.
  const coarse = 2 ** Math.ceil(52 + Math.log2(step));
  // The fraction is scaled alone, as the whole product would be rounded.
  const whole = `CAST(${column} AS INTEGER)`;
  const count = `${whole} * ${scale} + round((${column} - ${whole}) * ${scale})`;
  return `(${column} NOT BETWEEN -${coarse} AND ${coarse} OR ${column} = (${count}) / ${scale})`;
}

function textLiteral(text: string): string {
  const plain = quoted(text, "'");
  const escaped = plain.replace(UNSAFE, (character) => `' || char(${character.codePointAt(0)}) || '`);
  return escaped === plain ? plain : `(${escaped})`;
}
