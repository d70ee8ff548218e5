// Watches a field's place on the prototype, where a library may wrap or replace our accessor at any time.
import { hasOwn, hide, type AnyObject } from "./properties.js";
import { redefinable, type SharedMember } from "./shared-member.js";

/**
 * Attaches the field, and returns the function that looks at its place. That puts the check in front of any foreign
 * accessor, and tells whether there is one.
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
    if (!isClaimed()) firstWrite.set!.call(this, value);
    else if (hasOwn(this, wrappedKey)) this[wrappedKey] = value;
    // The very write that reveals a wrapper has passed it unchecked.
    else hide(this, wrappedKey, member.hasChecked(this) ? value : member.checked(this, value));
  }

  function attach(): void {
    member.own.attach({ prototype });
    firstWrite = Object.getOwnPropertyDescriptor(prototype, name)!;
    Object.defineProperty(prototype, name, { get, set });
  }

  function isClaimed(): boolean {
    const found = Object.getOwnPropertyDescriptor(prototype, name);
    // The first-write setter puts itself back after it has stepped aside.
    if (found?.set === set || found?.set === firstWrite.set) return false;
    if (found?.set) {
      if (!member.isGuarded(found)) member.checkBefore(prototype, found);
      return true;
    }
    if (found?.writable) redefinable(name, found);
    if (!found || found.writable) attach();
    return false;
  }

  attach();
  return isClaimed;
}
