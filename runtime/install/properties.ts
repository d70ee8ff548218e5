export type AnyObject = Record<PropertyKey, unknown>;

/** Marks the setter of a woven field. */
export const GUARD = /* @__PURE__ */ Symbol.for("range-weaver.guard");

export function hasOwn(object: object, key: PropertyKey): boolean {
  return Object.prototype.hasOwnProperty.call(object, key);
}

/** Whether this is the own property of a guarded field, made by any copy of the runtime. */
export function isWovenField(descriptor: PropertyDescriptor | undefined): boolean {
  return GUARD in Object(descriptor?.set);
}

/** Defines a property that can be written and deleted, but is not enumerable. */
export function defineHidden(self: object, key: symbol, value: unknown): void {
  // V8 shares one shape among literals with the same keys in the same order, and a new slot stores its number as that
  // shape does. So numbers get an order of their own: mixed with other values, planck.js runs a quarter slower.
  Object.defineProperty(
    self,
    key,
    typeof value === "number"
      ? { writable: true, value, configurable: true }
      : { value, writable: true, configurable: true },
  );
}
