// Makes accepted data fit to hand on: to the handler, or to a ValidationPipe that writes it key by key.
import { examine } from "../../runtime/ask/examine.js";
import { Proposal } from "../../runtime/ask/proposal.js";
import { isRecord } from "../../runtime/ask/records.js";
import type { AnyObject } from "../../runtime/install/properties.js";
import { tableOf } from "../../runtime/data/table.js";
import { defaultsOf } from "./classes.js";
import { shapeOf, type Shape } from "./shape.js";
import { keepUncopied } from "./transforming.js";

/** `read` is what reading has made of `given`. */
export function handOn(shape: Shape, given: unknown, read: AnyObject, met = new Set<unknown>()): object {
  // Unlike a request's own data, instances that an earlier pipe has made may hold each other.
  if (given instanceof shape.type && met.size === met.add(given).size) return given;
  const record = { ...read };
  for (const { member, typeOf } of shape.children) {
    const [before, held] = [(given as AnyObject | undefined)?.[member], read[member]];
    const leave = (item: unknown, original: unknown): unknown =>
      isRecord(item) ? handOn(shapeOf(typeOf(item)), original, item, met) : item;
    if (Array.isArray(held)) record[member] = held.map((item, index) => leave(item, (before as unknown[])?.[index]));
    else if (held != null) record[member] = leave(held, before);
  }
  if (given instanceof shape.type) return update(given as AnyObject, record);

  addDefaults(shape, record);
  for (const member of shape.rules.keys()) if (holdsInstance(record[member])) keepUncopied(shape.type, member);
  for (const { member, alias } of shape.aliases) {
    if (record[member] === undefined) delete record[alias];
    else record[alias] = record[member];
  }
  orderForSetters(shape, record);
  return record;
}

function update(instance: AnyObject, record: AnyObject): object {
  for (const [key, value] of Object.entries(record)) if (!Object.is(instance[key], value)) instance[key] = value;
  return instance;
}

/** The data was judged over these. A PartialType gets none, as they would overwrite what is stored. */
function addDefaults({ type, rules, children, carried }: Shape, record: AnyObject): void {
  const isPartial = (name: string): boolean => carried.some((each) => each.mayBeAbsent && each.member.member === name);
  const absent = [...rules.keys(), ...children.map(({ member }) => member)].filter(
    (member) => record[member] === undefined && !isPartial(member),
  );
  const defaults = absent.length > 0 ? defaultsOf(type) : undefined;
  for (const member of absent) if (defaults?.[member] !== undefined) record[member] = defaults[member];
}

function holdsInstance(value: unknown): boolean {
  if (Array.isArray(value)) return value.some(holdsInstance);
  if (typeof value !== "object" || value === null || value instanceof Date) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype !== null && Object.getPrototypeOf(prototype) !== null;
}

/** Moves each member whose setter reads a sibling to a place at which that setter takes it, if there is one. */
function orderForSetters({ type }: Shape, record: AnyObject): void {
  const waiting = tableOf(type).rules.filter(
    ({ member, mode, minOf, maxOf }) => mode !== "validate" && (minOf?.length || maxOf?.length) && member in record,
  );
  const defaults = waiting.length > 0 ? defaultsOf(type) : undefined;
  if (!defaults) return;
  const values = { ...record };
  for (const { member } of waiting) delete record[member];
  while (waiting.length > 0) {
    const proposal = new Proposal(defaults, record);
    const ready = waiting.findIndex((rule) => examine(rule, values[rule.member], proposal).length === 0);
    const [{ member }] = waiting.splice(Math.max(ready, 0), 1);
    record[member] = values[member];
  }
}
