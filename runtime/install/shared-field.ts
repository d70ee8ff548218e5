// A guarded field that a base class or another decorator may also have a say in. Whatever accessor they put in
// its place stays in use, behind the check.
import type { Field, WovenAccessor } from "./field.js";
import { hasOwn, isWovenField, type AnyObject } from "./properties.js";
import { sharedMember } from "./shared-member.js";
import { sharePrototype } from "./shared-prototype.js";

export interface SharedField extends Field {
  /** Guards the own property that the compiler, a decorator or a base class has just given `self`. */
  adopt(self: AnyObject): void;
  /** Replaces a base class's guard on `self` with this one, just before the initialiser runs. */
  takeOver(self: AnyObject): void;
  /** Puts the check in front of an accessor that has replaced ours on the prototype. */
  settle(): void;
}

/** `defined` is true where the compiler defines fields (`useDefineForClassFields`), false where it assigns them. */
export function sharedField(name: string, accessor: WovenAccessor, defined: boolean): SharedField {
  const member = sharedMember(name, accessor);
  const { own } = member;
  // A static field is never attached.
  let isClaimed: (() => boolean) | undefined;

  const assigned: Pick<Field, "init" | "declare"> = {
    init(self, value) {
      if (isClaimed?.()) self[name] = value;
      else own.init(self, value);
    },
    declare(self) {
      if (!isClaimed?.() && hasOwn(self, name)) member.guardOwn(self);
    },
  };

  return {
    // A defined field shadows whatever is on the prototype.
    init: defined ? own.init : assigned.init,
    declare: defined ? own.declare : assigned.declare,
    attach({ prototype }) {
      isClaimed = sharePrototype(member, prototype);
    },
    settle: () => void isClaimed?.(),
    takeOver(self) {
      if (isWovenField(Object.getOwnPropertyDescriptor(self, name))) own.declare(self, self[name]);
    },
    adopt(self) {
      const isDelegated = isClaimed?.();
      if (hasOwn(self, name)) member.guardOwn(self);
      else if (isDelegated && !member.hasChecked(self)) member.recheck(self);
      // A static field has no prototype whose setter could wait for its first write.
      else if (!isClaimed) own.declare(self);
    },
  };
}
