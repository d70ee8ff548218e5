// What reading or writing one name does on an object: its descriptor, read in the light of its class's facts.
import { isWovenField } from "../../install/properties.js";
import { ANYTHING, entryOf } from "../../data/facts.js";
import type { BoundFunction } from "../../rules/rule.js";
import { namesReadBy, type Table } from "../../data/table.js";

export interface Member {
  /** `"stored"` only holds a value, or is absent. `"computed"` is a method, a lone getter or `constructor`. */
  form: "stored" | "setter" | "computed";
  descriptor?: PropertyDescriptor | undefined;
  /** The other members that reading it reads. */
  reads: readonly string[];
  /** The field in which its setter keeps a value just as it is given. */
  backing?: string | undefined;
  /** The members that its setter writes, apart from `backing`. */
  writes: readonly string[];
  /** Writing it does nothing but store the value. */
  isPure: boolean;
}

const NONE: readonly string[] = [];
const UNTOLD: readonly string[] = [ANYTHING];
export const STORED: Member = { form: "stored", reads: NONE, writes: NONE, isPure: true };

/** `base` is an instance, or the prototype of a class that has `table`. */
export function memberOf(table: Table, base: object, isInstance: boolean, key: PropertyKey): Member {
  let holder: object | null = base;
  let descriptor: PropertyDescriptor | undefined;
  while (holder && !(descriptor = Object.getOwnPropertyDescriptor(holder, key))) holder = Object.getPrototypeOf(holder);
  if (key === "constructor") return { ...STORED, form: "computed", descriptor };
  if (!holder || !descriptor || isWovenField(descriptor)) return STORED;

  const isOwn = isInstance && holder === base;
  const level = table.levels.get(holder);
  const name = String(key);
  const reads = entryOf(level?.reads, name) ?? UNTOLD;
  if ("value" in descriptor) {
    if (typeof descriptor.value !== "function") return STORED;
    if (!isOwn) return { ...STORED, form: "computed", descriptor, reads };
    // A function in a field is bound to the instance itself, and may have been replaced.
    const written = [...table.levels.values()].flatMap((each) => entryOf(each.reads, name) ?? []);
    return { ...STORED, reads: [ANYTHING, ...written] };
  }
  // MobX covers a getter with one that remembers its result, which would not see the proposed state.
  const covered = isOwn ? memberOf(table, Object.getPrototypeOf(base), false, key) : undefined;
  if (covered?.form === "computed" && covered.descriptor?.get) return covered;
  if (!descriptor.set) return { ...STORED, form: "computed", descriptor, reads };

  const backing = entryOf(level?.stores, name);
  const isGenerated = (isOwn ? table : level)?.rules.some((rule) => rule.member === name && !rule.ownSetter);
  if (isGenerated || backing === name) return STORED;
  const writes = entryOf(level?.writes, name);
  const isPure = backing !== undefined && !writes;
  return { form: "setter", descriptor, reads, backing, writes: writes ?? (isPure ? NONE : UNTOLD), isPure };
}

/** Every name that a bound may come to read. `readsOf` gives the next step from each. */
export function reachOf(bound: BoundFunction, readsOf: (name: string) => readonly string[]): Set<string> {
  const names = new Set(namesReadBy(bound) ?? UNTOLD);
  for (const name of names) if (isProperty(name)) for (const next of readsOf(name)) names.add(next);
  return names;
}

export function isPrivateName(name: string): boolean {
  return name.startsWith("#");
}

/** False for the names that only the instance itself can answer to. */
export function isProperty(name: string): boolean {
  return name !== ANYTHING && !isPrivateName(name);
}
