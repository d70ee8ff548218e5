// A form sends a list as numbered rows: `lines[2].qty` gives { lines: { 2: { qty } } }.
import type { AnyObject } from "../install/properties.js";
import { quote } from "../rules/show.js";
import { isPlainObject, valueIn } from "./records.js";

const submittedIndexes = /* @__PURE__ */ new WeakMap<readonly unknown[], number[]>();

function isIndex(key: string): boolean {
  return /^(0|[1-9]\d{0,14})$/.test(key);
}

/** Numbered rows as an array, in order and without gaps. Anything else comes back as it is. */
export function listOfRows(held: unknown): unknown {
  const keys = isPlainObject(held) ? Object.keys(held) : [];
  if (keys.length === 0 || !keys.every(isIndex)) return held;
  const indexes = keys.map(Number).sort((a, b) => a - b);
  const list = indexes.map((index) => valueIn(held as AnyObject, index));
  submittedIndexes.set(list, indexes);
  return list;
}

/** The index under which each element came, if `list` was made of rows. */
export function indexesOf(list: unknown): number[] | undefined {
  return submittedIndexes.get(list as unknown[]);
}

/** What follows a member's name where `listOfRows` could make no list of its rows. */
export function badRowsText(held: unknown): string | undefined {
  const key = isPlainObject(held) ? Object.keys(held).find((each) => !isIndex(each)) : undefined;
  return key === undefined ? key : `must have rows that are numbered 0, 1, 2 and so on, not ${quote(key)}`;
}
