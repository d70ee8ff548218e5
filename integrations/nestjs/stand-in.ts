// The runtime judges by a class's table. A subclass that is never handed out gets a table with the whole of a shape.
import type { AnyObject } from "../../runtime/install/properties.js";
import type { Rule } from "../../runtime/rules/rule.js";
import { defineTable, isNested, type Nested } from "../../runtime/data/table.js";
import { cached } from "./cached.js";
import { defaultsOf, lineageOf, type Class } from "./classes.js";
import { shapeOf, type Child, type Shape } from "./shape.js";

const standInsOf = cached<Shape, Class[]>(() => []);
const childBehind = new WeakMap<object, Child>();

/**
 * What a record is laid over: the defaults of its class. A table holds one rule for a member, so one that has several
 * is judged in as many rounds.
 */
export function targetFor(shape: Shape, record: AnyObject, round: number): object {
  const rules = [...shape.rules.values()].map((several) => several[round] ?? several[0]);
  // PartialType with skipNullProperties off excuses a missing value, but not null.
  const stillRequired = shape.carried.flatMap(({ member, mayBeAbsent, mayBeNull }) =>
    mayBeAbsent && !mayBeNull && !isNested(member) && member.required && record[member.member] === null ? member : [],
  );
  const standIn =
    stillRequired.length > 0
      ? createStandIn(shape, [...rules, ...stillRequired])
      : (standInsOf(shape)[round] ??= createStandIn(shape, rules));
  const target = defaultsOf(standIn);
  if (target && shape.hidden.size > 0) lendState(shape, target);
  return target ?? standIn;
}

/** The same for a child, given the class that its nested member named. */
export function targetForChild(marker: object, record: AnyObject, round: number): object {
  return targetFor(shapeOf(childBehind.get(marker)!.typeOf(record)), record, round);
}

function createStandIn(shape: Shape, rules: Rule[]): Class {
  const standIn = Object.defineProperty(class extends shape.type {}, "name", { value: shape.type.name });
  defineTable(standIn.prototype, { rules, nested: shape.children.map(nestedFor), hidden: shape.hidden });
  for (const source of sourcesOf(shape)) lendMethods(source, standIn.prototype);
  return standIn;
}

/** A child's class may depend on its data, so the table names a marker, which leads back to the child. */
const nestedFor = cached((child: Child): Nested => {
  const marker = class {};
  const nested = { member: child.member, isArray: child.isArray, child: () => marker };
  defineTable(marker.prototype, { rules: [], nested: [nested] });
  childBehind.set(marker, child);
  return nested;
});

function sourcesOf({ carried }: Shape): Set<Class> {
  return new Set(carried.map(({ source }) => source));
}

// A mapped type has neither the getters nor the private members of its source. A bound that reads one would be open.

function lendMethods(source: Class, prototype: object): void {
  for (const level of lineageOf(source)) {
    for (const [key, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(level.prototype))) {
      if (!descriptor.set && !(key in prototype)) Object.defineProperty(prototype, key, descriptor);
    }
  }
}

function lendState(shape: Shape, target: AnyObject): void {
  for (const source of sourcesOf(shape)) {
    const state = defaultsOf(source);
    for (const key of shape.hidden) if (!(key in target) && state?.[key] !== undefined) target[key] = state[key];
  }
}
