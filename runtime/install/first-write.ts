// An object that no constructor ran on has no guarded field yet:
//
//   const point = Object.create(Point.prototype);
//   point.x = 99;
//
// So the prototype has a setter of the same name, which checks that first write and then installs the field.
import { inspectAsData } from "./inspect.js";
import { defineHidden, type AnyObject } from "./properties.js";

/** `guarded` is the field's descriptor on an instance. Its setter checks a value and stores it under `key`. */
export function guardPrototype(prototype: object, name: string, key: symbol, guarded: PropertyDescriptor): void {
  const firstWrite = {
    configurable: true,
    // Solid copies this accessor onto the instance, so it must serve as the field too.
    get(this: AnyObject): unknown {
      return Object.getOwnPropertyDescriptor(this, name) && this[key];
    },
    set(this: AnyObject, value: unknown): void {
      const own = Object.getOwnPropertyDescriptor(this, name);
      let needsField = !own?.enumerable;
      try {
        // Starting from the real value keeps numbers unboxed, and is safe while no getter can show it.
        if (needsField) defineHidden(this, key, own ? undefined : value);
      } catch {
        // An Immer draft refuses every definition.
        needsField = false;
      }
      guarded.set!.call(this, value);
      inspectAsData(prototype);
      if (needsField) Object.defineProperty(this, name, guarded);
      else if (!own?.set && !Object.is(this[name], (value = this[key]))) {
        // A copy-on-write proxy, such as that draft, calls this setter even for a field that it has. Its copy holds
        // plain data, which a write reaches only while the prototype has no setter.
        delete this[key];
        Object.defineProperty(prototype, name, { writable: true });
        try {
          this[name] = value;
        } finally {
          Object.defineProperty(prototype, name, firstWrite);
        }
      }
    },
  };
  Object.defineProperty(prototype, name, firstWrite);
}
