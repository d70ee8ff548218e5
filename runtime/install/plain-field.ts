import { slot } from "./field.js";
import { isWovenField, type AnyObject } from "./properties.js";

export interface PlainField {
  /** Hides an inherited first-write setter. */
  attach(owner: { prototype: object }): void;
  /** Turns the guarded field that a base class's constructor gave `self` into plain data. */
  release(self: AnyObject): void;
}

/** A field in mode "validate" has no setter, so it must also remove the one that a base class gave it. */
export function plainField(name: string): PlainField {
  let inheritsGuard = false;
  return {
    attach({ prototype }) {
      inheritsGuard = name in prototype;
      if (inheritsGuard) Object.defineProperty(prototype, name, { writable: true, configurable: true });
    },
    release(self) {
      if (!inheritsGuard || !isWovenField(Object.getOwnPropertyDescriptor(self, name))) return;
      Object.defineProperty(self, name, { value: self[name], writable: true });
      delete self[slot(name)];
    },
  };
}
