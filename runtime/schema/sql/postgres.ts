import { quote } from "../../rules/show.js";
import {
  comparisons,
  decimalText,
  isOneOf,
  isOnWholeStep,
  LAST_TIME,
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

const DAY = 86_400_000;
const FIRST_TIME = /* @__PURE__ */ Date.UTC(-4712, 0, 1);

export const postgres: Dialect = {
  identifier: (name) => quoted(name, '"'),

  number(column, rule) {
    // The value as a driver reads it. A direct cast would round a float to 15 digits.
    const decimal = `${column}::text::numeric`;
    const conditions = sidesOf(rule).map(({ operator, bound }) => {
      if (!Number.isFinite(bound)) return `${column} ${operator} '${bound}'::float8`;
      return `${suitsShortFloats(bound, [6, 7, 8, 9]) ? column : decimal} ${operator} ${bound}`;
    });
    // NaN sorts above everything, so any max keeps it out.
    if (!rule.max) conditions.push(`${column} <> 'NaN'::numeric`);
    if (rule.step === 1 && !rule.base) conditions.push(`${column} = floor(${column})`);
    else if (rule.step) {
      const { units, baseUnits, places } = unitsOf(rule.step, rule.base);
      const remainders = remaindersOf(units, baseUnits).map((each) => decimalText(each, places));
      // The remainder of an infinity is NaN.
      if (reachOf(rule) === Infinity) remainders.push("'NaN'");
      conditions.push(`${decimal} % ${rule.step} ${isOneOf(remainders)}`);
    }
    return conditions;
  },

  // A `numeric` also holds fractions, NaN and infinities, which all leave a remainder.
  bigint: (column, rule) => [...comparisons(column, rule), isOnWholeStep(column, rule)],

  Date: (column, rule) => [
    rule.min ? timeComparison(column, rule.min, rule) : `${column} > '-infinity'`,
    timeComparison(column, rule.max ?? { operator: "<=", bound: new Date(LAST_TIME) }, rule),
  ],

  string(column, rule) {
    if (sidesOf(rule).some(({ bound }) => bound.includes("\0"))) throw rule.refuse("its text cannot hold U+0000");
    return textComparisons(column, rule, { ordered: (text) => `${text}::text COLLATE "C"`, literal: textLiteral });
  },

  length: (column, rule) => comparisons(`char_length(${column})`, rule),
};

/** The literal has no type, so it takes the column's, and the session's time zone plays no part. */
function timeComparison(column: string, { operator, bound }: Side<Date>, rule: FixedRule<Date>): string {
  const time = bound.getTime();
  if (time < FIRST_TIME) throw rule.refuse(`its times begin in 4713 BC, after the bound ${quote(bound)}`);
  // A column holds microseconds, which a Date drops: just after the bound would load as the bound.
  if (operator === ">") return `${column} > ${timeLiteral(time, "999")}`;
  if (operator === "<=" || time % DAY === 0) return `${column} ${operator} ${timeLiteral(time)}`;
  // A `date` drops the literal's time of day, which leaves only `>` and `<=` right.
  return `${column} ${operator === ">=" ? ">" : "<="} ${timeLiteral(time - 1, "999")}`;
}

function timeLiteral(time: number, microseconds = ""): string {
  const year = new Date(time).getUTCFullYear();
  const text = timeText(time).replace(/^[+-]?\d+/, String(year > 0 ? year : 1 - year).padStart(4, "0"));
  return `'${(text + microseconds).replace(/\.000$/, "")}+00${year > 0 ? "" : " BC"}'`;
}

function textLiteral(text: string): string {
  const escaped = text.replace(UNSAFE, (character) => {
    const code = character.codePointAt(0)!.toString(16);
    return character.length === 1 ? `\\u${code.padStart(4, "0")}` : `\\U${code.padStart(8, "0")}`;
  });
  return (escaped === text ? "" : "E") + quoted(escaped, "'");
}
