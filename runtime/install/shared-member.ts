// Puts a field's check in front of a property that other code has made.
import { field as ordinaryField, slot, type Field, type WovenAccessor } from "./field.js";
import { hasOwn, defineHidden, isWovenField, type AnyObject } from "./properties.js";

export interface SharedMember {
  name: string;
  /** The field as it is where no other code defines it. */
  field: Field;
  /** Returns the checked value. It passes through the slot, which is unused while a foreign accessor stores. */
  runCheck(self: AnyObject, value: unknown): unknown;
  /** Whether a setter already starts with this check. */
  isGuarded(descriptor: PropertyDescriptor): boolean;
  /** Keeps a foreign accessor of `holder` in use, behind the check. */
  wrapSetter(holder: object, foreign: PropertyDescriptor): void;
  /** Whether any value has been through the check on `self`. */
  hasChecked(self: AnyObject): boolean;
  /** Checks a value that other code stored before the check was in place. */
  recheck(self: AnyObject): void;
  /** Guards the own property that the compiler, a decorator or a base class has given `self`, if there is one. */
  guardOwnProperty(self: AnyObject): void;
}

export function sharedMember(name: string, accessor: WovenAccessor): SharedMember {
  const field = ordinaryField(name, accessor);
  const key = slot(name);
  const ourSetters = new WeakSet<object>([accessor.set]);

  function hasChecked(self: AnyObject): boolean {
    return hasOwn(self, key);
  }

  function runCheck(self: AnyObject, value: unknown): unknown {
    if (!hasChecked(self)) defineHidden(self, key, undefined);
    accessor.set.call(self, value);
    return self[key];
  }

  function isGuarded({ set }: PropertyDescriptor): boolean {
    return ourSetters.has(set!);
  }

  function wrapSetter(holder: object, foreign: PropertyDescriptor): void {
    function set(this: AnyObject, value: unknown): void {
      foreign.set!.call(this, runCheck(this, value));
      // Some decorators move their accessor onto the instance at its first write.
      if (this !== holder) guardOwnProperty(this);
    }
    ourSetters.add(set);
    Object.defineProperty(holder, name, { ...requireConfigurable(name, foreign), set });
  }

  function recheck(self: AnyObject): void {
    const value = self[name];
    if (value === undefined) return;
    const allowed = runCheck(self, value);
    if (!Object.is(allowed, value)) self[name] = allowed;
  }

  function guardOwnProperty(self: AnyObject): void {
    const own = Object.getOwnPropertyDescriptor(self, name);
    if (!own || isGuarded(own)) return;
    if (own.writable || isWovenField(own)) return replaceWithField(self, requireConfigurable(name, own));
    if (!own.set) return checkReadOnly(self, own);
    wrapSetter(self, own);
    recheck(self);
  }

  /** For plain data, and for the guard of a base class. */
  function replaceWithField(self: AnyObject, own: PropertyDescriptor): void {
    const value = self[name];
    // Removing the newest key first keeps the instance in the engine's fast layout.
    if (own.writable && Object.keys(self).pop() === name) delete self[name];
    if (value === undefined) field.declare(self);
    else field.init(self, value);
    if (!own.enumerable) Object.defineProperty(self, name, { enumerable: false });
  }

  function checkReadOnly(self: AnyObject, own: PropertyDescriptor): void {
    if (own.value === undefined) return;
    const value = runCheck(self, own.value);
    if (!Object.is(value, own.value)) Object.defineProperty(self, name, { ...requireConfigurable(name, own), value });
  }

  return { name, field, runCheck, hasChecked, isGuarded, wrapSetter, recheck, guardOwnProperty };
}

export function requireConfigurable(name: string, descriptor: PropertyDescriptor): PropertyDescriptor {
  if (descriptor.configurable) return descriptor;
  throw new TypeError(
    `@Range cannot guard "${name}": other code has made it non-configurable. ` +
      "Put @Range on a hand-written setter that stores into that property.",
  );
}
