// For MySQL and MariaDB. No column holds NaN or an infinity.
import {
  comparisons,
  decimalText,
  isOneOf,
  isOnWholeStep,
  quoted,
  reachOf,
  remaindersOf,
  sidesOf,
  suitsShortFloats,
  timeText,
  unitsOf,
} from "./dialect.js";
import type { Dialect, FixedRule, Side } from "./dialect.js";
import { textComparisons, UNSAFE } from "./text.js";

export const mysql: Dialect = {
  identifier: (name) => quoted(name, "`"),

  number: (column, rule) => [
    ...sidesOf(rule).flatMap((side) => {
      const subject = suitsShortFloats(side.bound, [6]) ? column : asLoaded(column);
      return comparison(subject, side, Number.isFinite(side.bound) ? String(side.bound) : undefined);
    }),
    ...(rule.step ? [isOnStep(column, rule.step, rule)] : []),
  ],

  bigint: (column, rule) => [
    ...sidesOf(rule).flatMap((side) => comparison(column, side, /^-?\d{1,65}$/.exec(String(side.bound))?.[0])),
    // A DECIMAL may hold fractions.
    rule.base ? isOnWholeStep(column, rule) : divides(BigInt(rule.step ?? 1), column),
  ],

  Date: (column, rule) => [
    ...sidesOf(withoutMicroseconds(rule)).flatMap((side) => comparison(column, side, timeLiteral(side.bound))),
    // Unless the server is set to refuse them, it stores 0000-00-00 and 2030-01-00.
    `MONTH(${column}) > 0 AND DAYOFMONTH(${column}) > 0`,
  ],

  // Even a `_bin` collation ignores spaces at the end.
  string: (column, rule) =>
    textComparisons(column, rule, {
      ordered: (text) => `CAST(CONVERT(${text} USING utf8mb4) AS BINARY)`,
      literal: textLiteral,
    }),

  length: (column, rule) => comparisons(`CHAR_LENGTH(${column})`, rule),
};

/** A bound that has no literal lies beyond all that a column holds, so it allows everything or nothing. */
function comparison(subject: string, { operator, bound }: Side<unknown>, literal: string | undefined): string[] {
  if (literal !== undefined) return [`${subject} ${operator} ${literal}`];
  return operator.startsWith("<") === Number(bound) > 0 ? [] : [`${subject} IS NULL`];
}

/** The value as a driver reads it. That differs from the value itself only in a FLOAT. */
function asLoaded(column: string): string {
  return `CONCAT(${column}) + 0`;
}

/** In MariaDB a negative decimal leaves the remainder -0, which is not equal to 0. */
function divides(divisor: string | bigint, amount: string): string {
  return `ABS(${amount} % ${divisor}) = 0`;
}

/** A column may hold microseconds, which a Date drops: just after an exclusive min would load as that min. */
function withoutMicroseconds(rule: FixedRule<Date>): FixedRule<Date> {
  if (rule.min?.operator !== ">") return rule;
  return { ...rule, min: { operator: ">=", bound: new Date(rule.min.bound.getTime() + 1) } };
}

function timeLiteral(bound: Date): string | undefined {
  const text = timeText(bound.getTime());
  return /^\d/.test(text) ? `TIMESTAMP '${text.replace(/\.000$/, "")}'` : undefined;
}

/** The cast gives a DOUBLE's digits as JavaScript prints them, up to 35 before the point and 30 after. */
function isOnStep(column: string, step: number, rule: FixedRule<number>): string {
  if (step === 1 && !rule.base) return `${column} = FLOOR(${column})`;
  const { units, baseUnits, places } = unitsOf(step, rule.base);
  if (places > 30 || step >= 1e35) throw rule.refuse(`its decimals cannot hold the step ${step}`);
  const decimal = `CAST(${asLoaded(column)} AS DECIMAL(65, 30))`;
  const divisor = decimalText(units, places);
  const remainders = remaindersOf(units, baseUnits).map((each) => decimalText(each, places));
  const onStep = rule.base ? `${decimal} % ${divisor} ${isOneOf(remainders)}` : divides(divisor, decimal);
  const condition = `${asLoaded(column)} = ${decimal} AND ${onStep}`;
  if (reachOf(rule) < 1e35) return condition;
  // A larger number has 17 digits at most, and then 19 zeros or more.
  if (BigInt(10) ** BigInt(19 + places) % units) {
    throw rule.refuse(`it can tell multiples of ${step} only up to 35 digits. Give the rule a min and a max`);
  }
  // So it is a multiple of the step, which is just what another base does not allow.
  return rule.base ? `ABS(${column}) < 1e35 AND ${condition}` : `(ABS(${column}) >= 1e35 OR ${condition})`;
}

/** Hexadecimal means the same in every SQL mode and connection character set. */
function textLiteral(text: string): string {
  if (text.search(UNSAFE) < 0 && !text.includes("'")) return `'${text}'`;
  return `X'${Array.from(new TextEncoder().encode(text), (byte) => byte.toString(16).padStart(2, "0")).join("")}'`;
}
