// Watches a field's place on the prototype, where a library may wrap or replace our accessor at any time.
import { hasOwn, defineHidden, type AnyObject } from "./properties.js";
import { requireConfigurable, type SharedMember } from "./shared-member.js";

/**
 * Attaches the field. The function that it returns puts the check in front of a foreign accessor on the prototype,
 * and tells whether there is one.
 */
export function sharePrototype(member: SharedMember, prototype: object): () => boolean {
  const { name } = member;
  // An accessor that wraps ours, as Lit's does, expects ours to be plain storage. This is where that stores.
  const wrappedKey = Symbol(name);
  let firstWrite: PropertyDescriptor;

  function get(this: AnyObject): unknown {
    return wrappedKey in this ? this[wrappedKey] : firstWrite.get!.call(this);
  }

  function set(this: AnyObject, value: unknown): void {
    if (!guardForeignAccessor()) firstWrite.set!.call(this, value);
    else if (hasOwn(this, wrappedKey)) this[wrappedKey] = value;
    // A wrapper that is only found during this write has let the value through unchecked.
    else defineHidden(this, wrappedKey, member.hasChecked(this) ? value : member.runCheck(this, value));
  }

  function attach(): void {
    member.field.attach({ prototype });
    firstWrite = Object.getOwnPropertyDescriptor(prototype, name)!;
    Object.defineProperty(prototype, name, { get, set });
  }

  function guardForeignAccessor(): boolean {
    const current = Object.getOwnPropertyDescriptor(prototype, name);
    // After a write to an Immer draft, the first-write setter itself is back on the prototype.
    if (current?.set === set || current?.set === firstWrite.set) return false;
    if (current?.set) {
      if (!member.isGuarded(current)) member.wrapSetter(prototype, current);
      return true;
    }
    if (current?.writable) requireConfigurable(name, current);
    if (!current || current.writable) attach();
    return false;
  }

  attach();
  return guardForeignAccessor;
}
