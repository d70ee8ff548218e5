// Puts pending values on the real instance, for a bound that no view can serve: `self.#perRow * self.rows`.
// Nothing that could notice is run: no setter that does more than store, and no trap of a proxy.
import { slot } from "../install/field.js";
import { isWovenField, type AnyObject } from "../install/properties.js";
import type { Rule } from "../rules/rule.js";
import { isAllowed } from "./check-value.js";
import { isPrivateName } from "./members.js";
import { attempt } from "./misuse.js";
import { snapshot } from "./snapshot.js";
import { hasFixedBounds, type Table } from "./table.js";

/** A member that would get another value. For a `#private` one, `key` is the setter that stores there. */
export interface Change {
  name: PropertyKey;
  key: PropertyKey;
  value: unknown;
}

/** Whether the values can be put in place. A frozen instance refuses them, and so do MobX's properties. */
export function canChange(instance: AnyObject, { name }: Change): boolean {
  if (isPrivateName(name)) return true;
  // Nothing would bring back the elements that these remove or add.
  if (Array.isArray(instance) && /^(length|\d+)$/.test(String(name))) return false;
  const own = Object.getOwnPropertyDescriptor(instance, storageOf(instance, name));
  return own ? Boolean(own.writable || own.configurable) : Object.isExtensible(instance);
}

/** Calls `read` with the changes in place, and then restores the instance and the contents of `caches`. */
export function readInPlace(
  table: Table,
  instance: AnyObject,
  changes: Change[],
  caches: PropertyKey[],
  read: () => unknown,
): unknown {
  const restore = snapshot(table, instance, caches);
  const oldValues = changes.flatMap((each) => (isPrivateName(each.name) ? { ...each, value: instance[each.key] } : []));
  try {
    applyChanges(table, instance, changes);
    return read();
  } finally {
    restore();
    // JavaScript from version 0.2 gives a snapshot no way into private fields.
    const left = oldValues.filter(({ key, value }) => !Object.is(instance[key], value));
    attempt(() => applyChanges(table, instance, left));
  }
}

export function applyChanges(table: Table, instance: AnyObject, changes: Change[]): void {
  // These go first, as the others may shadow their setters.
  for (const { key, value } of changes.filter(({ name }) => isPrivateName(name))) {
    const rule = table.rules.find(({ member }) => member === key);
    // Fixed bounds are checked in spite of an approval, and would call the rule's hook.
    if (rule && rule.mode !== "warn" && hasFixedBounds(rule) && !isAllowed(rule, value, rule))
      throw new RangeError(`${rule.path} cannot hold the given value`);
    writeApproved(instance, key, value, rule);
  }
  for (const { name, value } of changes.filter(({ name }) => !isPrivateName(name))) {
    const key = storageOf(instance, name);
    const isData = Object.getOwnPropertyDescriptor(instance, key)?.writable;
    const attributes = isData ? {} : { writable: true, enumerable: true, configurable: true };
    Object.defineProperty(instance, key, { value, ...attributes });
  }
}

/** Redefining a guarded field itself would cost the instance its fast layout. */
function storageOf(instance: AnyObject, name: PropertyKey): PropertyKey {
  const isInSlot = isWovenField(Object.getOwnPropertyDescriptor(instance, name)) && slot(name as string) in instance;
  return isInSlot ? slot(name as string) : name;
}

/**
 * Writes a value that is judged elsewhere, so that the setter does not judge it against a half-written state.
 * Returns the object that the setter ran on, which behind some proxies is not the one that was written to.
 */
export function writeApproved(instance: AnyObject, key: PropertyKey, value: unknown, rule: Rule | undefined): object {
  let receiver: unknown;
  const outer = rule?.approves;
  // A setter may hand the value on to a second object, which must still check it.
  if (rule) rule.approves = (candidate, self) => Object.is(candidate, value) && (!self || self === (receiver ??= self));
  try {
    instance[key] = value;
  } finally {
    if (rule) rule.approves = outer;
  }
  return receiver ?? instance;
}

interface NodeProcess {
  getBuiltinModule?(name: "util"): { types: { isProxy(value: unknown): boolean } };
}

/** The object behind a Vue proxy. */
export function rawOf(instance: AnyObject): AnyObject | undefined {
  return attempt(() => instance.__v_raw as AnyObject | undefined);
}

/** The language cannot tell, so in a browser only Vue's proxies are known. */
export function isProxy(instance: AnyObject): boolean {
  const { process } = globalThis as { process?: NodeProcess };
  return process?.getBuiltinModule?.("util").types.isProxy(instance) ?? rawOf(instance) !== undefined;
}

export function isKeptByMobx(instance: AnyObject): boolean {
  return Object.getOwnPropertySymbols(instance).some(({ description }) => description === "mobx administration");
}
