// The prototype's part of a guarded field, which serves objects that no constructor ran on.
import { inspectAsData } from "./inspect.js";
import { hide, type AnyObject } from "./properties.js";

/** `own` is the field's descriptor on an instance. Its setter checks a value and stores it under `key`. */
export function guardPrototype(prototype: object, name: string, key: symbol, own: PropertyDescriptor): void {
  const firstWrite = {
    configurable: true,
    // Solid copies this accessor onto the instance, so it must serve as the field too.
    get(this: AnyObject): unknown {
      return Object.getOwnPropertyDescriptor(this, name) && this[key];
    },
    set(this: AnyObject, value: unknown): void {
      const found = Object.getOwnPropertyDescriptor(this, name);
      // Starting from the real value keeps numbers unboxed, and is safe while no getter can show it.
      const isNew = !found?.enumerable && canHide(this, key, found ? undefined : value);
      own.set!.call(this, value);
      inspectAsData(prototype);
      if (isNew) Object.defineProperty(this, name, own);
      // A copy-on-write proxy, such as an Immer draft, calls this setter even for a field that it has.
      else if (!found?.set && !Object.is(this[name], this[key])) storeAsData(this, this[key]);
    },
  };

  /** The proxy's copy holds no accessor, and the only way to reach that copy is for the setter to step aside. */
  function storeAsData(self: AnyObject, value: unknown): void {
    delete self[key];
    Object.defineProperty(prototype, name, { writable: true });
    try {
      self[name] = value;
    } finally {
      Object.defineProperty(prototype, name, firstWrite);
    }
  }

  Object.defineProperty(prototype, name, firstWrite);
}

function canHide(self: object, key: symbol, value: unknown): boolean {
  try {
    hide(self, key, value);
    return true;
  } catch {
    return false;
  }
}
