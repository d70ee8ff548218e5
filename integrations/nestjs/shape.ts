// The table that a request is checked by: a class's own ranges, those that a mapped type has copied, and its children.
import { PendingState } from "../../runtime/data/pending-state.js";
import { isPlainObject } from "../../runtime/data/records.js";
import {
  guardedTableOf,
  isNested,
  selfBoundsOf,
  tableOf,
  withMembers,
  type Nested,
  type Table,
} from "../../runtime/data/table.js";
import type { AnyObject } from "../../runtime/install/properties.js";
import type { Rule } from "../../runtime/rules/rule.js";
import { cached } from "./cached.js";
import { aliasesOf, excludedMembersOf, typedMembersOf, type TypedMember } from "./class-transformer.js";
import { isClass, type Class } from "./classes.js";
import { ruleForMappedType } from "./mapped-types.js";
import { rulesCopiedTo, type CopiedRule } from "./rule-metadata.js";

export interface ChildMember extends Nested {
  child(): Class;
  subtypeOf?: TypedMember["subtypeOf"];
}

export interface Shape {
  type: Class;
  table: Table;
  /** What a mapped type has copied, for the members that it does not declare again. */
  copied: CopiedRule[];
  /** The members whose children depend on the data. */
  dynamic: TypedMember[];
  aliases: { member: string; alias: string }[];
  /** The members that get their default. Those of a PartialType do not, as it would overwrite what is stored. */
  defaulted: PropertyKey[];
  /** The rules whose setter reads a sibling. */
  dependentSetters: Rule[];
}

export const shapeOf = cached((type: Class): Shape => {
  const own = tableOf(type);
  const copied = rulesCopiedTo(type).filter(({ member }) => !own.names.has(member.member));
  const members = [...copied.map((each) => ruleForMappedType(type, each)), ...own.members];
  const state = new PendingState(own, undefined, undefined);
  const isRead = (name: string): boolean => members.some((rule) => !isNested(rule) && state.mayRead(rule, name));
  // An excluded member that no bound reads is left alone, as @Exclude() is often meant for responses only.
  const hidden = [type, ...copied.map(({ source }) => source)]
    .flatMap((each) => [...tableOf(each).hidden, ...excludedMembersOf(each).filter(isRead)])
    .filter((name) => !members.some(({ member }) => member === name));

  const typed = typedMembersOf(type).flatMap((each) =>
    mayBeGuarded(each) ? each : isRead(each.member) ? forBounds(each) : [],
  );
  const nested = members.filter(isNested);
  const isStatic = ({ childIn }: TypedMember): boolean => !childIn;
  const names = new Set([...nested, ...typed.filter(isStatic)].map(({ member }) => member));
  const children = [...names].map((name) => {
    const byType = typed.find((each) => each.member === name && isStatic(each));
    return childMember(
      nested.find(({ member }) => member === name),
      byType,
      byType?.child,
    );
  });
  const table = withMembers(own, [...members.filter((each) => !isNested(each)), ...children], hidden);
  const isOptional = (name: PropertyKey): boolean =>
    copied.some((each) => each.mayBeAbsent && each.member.member === name);
  return {
    type,
    table,
    copied,
    dynamic: typed.filter((each) => !isStatic(each)),
    aliases: aliasesOf(type),
    defaulted: [...table.names].filter((name) => !isOptional(name)),
    dependentSetters: own.rules.filter((rule) => rule.mode !== "validate" && selfBoundsOf(rule).length > 0),
  };
});

/** The table for one record, which is nearly always its class's. */
export function tableFor({ table, copied, dynamic }: Shape, record: AnyObject): Table {
  if (copied.length + dynamic.length === 0) return table;
  // PartialType with skipNullProperties off excuses a missing value, but not null.
  const required = copied.flatMap(({ member, mayBeAbsent, mayBeNull }): Rule | [] =>
    mayBeAbsent && !mayBeNull && !isNested(member) && member.required && record[member.member] === null ? member : [],
  );
  const children = dynamic.flatMap((typed) => {
    const child = record[typed.member] != null && typed.childIn!(record);
    const nested = table.nested.find(({ member }) => member === typed.member);
    const isFollowed =
      isClass(child) && child !== nested?.child() && (child === typed.child || mayBeGuarded({ ...typed, child }));
    return isFollowed ? childMember(nested, typed, child) : [];
  });
  if (required.length + children.length === 0) return table;
  const others = table.members.filter(
    (each) => !isNested(each) || !children.some(({ member }) => member === each.member),
  );
  return withMembers(table, [...others, ...required, ...children], table.hidden);
}

/** Whether a range may lie anywhere in the data of a class. */
export const isGuarded = cached((type: Class): boolean => {
  const met = new Set([type]);
  for (const each of met) {
    if (tableOf(each).members.length > 0 || rulesCopiedTo(each).length > 0) return true;
    for (const { child, subtypes } of typedMembersOf(each)) {
      if (!child) return true;
      for (const next of [child, ...subtypes]) met.add(next);
    }
  }
  return false;
});

function mayBeGuarded({ child, subtypes }: TypedMember): boolean {
  return !child || [child, ...subtypes].some(isGuarded);
}

/** A child without ranges is followed for a bound that reads it, which must see its defaults and getters. */
function forBounds(typed: TypedMember): TypedMember | [] {
  const { member, child } = typed;
  if ((globalThis as AnyObject)[child!.name] === child) return [];
  // Text may be what a Decimal is made from.
  return { ...typed, childIn: (parent) => [parent[member]].flat(Infinity).some(isPlainObject) && child };
}

/** Children that only class-transformer knows of count too, as ValidationPipe will write to their setters. */
function childMember(
  nested: Nested | undefined,
  typed: TypedMember | undefined,
  typedClass: Class | undefined,
): ChildMember {
  const child = typedClass ?? (nested!.child() as Class);
  // Throws, in the words of the other calls, as the member would check nothing.
  if (!typedClass && !isGuarded(child)) guardedTableOf(child);
  const common = { child: () => child, subtypeOf: typed?.subtypeOf };
  if (nested && (nested.collection || nested.isArray !== undefined)) return { ...nested, ...common };
  const collection =
    typed?.reflectedType === Map ? ["map" as const] : typed?.reflectedType === Array ? ["array" as const] : [];
  return { member: (nested ?? typed)!.member, collection, takesArrays: true, ...common };
}
