// A mapped type has its source's ranges, but not its getters, its private state or the members that it leaves out.
// A bound that reads one of those would be open, so it is called on a new instance of the source.
import { callBound } from "../../runtime/data/call-bound.js";
import { PendingState } from "../../runtime/data/pending-state.js";
import { isNested, tableOf, withMembers, type Nested, type Table } from "../../runtime/data/table.js";
import type { AnyObject } from "../../runtime/install/properties.js";
import type { BoundFunction, Rule } from "../../runtime/rules/rule.js";
import { defaultsOf, type Class } from "./classes.js";
import { entriesOf, type CopiedRule } from "./rule-metadata.js";

// The children in `self` are shown through their class already.
const SCOPE = { isThrowaway: true, showChild: (_: Nested, child: object) => child };

export function ruleForMappedType(type: Class, { member: rule, source, mayBeAbsent }: CopiedRule): Rule | Nested {
  if (isNested(rule)) return rule;
  let table: Table | undefined;
  const onSource = (bound: BoundFunction | undefined): BoundFunction | undefined => {
    if (!bound?.length) return bound;
    return (self) => {
      table ??= tableWithoutLeftOut(source, type);
      return callBound(new PendingState(table, defaultsOf(source), self as AnyObject, SCOPE), rule, bound);
    };
  };
  return { ...rule, required: rule.required && !mayBeAbsent, minOf: onSource(rule.minOf), maxOf: onSource(rule.maxOf) };
}

/** The members that `type` leaves out count as private, so that the data cannot give them. */
function tableWithoutLeftOut(source: Class, type: Class): Table {
  const table = tableOf(source);
  const declared = declaredKeysOf(type);
  const leftOut = declaredKeysOf(source).filter((key) => !declared.includes(key));
  return withMembers(table, table.members, [...table.hidden, ...leftOut]);
}

/** A mapped type copies the validators and the defaults of the members that it keeps. */
function declaredKeysOf(type: Class): string[] {
  const withDefault = Object.entries(defaultsOf(type) ?? {}).flatMap(([key, value]) =>
    value === undefined ? [] : key,
  );
  return [...entriesOf(type).map(({ propertyName }) => propertyName), ...withDefault];
}
