// A guarded field that a base class or another decorator also has a say in. Whatever accessor they put in
// its place stays in use, behind the check.
import { field, slot, type Field, type WovenAccessor } from "./field.js";
import { hasOwn, hide, isWovenField, type Holder } from "./properties.js";

export interface SharedField extends Field {
  /** Guards the own property that the compiler, a decorator or a base class has just given `self`. */
  adopt(self: Holder): void;
  /** Replaces a base class's guard on `self` with this one, just before the initialiser runs. */
  takeOver(self: Holder): void;
  /** Puts the check in front of an accessor that has replaced ours on the prototype. */
  settle(): void;
}

/** `defined` is true where the compiler defines fields (`useDefineForClassFields`), false where it assigns them. */
export function sharedField(name: string, accessor: WovenAccessor, defined: boolean): SharedField {
  const own = field(name, accessor);
  const key = slot(name);
  const delegatedKey = Symbol(name);
  const ourSetters = new WeakSet<object>([accessor.set]);
  let prototype: object | undefined;
  let delegating = false;

  function attach(owner: { prototype: object }): void {
    prototype = owner.prototype;
    own.attach(owner);
    const firstWrite = Object.getOwnPropertyDescriptor(prototype, name)!.set!;
    // An accessor that wraps this one, as Lit's does, expects it to be plain storage.
    function set(this: Holder, value: unknown): void {
      settle();
      if (!delegating) firstWrite.call(this, value);
      else if (hasOwn(this, delegatedKey)) this[delegatedKey] = value;
      else hide(this, delegatedKey, checkedOnce(this, value));
    }
    function get(this: Holder): unknown {
      return this[delegatedKey];
    }
    ourSetters.add(set).add(firstWrite);
    Object.defineProperty(prototype, name, { get, set });
  }

  /** The very write that reveals a wrapper has passed it unchecked. */
  function checkedOnce(self: Holder, value: unknown): unknown {
    return hasOwn(self, key) ? value : checked(self, value);
  }

  function checked(self: Holder, value: unknown): unknown {
    if (!hasOwn(self, key)) hide(self, key, undefined);
    accessor.set.call(self, value);
    return self[key];
  }

  function redefinable(descriptor: PropertyDescriptor): PropertyDescriptor {
    if (descriptor.configurable) return descriptor;
    throw new TypeError(
      `@Range cannot guard "${name}": other code has made it non-configurable. ` +
        "Put @Range on a hand-written setter that stores into that property.",
    );
  }

  function checkBefore(holder: object, foreign: PropertyDescriptor): void {
    function set(this: Holder, value: unknown): void {
      foreign.set!.call(this, checked(this, value));
      // Some decorators move their accessor onto the instance at its first write.
      if (this !== holder) adoptOwn(this);
    }
    ourSetters.add(set);
    Object.defineProperty(holder, name, { ...redefinable(foreign), set });
  }

  function settle(): void {
    if (!prototype) return;
    const found = Object.getOwnPropertyDescriptor(prototype, name);
    if (found?.set) {
      if (ourSetters.has(found.set)) return;
      delegating = true;
      checkBefore(prototype, found);
    } else if (!found || found.writable) {
      if (found) redefinable(found);
      attach({ prototype });
    }
  }

  function adoptOwn(self: Holder): void {
    const found = Object.getOwnPropertyDescriptor(self, name);
    if (!found || (found.set && ourSetters.has(found.set))) return;
    const value = self[name];
    if (found.set && !isWovenField(found)) {
      checkBefore(self, found);
      rewrite(self, value);
    } else if (found.set || found.writable) {
      redefinable(found);
      // Removing the newest key first keeps the instance in the engine's fast layout.
      if (found.writable && Object.keys(self).pop() === name) delete self[name];
      if (value === undefined) own.declare(self);
      else own.init(self, value);
      if (!found.enumerable) Object.defineProperty(self, name, { enumerable: false });
    } else if ("value" in found && value !== undefined) {
      // Read-only, so this is the one value that it will hold.
      const allowed = checked(self, value);
      if (!Object.is(allowed, value)) Object.defineProperty(self, name, { ...redefinable(found), value: allowed });
    }
  }

  /** Checks a value that was stored before the check was in place. */
  function rewrite(self: Holder, value: unknown): void {
    if (value === undefined) return;
    const allowed = checked(self, value);
    if (!Object.is(allowed, value)) self[name] = allowed;
  }

  function adopt(self: Holder): void {
    const wasDelegating = delegating;
    settle();
    if (delegating && !wasDelegating && !hasOwn(self, name)) rewrite(self, self[name]);
    adoptOwn(self);
    // A static field has no prototype whose setter could wait for its first write.
    if (!prototype && !hasOwn(self, name)) own.declare(self);
  }

  // Replacing a descriptor is rare, and looking for it costs as much as a field, so constructors look once.
  let settled = false;
  function isDelegating(): boolean {
    if (!settled) settle();
    settled = true;
    return delegating;
  }

  return {
    attach,
    adopt,
    settle,
    takeOver(self) {
      if (isWovenField(Object.getOwnPropertyDescriptor(self, name))) own.declare(self, self[name]);
    },
    init(self, value) {
      if (!defined && isDelegating()) self[name] = value;
      else own.init(self, value);
    },
    declare(self) {
      if (defined) own.declare(self);
      else if (!isDelegating()) adoptOwn(self);
    },
  };
}
