// Converts a row to the kind of one member: number, bigint, Date or string.
import { numberBeside, wholesAround, type Rounding } from "../rules/decimal.js";
import { isDate } from "../rules/kinds.js";
import { quote } from "../rules/show.js";
import type { Rule } from "../rules/rule.js";
import type { Kind } from "../types.js";
import type { FiniteLimit } from "./limit.js";
import { rowError, type Row, type Side } from "./rows.js";

export type ResolvedBounds = Record<Side, unknown>;

/** All that a member's limits depend on, but for its kind. */
export type Member = Pick<Rule, "exclusiveMin" | "exclusiveMax" | "compare">;

export type PlainKind = Exclude<Kind, "custom">;

/** Gives nothing for a limit of another kind. */
type Conversion = (limit: FiniteLimit, way: Rounding, member: Member) => unknown;

const whole = ({ exact }: FiniteLimit, way: Rounding): bigint => wholesAround(exact)[way === "floor" ? 0 : 1];

const CONVERSIONS: Record<PlainKind, Conversion> = {
  number: (limit, way) => (limit.sort === "amount" ? numberBeside(limit.exact, way) : undefined),
  bigint: (limit, way) => (limit.sort === "amount" ? whole(limit, way) : undefined),
  Date: (limit, way) => (limit.sort === "date" ? new Date(Number(whole(limit, way))) : undefined),
  // `<` puts dates in order, but "9" after "10".
  string: ({ sort, given, text }, _, { compare }) => ((sort === "date" ? !isDate(given) : compare) ? text : undefined),
};

/** Throws, naming the row, if it is of another kind or no value of this kind lies within it. */
export function inKind(row: Row, kind: PlainKind, member: Member = {}): ResolvedBounds {
  const noun = kind === "string" && !member.compare ? "a string without compare" : `a ${kind}`;
  const { min, max } = mapSides((side) => {
    const limit = row[side];
    if (kind === "number" && limit?.sort === "infinity") return limit.value;
    return convertSide(row, side, noun, (finite) => CONVERSIONS[kind](finite, roundingOf(side, member), member));
  });
  if (kind !== "string" && min !== null && max !== null && (min as number) > (max as number)) {
    throw rowError(row.name, `leaves no ${kind} between ${quote(row.min!.given)} and ${quote(row.max!.given)}`);
  }
  return { min, max };
}

export function mapSides(boundAt: (side: Side) => unknown): ResolvedBounds {
  return { min: boundAt("min"), max: boundAt("max") };
}

/** An infinity on its own side is open. `noun` names what the row must bound. */
export function convertSide(row: Row, side: Side, noun: string, convert: (limit: FiniteLimit) => unknown): unknown {
  const limit = row[side];
  if (!limit || (limit.sort === "infinity" && limit.value > 0 === (side === "max"))) return null;
  const bound = limit.sort === "infinity" ? undefined : convert(limit);
  if (bound === undefined)
    throw rowError(row.name, `has the ${side} ${quote(limit.given)}, which cannot bound ${noun}`);
  return bound;
}

/** An inclusive bound rounds inwards and an exclusive one outwards: above 0.5 is above 0n, not above 1n. */
function roundingOf(side: Side, { exclusiveMin, exclusiveMax }: Member): Rounding {
  return (side === "min" ? !exclusiveMin : exclusiveMax) ? "ceil" : "floor";
}

/** The kind to give a row when there is no member to convert it for. */
export function ownKind({ min, max }: Row): PlainKind {
  const finite = [min, max].filter((limit) => limit !== null).filter(({ sort }) => sort !== "infinity");
  if (finite[0]?.sort === "date") return "Date";
  return finite.length > 0 && finite.every(({ given }) => typeof given === "bigint") ? "bigint" : "number";
}
