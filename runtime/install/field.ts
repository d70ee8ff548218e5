// A guarded field is an own, enumerable accessor, shared by all instances, over a hidden own slot.
// docs/architecture.md compares this layout with the others.
import { guardPrototype } from "./first-write.js";
import { inspectAsData } from "./inspect.js";
import { GUARD, hide, type AnyObject } from "./properties.js";

/** The getter and setter that the transformer emits. The setter holds the check and stores into the slot. */
export interface WovenAccessor {
  get(this: AnyObject): unknown;
  set(this: AnyObject, value: unknown): void;
}

export interface Field {
  /** Guards objects that no constructor ran on, from their first write. */
  attach(owner: { prototype: object }): void;
  /** Gives `self` the field, with a checked first value. */
  init(self: AnyObject, value: unknown): void;
  /** Gives `self` the field with no value yet, or with one that stands only until its initialiser has run. */
  declare(self: AnyObject, value?: unknown): void;
}

/** The key under which a field's value lives. */
export function slot(name: string): symbol {
  return Symbol.for(`range-weaver:${name}`);
}

export function field(name: string, { get, set }: WovenAccessor): Field {
  const key = slot(name);
  const descriptor = { get, set: Object.assign(set, { [GUARD]: true }), enumerable: true, configurable: true };

  // The prototype, until its first instance.
  let unused: object | undefined;

  function define(self: AnyObject): void {
    Object.defineProperty(self, name, descriptor);
    if (unused) inspectAsData(unused);
    unused = undefined;
  }

  function init(self: AnyObject, value: unknown): void {
    // Starting from the real value, not undefined, lets the engine keep numbers unboxed.
    hide(self, key, value);
    set.call(self, value);
    define(self);
  }

  return {
    init,
    declare(self, value) {
      hide(self, key, value);
      define(self);
    },
    attach: ({ prototype }) => guardPrototype((unused = prototype), name, key, descriptor),
  };
}
