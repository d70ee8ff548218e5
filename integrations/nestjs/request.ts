// Makes each record of a request what the handler, or a ValidationPipe that writes it key by key, should get.
import { boundsForValue } from "../../runtime/data/bounds.js";
import { isAllowed } from "../../runtime/data/check-value.js";
import { isAssignable } from "../../runtime/data/members.js";
import { PendingState, type Scope } from "../../runtime/data/pending-state.js";
import { isNested, selfBoundsOf, type Nested } from "../../runtime/data/table.js";
import type { Builder } from "../../runtime/data/walk.js";
import { hasOwn, type AnyObject } from "../../runtime/install/properties.js";
import { isBareData } from "../../runtime/rules/kinds.js";
import type { Rule } from "../../runtime/rules/rule.js";
import type { Violation } from "../../runtime/types.js";
import { keepUncopied } from "./class-transformer.js";
import { prepareValidation } from "./class-validator.js";
import { defaultsOf, type Class } from "./classes.js";
import { shapeOf, tableFor, type ChildMember, type Shape } from "./shape.js";

export class RequestBuilder implements Builder {
  private readonly showChild = (nested: Nested, child: AnyObject): object => this.instanceFor(nested, child);
  private readonly scope: Scope = { ownsValues: true, isThrowaway: true, showChild: this.showChild };
  /** The first instance of each class. Whether it can serve every record is known once there is a second. */
  private readonly defaults = new Map<Shape, { instance: AnyObject | undefined; isShared?: boolean }>();

  constructor(private readonly isText: boolean) {}

  open(nested: Nested, child: AnyObject): PendingState {
    return this.stateOf(shapeOfChild(nested, child), child);
  }

  /** A record is checked together with the defaults of its class, as the handler will get those too. */
  stateOf(shape: Shape, data: AnyObject, defaults?: AnyObject): PendingState {
    prepareValidation(shape);
    // An instance is the work of an earlier pipe.
    if (data instanceof shape.type)
      return new PendingState(tableFor(shape, data), data, undefined, { showChild: this.showChild });
    const record = sanitize(shape, data, this.isText);
    return new PendingState(tableFor(shape, record), defaults ?? this.defaultsFor(shape), record, this.scope);
  }

  outputOf({ scope, values, instance }: PendingState): object {
    return scope.ownsValues ? values! : instance!;
  }

  fill({ table, scope, values: record, instance }: PendingState, failed: readonly string[]): readonly Violation[] {
    if (!record || failed.length > 0) return [];
    if (!scope.ownsValues) {
      for (const [key, value] of Object.entries(record)) if (!Object.is(instance![key], value)) instance![key] = value;
      return [];
    }
    const shape = shapeOf(table.prototype.constructor as Class);
    for (const member of shape.defaulted) {
      const value = instance?.[member];
      if (value !== undefined && record[member] === undefined) record[member] = value;
    }
    for (const { member, compare } of table.rules)
      if (compare && holdsInstance(record[member])) keepUncopied(shape.type, member);
    for (const { member, alias } of shape.aliases) {
      if (record[member] === undefined) delete record[alias];
      else record[alias] = record[member];
    }
    if (shape.dependentSetters.length > 0) this.orderForSetters(shape, record);
    return [];
  }

  /** What a parent's bound sees of a child. The values are put in without its setters, which the real one will run. */
  private instanceFor(nested: Nested, child: AnyObject): object {
    const shape = shapeOfChild(nested, child);
    return child instanceof shape.type ? child : this.stateOf(shape, child, defaultsOf(shape.type)).filledInstance();
  }

  /** Making an instance takes longer than all the rest, so records share one where they can. */
  private defaultsFor(shape: Shape): AnyObject | undefined {
    const known = this.defaults.get(shape);
    if (known?.isShared) return known.instance;
    const instance = defaultsOf(shape.type);
    if (!known) this.defaults.set(shape, { instance });
    else known.isShared ??= canShare(shape, known.instance, instance);
    return instance;
  }

  /** Moves each member whose setter reads a sibling to a place at which that setter takes it, if there is one. */
  private orderForSetters(shape: Shape, record: AnyObject): void {
    const waiting = shape.dependentSetters.filter(({ member }) => member in record);
    const defaults = waiting.length > 0 ? defaultsOf(shape.type) : undefined;
    if (!defaults) return;
    const values = { ...record };
    for (const { member } of waiting) delete record[member];
    const state = new PendingState(shape.table, defaults, record, this.scope);
    const isTaken = (rule: Rule): boolean =>
      isAllowed(rule, values[rule.member], boundsForValue(rule, state, values[rule.member]));
    while (waiting.length > 0) {
      const [{ member }] = waiting.splice(Math.max(waiting.findIndex(isTaken), 0), 1);
      record[member] = values[member];
    }
  }
}

/** Not if a bound puts values on it, or a default differs each time, as `lines = []` does. */
function canShare({ table }: Shape, first: AnyObject | undefined, second: AnyObject | undefined): boolean {
  if (table.rules.some((rule) => selfBoundsOf(rule).length > 0)) return false;
  return table.members.every(({ member }) => Object.is(first?.[member], second?.[member]));
}

function shapeOfChild(nested: ChildMember | Nested, child: AnyObject): Shape {
  return shapeOf((nested as ChildMember).subtypeOf?.(child) ?? (nested.child() as Class));
}

/** A copy without the keys that an outsider could not assign. Written all the same, one would move a bound. */
function sanitize({ table, aliases }: Shape, data: AnyObject, isText: boolean): AnyObject {
  const isOpen = (key: string): boolean => table.names.has(key) || isAssignable(table, undefined, key);
  const record: AnyObject = {};
  for (const key of Object.keys(data)) if (isOpen(key)) record[key] = data[key];
  for (const { member, alias } of aliases) {
    if (!isOpen(member)) delete record[alias];
    else if (hasOwn(record, alias)) record[member] = record[alias];
  }
  // `?ids=1&ids=` has one id.
  for (const each of isText ? table.members : []) {
    const list = record[each.member];
    if (!Array.isArray(list) || list.length === 0 || !(isNested(each) || each.each || each.length)) continue;
    const filled = list.filter((item) => typeof item !== "string" || item.trim() !== "");
    if (filled.length > 0) record[each.member] = filled;
    else delete record[each.member];
  }
  return record;
}

function holdsInstance(value: unknown): boolean {
  if (Array.isArray(value)) return value.some(holdsInstance);
  return typeof value === "object" && value !== null && !(value instanceof Date) && !isBareData(value);
}
