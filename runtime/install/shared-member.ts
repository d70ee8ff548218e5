// Puts a field's check in front of a property that other code has made.
import { field, slot, type Field, type WovenAccessor } from "./field.js";
import { hasOwn, hide, isWovenField, type AnyObject } from "./properties.js";

export interface SharedMember {
  name: string;
  /** The field as it is where nothing else claims it. */
  own: Field;
  /** What the check makes of a value. It passes through the slot, which nothing reads while other code stores. */
  checked(self: AnyObject, value: unknown): unknown;
  /** Whether a setter already starts with this check. */
  isGuarded(descriptor: PropertyDescriptor): boolean;
  /** Keeps a foreign accessor of `holder` in use, behind the check. */
  checkBefore(holder: object, foreign: PropertyDescriptor): void;
  /** Whether any value has been through the check on `self`. */
  hasChecked(self: AnyObject): boolean;
  /** Checks a value that other code stored before the check was in place. */
  recheck(self: AnyObject): void;
  /** Guards the own property that the compiler, a decorator or a base class has given `self`, if there is one. */
  guardOwn(self: AnyObject): void;
}

export function sharedMember(name: string, accessor: WovenAccessor): SharedMember {
  const own = field(name, accessor);
  const key = slot(name);
  const ourSetters = new WeakSet<object>([accessor.set]);

  function hasChecked(self: AnyObject): boolean {
    return hasOwn(self, key);
  }

  function checked(self: AnyObject, value: unknown): unknown {
    if (!hasChecked(self)) hide(self, key, undefined);
    accessor.set.call(self, value);
    return self[key];
  }

  function isGuarded({ set }: PropertyDescriptor): boolean {
    return ourSetters.has(set!);
  }

  function checkBefore(holder: object, foreign: PropertyDescriptor): void {
    function set(this: AnyObject, value: unknown): void {
      foreign.set!.call(this, checked(this, value));
      // Some decorators move their accessor onto the instance at its first write.
      if (this !== holder) guardOwn(this);
    }
    ourSetters.add(set);
    Object.defineProperty(holder, name, { ...redefinable(name, foreign), set });
  }

  function recheck(self: AnyObject): void {
    const value = self[name];
    if (value === undefined) return;
    const allowed = checked(self, value);
    if (!Object.is(allowed, value)) self[name] = allowed;
  }

  function guardOwn(self: AnyObject): void {
    const found = Object.getOwnPropertyDescriptor(self, name);
    if (!found || isGuarded(found)) return;
    if (found.writable || isWovenField(found)) return replaceWithField(self, redefinable(name, found));
    if (!found.set) return checkReadOnly(self, found);
    checkBefore(self, found);
    recheck(self);
  }

  /** For plain data, and for the guard of a base class. */
  function replaceWithField(self: AnyObject, found: PropertyDescriptor): void {
    const value = self[name];
    // Removing the newest key first keeps the instance in the engine's fast layout.
    if (found.writable && Object.keys(self).pop() === name) delete self[name];
    if (value === undefined) own.declare(self);
    else own.init(self, value);
    if (!found.enumerable) Object.defineProperty(self, name, { enumerable: false });
  }

  function checkReadOnly(self: AnyObject, found: PropertyDescriptor): void {
    if (found.value === undefined) return;
    const value = checked(self, found.value);
    if (!Object.is(value, found.value)) Object.defineProperty(self, name, { ...redefinable(name, found), value });
  }

  return { name, own, checked, hasChecked, isGuarded, checkBefore, recheck, guardOwn };
}

export function redefinable(name: string, descriptor: PropertyDescriptor): PropertyDescriptor {
  if (descriptor.configurable) return descriptor;
  throw new TypeError(
    `@Range cannot guard "${name}": other code has made it non-configurable. ` +
      "Put @Range on a hand-written setter that stores into that property.",
  );
}
