// A guarded field is an own, enumerable accessor, shared by all instances, over a hidden own slot.
// docs/architecture.md compares this layout with the others.
import { guardPrototype } from "./first-write.js";
import { inspectAsData } from "./inspect.js";
import { defineHidden, GUARD, type AnyObject } from "./properties.js";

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
  /** Gives `self` the field with no value, or with an unchecked one that the constructor is about to replace. */
  declare(self: AnyObject, value?: unknown): void;
  /** Warns, once for each subclass, if `self` ends up without the guard. `init` and `declare` do this too. */
  watch(self: AnyObject): void;
}

/** The key under which a field's value lives. */
export function slot(name: string): symbol {
  return Symbol.for(`range-weaver:${name}`);
}

/** The part of a guarded field that is the same for every rule. */
export function field(name: string, { get, set }: WovenAccessor): Field {
  const key = slot(name);
  const descriptor = { get, set: Object.assign(set, { [GUARD]: true }), enumerable: true, configurable: true };
  const seenSubclasses = new WeakSet<object>();
  // A static field has none.
  let prototype: object | undefined;

  // No code of ours runs when `class Boost extends Gauge { level = 3 }` defines plain data over the field. So the
  // first instance of each subclass is looked at again in a microtask, when all of its constructors have run.
  function watch(self: AnyObject): void {
    // Object.getPrototypeOf would add a tenth to the cost of construction.
    const subclass: AnyObject | undefined = self.constructor?.prototype;
    if (prototype && subclass && subclass !== prototype && !seenSubclasses.has(subclass)) {
      seenSubclasses.add(subclass);
      void Promise.resolve().then(() => {
        // A subclass with a rule of its own, in any mode, has replaced the setter on its prototype too.
        if (setterOf(subclass) === setterOf(prototype!) && !setterOf(self))
          console.warn(
            `${self.constructor.name}.${name} has lost its @Range. Redeclare it with "declare" (range-weaver TS77018)`,
          );
      });
    }
  }

  function setterOf(object: object): unknown {
    return (Object.prototype as { __lookupSetter__(name: string): unknown }).__lookupSetter__.call(object, name);
  }

  function defineAccessor(self: AnyObject): void {
    Object.defineProperty(self, name, descriptor);
    inspectAsData(prototype);
    watch(self);
  }

  return {
    attach: (owner) => guardPrototype((prototype = owner.prototype), name, key, descriptor),
    init(self, value) {
      // Starting from the real value, not undefined, lets the engine keep numbers unboxed.
      defineHidden(self, key, value);
      set.call(self, value);
      defineAccessor(self);
    },
    declare(self, value) {
      defineHidden(self, key, value);
      defineAccessor(self);
    },
    watch,
  };
}
