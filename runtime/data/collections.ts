// What a `@Range.nested` member holds: one child, or arrays, records and Maps of them.
import type { AnyObject } from "../install/properties.js";
import { isArray } from "../rules/kinds.js";
import { show } from "../rules/show.js";
import type { Collection } from "./facts.js";
import { attempt, Misuse } from "./misuse.js";
import { isRecord, valueIn, whatCame } from "./records.js";
import { hasRanges, tableOf, type Nested, type Table } from "./table.js";

export const MAX_DEPTH = 100;
/** For raw data. It leaves room for the deepest children that are allowed, each inside an array. */
export const MAX_NESTING = 256;

/** The class of a nested member's children. Throws if it has no ranges, as the member would then check nothing. */
export function childClassOf(nested: Nested): object {
  const child = nested.child();
  if (typeof child === "function" && hasRanges(child)) return child;
  const found = typeof child === "function" ? `${child.name}, which has no ranges` : whatCame(child);
  throw new Misuse(`@Range.nested on ${nested.member} needs a class with ranges, but its function gave ${found}.`);
}

export function childTableOf(nested: Nested): Table {
  return tableOf(childClassOf(nested));
}

/** What belongs `level` collections deep in the member, or nothing where a child does. */
export function collectionAt(nested: Nested, level: number, isList: boolean): Collection | undefined {
  const written = nested.collection?.[level] ?? (level === 0 && nested.isArray ? "array" : undefined);
  const mayBeArray = nested.takesArrays || (level === 0 && nested.isArray === undefined);
  return written ?? (mayBeArray && isList ? "array" : undefined);
}

/** The items of a collection, and their keys unless it is an array. */
export interface Items {
  values: readonly unknown[];
  keys?: readonly unknown[] | undefined;
}

/** Nothing if `held` is not such a collection. A JSON object may stand for a Map. */
export function itemsOf(collection: Collection, held: unknown): Items | undefined {
  if (collection === "array") return isArray(held) ? { values: held } : undefined;
  if (collection === "map" && isMap(held)) return { values: [...held.values()], keys: [...held.keys()] };
  if (!isRecord(held)) return undefined;
  const keys = Object.keys(held);
  return { keys, values: keys.map((key) => valueIn(held, key)) };
}

/** MobX's are no instances of Map, but have its tag. */
export function isMap(value: unknown): value is Map<unknown, unknown> {
  return attempt(() => (value as AnyObject)[Symbol.toStringTag] === "Map" || value instanceof Map) ?? false;
}

/** Stands for an item that `fillCollection` skips. */
export const LEFT_OUT = /* @__PURE__ */ Symbol("left out");

export function emptyCollection(collection: Collection): object {
  return collection === "array" ? [] : collection === "map" ? new Map() : {};
}

export function fillCollection(empty: object, { keys, values }: Items): object {
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    if (value === LEFT_OUT) continue;
    if (!keys) (empty as unknown[]).push(value);
    else if (empty instanceof Map) empty.set(keys[index], value);
    // An assignment would take the key "__proto__" for the prototype.
    else
      Object.defineProperty(empty, keys[index] as string, {
        value,
        writable: true,
        enumerable: true,
        configurable: true,
      });
  }
  return empty;
}

/** A Map may have keys of any type. */
export function pathKeyOf(key: unknown): string | number {
  return typeof key === "number" || typeof key === "string" ? key : show(key);
}

/** `held` with each child replaced, and a real Map where one belongs. What has the wrong shape stays as it is. */
export function mapChildren(nested: Nested, held: unknown, replace: (child: AnyObject) => object, level = 0): unknown {
  const collection = collectionAt(nested, level, isArray(held));
  if (!collection) return isRecord(held) ? replace(held) : held;
  const items = itemsOf(collection, held);
  if (!items) return held;
  const values = items.values.map((item) => mapChildren(nested, item, replace, level + 1));
  const isSame =
    values.every((value, index) => value === items.values[index]) && isMap(held) === (collection === "map");
  return isSame ? held : fillCollection(emptyCollection(collection), { keys: items.keys, values });
}
