import type { AnyObject } from "../install/properties.js";
import type { Rule } from "../rules/rule.js";
import { guardedTableOf } from "../data/table.js";
import type { ValuesOf, Violation } from "../types.js";
import { Misuse } from "./misuse.js";
import { Proposal } from "./proposal.js";
import { isPlainObject } from "./records.js";
import { inDoubt, suspectsIn } from "./scan.js";
import { search } from "./search.js";
import { violationsOfSuspects } from "./suspects.js";

/** Everything that is out of range in an instance as it stands, in declaration order. */
export function validate(instance: object): Violation[];
/** The same for `values` laid over an instance, or standing alone for a class. Changes nothing. */
export function validate<Target extends object, Given = never>(
  target: Target,
  values: unknown extends Given ? Given : ValuesOf<Target>,
): Violation[];
export function validate(target: object, values?: unknown): Violation[] {
  const table = guardedTableOf(target);
  const isClass = typeof target === "function";
  // A request without a body passes undefined, which must not read as "no values to check".
  const hasValues = arguments.length > 1;
  if (isClass && !hasValues) {
    throw new Misuse(`validate(${target.name}) has nothing to check. Pass an instance, or values after the class.`);
  }
  const data = hasValues ? values : target;
  const isAllInData = !hasValues || (isClass && isPlainObject(data));
  if (!isAllInData || table.unscanned.length > 0) return search(target, data).map(({ violation }) => violation);
  const suspects = suspectsIn(table, data as AnyObject);
  return suspects
    ? violationsOfSuspects(inDoubt(table, suspects) as Rule[], new Proposal(target, values as AnyObject))
    : [];
}
