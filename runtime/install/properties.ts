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
  Object.defineProperty(self, key, { value, writable: true, configurable: true });
}
