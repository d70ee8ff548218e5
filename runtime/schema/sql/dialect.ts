// What each dialect is given, and the parts that they share.
import { readDecimal } from "../../rules/decimal.js";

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
 * yet loads it as 0.1, which must pass a max of 0.1. It prints with the first of `precisions` that reads back, or the last.
 */
export function suitsShortFloats(bound: number, precisions: number[]): boolean {
  const held = Math.fround(bound);
  const printed = precisions.map((digits) => Number(held.toPrecision(digits)));
  const loaded = printed.find((value) => Math.fround(value) === held) ?? printed[printed.length - 1];
  return Math.sign(held - bound) === Math.sign(loaded - bound);
}

/** A step as `units` of its last decimal place: 0.25 is 25 units at 2 places. */
export function unitsOf(step: number): { units: bigint; places: number } {
  const { digits, exponent } = readDecimal(String(step))!;
  return { units: digits * BigInt(10) ** BigInt(Math.max(exponent, 0)), places: Math.max(-exponent, 0) };
}

/** "2030-01-31 08:00:00.000", in UTC. A year may have a sign and six digits. */
export function timeText(time: number): string {
  return new Date(time).toISOString().replace("T", " ").slice(0, -1);
}
