export type AnyObject = Record<PropertyKey, unknown>;

/** Marks the setter of a woven field. */
export const GUARD = /* @__PURE__ */ Symbol.for("range-weaver.guard");

export function hasOwn(object: object, key: PropertyKey): boolean {
  return Object.prototype.hasOwnProperty.call(object, key);
}

export function isWovenField(descriptor: PropertyDescriptor | undefined): boolean {
  return GUARD in Object(descriptor?.set);
}

export function hide(self: object, key: symbol, value: unknown): void {
  Object.defineProperty(self, key, { value, writable: true, configurable: true });
}
