// All that holds for the data of one class: its own ranges, those of a mapped type, and its children.
import type { AnyObject } from "../../runtime/install/properties.js";
import type { Rule } from "../../runtime/rules/rule.js";
import { guardedTableOf, isNested, tableOf, type Nested } from "../../runtime/data/table.js";
import { cached } from "./cached.js";
import { carriedTo, type Carried } from "./carried.js";
import type { Class } from "./classes.js";
import { aliasesOf, typedMembersOf } from "./transforming.js";

export interface Child {
  member: string;
  isArray: boolean | undefined;
  typeOf(record: AnyObject): Class;
}

export interface Shape {
  type: Class;
  /** By member. IntersectionType can give one several. */
  rules: Map<string, Rule[]>;
  children: Child[];
  /** What a mapped type has taken over, for the members that it does not declare again. */
  carried: Carried[];
  /** Members that are `private` or `protected`. */
  hidden: Set<string>;
  aliases: { member: string; alias: string }[];
}

export const shapeOf = cached((type: Class): Shape => {
  const table = tableOf(type);
  const carried = carriedTo(type).filter(({ member }) => !table.members.some((own) => own.member === member.member));
  const members = [...carried.map(relaxed), ...table.members];
  const rules = new Map<string, Rule[]>();
  for (const each of members) if (!isNested(each)) rules.set(each.member, [...(rules.get(each.member) ?? []), each]);
  const hidden = [type, ...carried.map(({ source }) => source)].flatMap((each) => [...tableOf(each).hidden]);
  return {
    type,
    rules,
    children: childrenOf(type, members.filter(isNested)),
    carried,
    hidden: new Set(hidden.filter((name) => !members.some(({ member }) => member === name))),
    aliases: aliasesOf(type),
  };
});

/** Whether a range lies anywhere in the data of a class. */
export const isGuarded = cached((type: Class): boolean => {
  const met = new Set([type]);
  for (const each of met) {
    if (tableOf(each).members.length > 0 || carriedTo(each).length > 0) return true;
    for (const { child, subtypes } of typedMembersOf(each)) for (const next of [child, ...subtypes]) met.add(next);
  }
  return false;
});

function relaxed({ member, mayBeAbsent }: Carried): Rule | Nested {
  return mayBeAbsent && !isNested(member) ? { ...member, required: false } : member;
}

/** Children that only `@Type` names count too: ValidationPipe will write to their setters. */
function childrenOf(type: Class, nested: Nested[]): Child[] {
  const typed = typedMembersOf(type).filter(({ child, subtypes }) => [child, ...subtypes].some(isGuarded));
  const members = new Set([...nested, ...typed].map(({ member }) => member));
  return [...members].map((member) => {
    const byRange = nested.find((each) => each.member === member);
    const byType = typed.find((each) => each.member === member);
    const child = byType?.child ?? (byRange!.child() as Class);
    // Throws, in the words of the other calls, as the member would check nothing.
    if (!byType && !isGuarded(child)) guardedTableOf(child);
    const isArray = byRange?.isArray ?? byType?.isArray;
    return { member, isArray, typeOf: (record) => byType?.subtypeOf(record) ?? child };
  });
}
