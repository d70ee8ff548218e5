// What reading or writing one member does, judging by its descriptor and its class's facts.
import { isWovenField } from "../install/properties.js";
import { ANYTHING, entryOf } from "./facts.js";
import type { Table } from "./table.js";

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
export const UNKNOWN_NAMES: readonly string[] = [ANYTHING];
const STORED: Member = { form: "stored", reads: NONE, writes: NONE, isPure: true };

/** Without an instance, it is the member as the class's prototype has it. */
export function memberOf(table: Table, instance: object | undefined, key: PropertyKey): Member {
  let holder: object | null = instance ?? table.prototype;
  let descriptor: PropertyDescriptor | undefined;
  while (holder && !(descriptor = Object.getOwnPropertyDescriptor(holder, key))) holder = Object.getPrototypeOf(holder);
  if (key === "constructor") return { ...STORED, form: "computed", descriptor };
  if (!holder || !descriptor || isWovenField(descriptor)) return STORED;

  const isOwn = holder === instance;
  const level = table.levels.get(holder);
  const name = String(key);
  const reads = entryOf(level?.reads, name) ?? UNKNOWN_NAMES;
  if ("value" in descriptor) {
    if (typeof descriptor.value !== "function") return STORED;
    if (!isOwn) return { ...STORED, form: "computed", descriptor, reads };
    // A function in a field is bound to the instance itself, and may have been replaced.
    const written = [...table.levels.values()].flatMap((each) => entryOf(each.reads, name) ?? []);
    return { ...STORED, reads: [ANYTHING, ...written] };
  }
  // MobX shadows a getter with one that caches its result, which would not see pending values.
  const shadowed = isOwn ? memberOf(table, undefined, key) : undefined;
  if (shadowed?.form === "computed" && shadowed.descriptor?.get) return shadowed;
  if (!descriptor.set) return { ...STORED, form: "computed", descriptor, reads };

  const backing = entryOf(level?.stores, name);
  const isGenerated = (isOwn ? table : level)?.rules.some((rule) => rule.member === name && !rule.ownSetter);
  if (isGenerated || backing === name) return STORED;
  const writes = entryOf(level?.writes, name);
  const isPure = backing !== undefined && !writes;
  return { form: "setter", descriptor, reads, backing, writes: writes ?? (isPure ? NONE : UNKNOWN_NAMES), isPure };
}

/** Whether data from outside may give a value for this key: not for a private member, a method or a lone getter. */
export function isAssignable(table: Table, instance: object | undefined, key: PropertyKey): boolean {
  if (key === "__proto__" || isPrivateName(key) || table.hidden.has(key)) return false;
  return memberOf(table, instance, key).form !== "computed";
}

/** What a setter changes that only running it would show. */
export function sideEffectsOf({ writes, backing, isPure }: Member): readonly string[] {
  // The only way into a #private field is its setter, so that must be safe to run.
  return backing !== undefined && isPrivateName(backing) && !isPure ? [backing, ...writes] : writes;
}

export function isPrivateName(key: PropertyKey): boolean {
  return typeof key === "string" && key.startsWith("#");
}

/** False for a `#private` name and for `ANYTHING`, which need the real instance. */
export function isProperty(name: string): boolean {
  return name !== ANYTHING && !isPrivateName(name);
}
