import type { AnyObject } from "../../runtime/install/properties.js";

export type Class = new () => object;

export function isClass(value: unknown): value is Class {
  return typeof value === "function" && typeof value.prototype === "object";
}

/** A class and its bases, nearest first. */
export function lineageOf(type: Class): Class[] {
  const base: unknown = Object.getPrototypeOf(type);
  return isClass(base) ? [type, ...lineageOf(base)] : [type];
}

/** An instance as Nest would make it. A constructor that needs arguments gives none. */
export function defaultsOf(type: Class): AnyObject | undefined {
  try {
    return new type() as AnyObject;
  } catch (error) {
    if (lineageOf(type).some((base) => base.length > 0)) return undefined;
    throw error;
  }
}
