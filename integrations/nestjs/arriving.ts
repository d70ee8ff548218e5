// Makes a request's data what ValidationPipe would write to an instance, so that this is what gets judged.
import { MAX_DEPTH } from "../../runtime/ask/nesting.js";
import { isRecord } from "../../runtime/ask/records.js";
import { hasOwn, type AnyObject } from "../../runtime/install/properties.js";
import { cached } from "./cached.js";
import { lineageOf } from "./classes.js";
import { shapeOf, type Shape } from "./shape.js";

export class Arrival {
  /** The most rules that any one member has. */
  rounds = 1;
  readonly data: unknown;

  constructor(shape: Shape, given: unknown) {
    this.data = isRecord(given) ? this.record(shape, given, 0) : given;
  }

  private record(shape: Shape, given: AnyObject, depth: number): AnyObject {
    for (const { length } of shape.rules.values()) this.rounds = Math.max(this.rounds, length);
    // An instance is the work of an earlier pipe.
    if (given instanceof shape.type || depth > MAX_DEPTH) return given;
    const closed = closedKeysOf(shape);
    const record = Object.fromEntries(Object.entries(given).filter(([key]) => !closed.has(key)));
    for (const { member, alias } of shape.aliases) if (hasOwn(record, alias)) record[member] = record[alias];
    for (const child of shape.children) {
      const enter = (item: unknown): unknown =>
        isRecord(item) ? this.record(shapeOf(child.typeOf(item)), item, depth + 1) : item;
      const held = record[child.member];
      if (held != null) record[child.member] = Array.isArray(held) ? held.map(enter) : enter(held);
    }
    return record;
  }
}

/** What an outsider could not assign. Written all the same, it would move a bound or replace a method. */
const closedKeysOf = cached(({ type, hidden, aliases }: Shape): Set<string> => {
  const closed = new Set(["__proto__"]);
  for (const prototype of [
    Object.prototype,
    ...lineageOf(type)
      .map((level) => level.prototype)
      .reverse(),
  ]) {
    for (const [key, { get, set, value }] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
      if (!set && (get || typeof value === "function")) closed.add(key);
      else if (key !== "__proto__") closed.delete(key);
    }
  }
  for (const name of hidden) closed.add(name);
  for (const { member, alias } of aliases) if (closed.has(member)) closed.add(alias);
  return closed;
});
