// A guarded field that a base class or another decorator may also define. If one of them puts an accessor of its own
// in the field's place (a "foreign" accessor, such as Lit's), that stays in use, behind the check.
import type { Field, WovenAccessor } from "./field.js";
import { hasOwn, isWovenField, type AnyObject } from "./properties.js";
import { sharedMember } from "./shared-member.js";
import { sharePrototype } from "./shared-prototype.js";

export interface SharedAccessor extends WovenAccessor {
  /** True where the compiler defines fields (`useDefineForClassFields`), false where it assigns them. */
  definesFields?: boolean;
}

export interface SharedField extends Omit<Field, "watch"> {
  /** Guards the own property that the compiler, a decorator or a base class has just given `self`. */
  adopt(self: AnyObject): void;
  /** Replaces a base class's guard on `self` with this one, just before the initialiser runs. */
  takeOver(self: AnyObject): void;
  /** Puts the check in front of an accessor that has replaced ours on the prototype. */
  settle(): void;
}

/** Output of 0.1 and 0.2 passes `definesFields` as the third argument. */
export function sharedField(
  name: string,
  accessor: SharedAccessor,
  definesFields: boolean | undefined = accessor.definesFields,
): SharedField {
  const member = sharedMember(name, accessor);
  const { field } = member;
  // A static field is never attached, and has none.
  let guardForeignAccessor: (() => boolean) | undefined;

  const assigned: Pick<Field, "init" | "declare"> = {
    init(self, value) {
      field.watch(self);
      if (guardForeignAccessor?.()) self[name] = value;
      else field.init(self, value);
    },
    declare(self) {
      field.watch(self);
      if (!guardForeignAccessor?.() && hasOwn(self, name)) member.guardOwnProperty(self);
    },
  };

  return {
    // A defined field shadows whatever is on the prototype.
    init: definesFields ? field.init : assigned.init,
    declare: definesFields ? field.declare : assigned.declare,
    attach({ prototype }) {
      guardForeignAccessor = sharePrototype(member, prototype);
    },
    settle: () => void guardForeignAccessor?.(),
    takeOver(self) {
      if (isWovenField(Object.getOwnPropertyDescriptor(self, name))) field.declare(self, self[name]);
    },
    adopt(self) {
      const hasForeignAccessor = guardForeignAccessor?.();
      const own = Object.getOwnPropertyDescriptor(self, name);
      // Data that a decorator has made read-only stays data, and that is no lost guard.
      if (own?.writable !== false) field.watch(self);
      if (own) member.guardOwnProperty(self);
      else if (hasForeignAccessor && !member.hasChecked(self)) member.recheck(self);
      // A static field has no prototype whose setter could wait for its first write.
      else if (!guardForeignAccessor) field.declare(self);
    },
  };
}
