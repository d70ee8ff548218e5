// What each dialect is given, and the parts that they share.
import { inCommonUnits, modulo } from "../../rules/grid.js";

export type Operator = ">=" | ">" | "<=" | "<";

/** One closed side of a rule. */
export interface Side<Value> {
  operator: Operator;
  bound: Value;
}

/** A rule whose bounds never change. */
export interface FixedRule<Value> {
  min: Side<Value> | undefined;
  max: Side<Value> | undefined;
  /** With `integer` folded in. */
  step: number | undefined;
  /** Where the steps count from. It is 0 wherever 0 is on the step. */
  base: number;
  /** The error for what the dialect cannot state. */
  refuse(why: string): Error;
}

/** Conditions that must all hold. None is false for NULL, and none is NULL for another value. */
type Conditions<Value> = (column: string, rule: FixedRule<Value>) => string[];

/** The column's type is not known, so each kind's conditions hold for every type that is used to store it. */
export interface Dialect {
  identifier(name: string): string;
  number: Conditions<number>;
  bigint: Conditions<bigint>;
  Date: Conditions<Date>;
  string: Conditions<string>;
  /** For the length of text, in code points. Its bounds are whole. */
  length: Conditions<number>;
}

/** The latest time that a Date can hold. */
export const LAST_TIME = 8.64e15;

export function quoted(text: string, mark: string): string {
  return mark + text.split(mark).join(mark + mark) + mark;
}

export function sidesOf<Value>({ min, max }: FixedRule<Value>): Side<Value>[] {
  return [min, max].filter((side) => side !== undefined);
}

export function comparisons<Value>(
  subject: string,
  rule: FixedRule<Value>,
  literal: (bound: Value) => string = String,
): string[] {
  return sidesOf(rule).map(({ operator, bound }) => `${subject} ${operator} ${literal(bound)}`);
}

/** The size of the largest number that the bounds allow. */
export function reachOf({ min, max }: FixedRule<number>): number {
  return min && max ? Math.max(Math.abs(min.bound), Math.abs(max.bound)) : Infinity;
}

/**
 * True if a four-byte float column may be compared with `bound` as it is. Such a column holds 0.1 as a little more,
 * yet loads it as 0.1, which must pass a max of 0.1.
 * The database prints it with the first of `precisions` that reads back as the same float, or else the last.
 */
export function suitsShortFloats(bound: number, precisions: number[]): boolean {
  const held = Math.fround(bound);
  const printed = precisions.map((digits) => Number(held.toPrecision(digits)));
  const loaded = printed.find((value) => Math.fround(value) === held) ?? printed[printed.length - 1];
  return Math.sign(held - bound) === Math.sign(loaded - bound);
}

/** A step and its base as `units` of their last decimal place: 0.25 is 25 units at 2 places. */
export function unitsOf(step: number, base = 0): { units: bigint; baseUnits: bigint; places: number } {
  const [[units, baseUnits], exponent] = inCommonUnits(step, base);
  return { units, baseUnits, places: Math.abs(exponent) };
}

/** What SQL's `%` leaves of a value that is on the step. It keeps the value's sign: odd numbers leave 1 or -1. */
export function remaindersOf(step: bigint, base: bigint): bigint[] {
  const remainder = modulo(base, step);
  return remainder ? [remainder, remainder - step] : [remainder];
}

/** "= 0", or "IN (1, -1)". */
export function isOneOf(literals: (string | bigint)[]): string {
  return literals.length === 1 ? `= ${literals[0]}` : `IN (${literals.join(", ")})`;
}

/** 25 units at 2 places are "0.25". */
export function decimalText(units: bigint, places: number): string {
  if (units < 0) return `-${decimalText(-units, places)}`;
  const digits = String(units).padStart(places + 1, "0");
  return places > 0 && units ? `${digits.slice(0, -places)}.${digits.slice(-places)}` : String(units);
}

/** The condition that a whole number is on the step. */
export function isOnWholeStep(column: string, { step = 1, base }: FixedRule<bigint>): string {
  return `${column} % ${BigInt(step)} ${isOneOf(remaindersOf(BigInt(step), BigInt(base)))}`;
}

/** "2030-01-31 08:00:00.000", in UTC. A year may have a sign and six digits. */
export function timeText(time: number): string {
  return new Date(time).toISOString().replace("T", " ").slice(0, -1);
}
