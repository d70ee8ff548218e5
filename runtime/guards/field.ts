// A guarded field is an own, enumerable accessor, shared by all instances, over a hidden own slot.
// docs/architecture.md compares this layout with the others.
import { inspectAsData } from "./inspect.js";
import { GUARD, hasOwn, type Holder } from "./properties.js";

/** The getter and setter that the transformer emits. The setter holds the check and stores into the slot. */
export interface WovenAccessor {
  get(this: Holder): unknown;
  set(this: Holder, value: unknown): void;
}

export interface Field {
  /** Guards objects that no constructor ran on, from their first write. */
  attach(owner: { prototype: object }): void;
  /** Gives `self` the field, with a checked first value. */
  init(self: Holder, value: unknown): void;
  /** Gives `self` the field with no value yet, or with one that stands only until its initialiser has run. */
  declare(self: Holder, value?: unknown): void;
}

/** The key under which a field's value lives. */
export function slot(name: string): symbol {
  return Symbol.for(`range-weaver:${name}`);
}

export function field(name: string, { get, set }: WovenAccessor): Field {
  const key = slot(name);
  const descriptor = { get, set: Object.assign(set, { [GUARD]: true }), enumerable: true, configurable: true };

  function init(self: Holder, value: unknown): void {
    // Starting from the real value, not undefined, lets the engine keep numbers unboxed.
    hide(self, key, value);
    set.call(self, value);
    Object.defineProperty(self, name, descriptor);
  }

  return {
    init,
    declare(self, value) {
      hide(self, key, value);
      Object.defineProperty(self, name, descriptor);
    },
    attach({ prototype }) {
      const firstWrite = {
        configurable: true,
        get(): void {},
        set(this: Holder, value: unknown): void {
          // A copy-on-write proxy, such as an Immer draft, calls this setter even for a field that it has.
          if (!hasOwn(this, name) && canHide(this, key)) return init(this, value);
          set.call(this, value);
          if (Object.is(this[name], (value = this[key]))) return;
          // Its copy holds no accessor, and the only way to reach that copy is for this setter to step aside.
          delete this[key];
          Object.defineProperty(prototype, name, { writable: true });
          try {
            this[name] = value;
          } finally {
            Object.defineProperty(prototype, name, firstWrite);
          }
        },
      };
      Object.defineProperty(prototype, name, firstWrite);
      inspectAsData(prototype);
    },
  };
}

export function hide(self: object, key: symbol, value: unknown): void {
  Object.defineProperty(self, key, { value, writable: true, configurable: true });
}

function canHide(self: object, key: symbol): boolean {
  try {
    hide(self, key, undefined);
    return true;
  } catch {
    return false;
  }
}
