import { Misuse } from "../data/misuse.js";
import { stateOf } from "../data/pending-state.js";
import { isPlainObject, isRecord } from "../data/records.js";
import { beyondFixedBound, scan } from "../data/scan.js";
import { guardedTableOf } from "../data/table.js";
import { notAnObject } from "../data/violations.js";
import { walk } from "../data/walk.js";
import type { AnyObject } from "../install/properties.js";
import type { ValuesOf, Violation } from "../types.js";

/**
 * Finds everything that is out of range in an instance as it is, nested children included.
 *
 * @returns The violations in declaration order, at most 1,000. Those of members in mode `"warn"` are among them.
 * @throws {TypeError} If the instance has no ranges.
 * @example
 * if (validate(order).length === 0) await save(order);
 */
export function validate(instance: object): Violation[];
/**
 * Finds everything that would be out of range if `values` were written to `target`. It writes nothing, and converts
 * nothing: for dates in JSON, or a PATCH, use `readJson`. No data makes it throw.
 *
 * @param target An instance, or a class. For a class no constructor runs, so a missing key is `undefined`.
 * @returns The violations in declaration order, at most 1,000. Those of members in mode `"warn"` are among them.
 * @throws {TypeError} If the target has no ranges, or is a class and a bound needs an instance.
 * @example
 * validate(Gauge, { level: 99 })[0].message; // "level must be between 0 and 10"
 */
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
  if (isAllInData && table.unscanned.length === 0) {
    const uncleared = scan(table, data as object);
    if (!uncleared) return [];
    const violation = uncleared.length === 1 && beyondFixedBound(table, uncleared[0], data as AnyObject);
    if (violation) return [violation];
  }
  return isRecord(data, table.prototype) ? walkOver(target, data) : [notAnObject(data)];
}

function walkOver(target: object, data: AnyObject): Violation[] {
  return walk(() => stateOf(target, data), {}).failures.map(({ violation }) => violation);
}
