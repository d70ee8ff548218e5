// A record is an object whose keys can be read as the members of a class.
import { hasOwn, type AnyObject } from "../install/properties.js";
import { quote } from "../rules/messages.js";
import { hasRanges } from "./table.js";

/** Stands for a value whose getter threw. It is of no member's kind. */
export const UNREADABLE = /* @__PURE__ */ Symbol("unreadable");
export const UNREADABLE_WORDING = "could not be read";

/** A plain object, or an instance of a user's class. One that extends Map or the like must have `prototype`, or ranges. */
export function isRecord(values: unknown, prototype?: object): values is AnyObject {
  if (typeof values !== "object" || values === null) return false;
  try {
    if (isPlainObject(values)) return true;
    if (prototype && inherits(values, prototype)) return true;
    return !builtInName(values) || (!Array.isArray(values) && hasRanges(values));
  } catch {
    return false;
  }
}

/**
 * True for nearly every object that JSON gives, and for those without a prototype, which parsers of forms make.
 * Two property reads are several times faster than `getPrototypeOf`.
 */
export function isPlainObject(value: unknown): value is AnyObject {
  if (typeof value !== "object" || value === null) return false;
  try {
    const { constructor } = value;
    return (
      (constructor === Object || constructor === undefined) && (value as AnyObject)[Symbol.toStringTag] === undefined
    );
  } catch {
    return false;
  }
}

export function inherits(value: object, prototype: object): boolean {
  return Object.prototype.isPrototypeOf.call(prototype, value);
}

/** Inherited keys count, as a record may be an instance with accessors. Those that every object has do not. */
export function hasKey(record: object, key: PropertyKey): boolean {
  return hasOwn(record, key) || (key in record && !(key in Object.prototype));
}

/** The value under a key, or `UNREADABLE`. */
export function valueIn(record: AnyObject, key: PropertyKey): unknown {
  try {
    return hasKey(record, key) ? record[key] : undefined;
  } catch {
    return UNREADABLE;
  }
}

/** Those of `keys` that have a value, as a plain object. */
export function pick(record: AnyObject, keys: Iterable<PropertyKey>): AnyObject {
  const picked: AnyObject = {};
  for (const key of keys) {
    const value = valueIn(record, key);
    if (value !== undefined && key !== "__proto__") picked[key] = value;
  }
  return picked;
}

/** "Promise", "Map", "FormData" and the like, from any realm. */
function builtInName(value: object): string | undefined {
  // A user's class may have a tag too, but then it is a field or a getter. The platform's is a constant.
  for (let level = Object.getPrototypeOf(value); level; level = Object.getPrototypeOf(level)) {
    const tag = Object.getOwnPropertyDescriptor(level, Symbol.toStringTag);
    if (typeof tag?.value === "string" && !tag.writable) return tag.value;
  }
  if (ArrayBuffer.isView(value)) return value.constructor.name;
  if (typeof (value as AnyObject).then === "function") return "Promise";
  // A request in place of its body.
  if (Symbol.asyncIterator in value) return "stream";
  const name = Object.prototype.toString.call(value).slice("[object ".length, -1);
  // A user's subclass of Error keeps its data in properties, as any other class does.
  if (name === "Error") return value.constructor.name in globalThis ? name : undefined;
  return /^(Array|Boolean|Date|Number|RegExp|String)$/.test(name) ? name : undefined;
}

/** What came where a record or an array should have: "a Promise", "an array", `"text"`. */
export function whatCame(value: unknown): string {
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return quote(value);
  try {
    const name = Array.isArray(value) ? "array" : (builtInName(value) ?? "object");
    return `${/^[aeio]/i.test(name) ? "an" : "a"} ${name}`;
  } catch {
    return "an object that cannot be read";
  }
}
