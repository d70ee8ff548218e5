import { Assignment } from "../data/assignment.js";
import { staysClamped } from "../data/build-children.js";
import { Misuse } from "../data/misuse.js";
import { PendingState } from "../data/pending-state.js";
import { isRecord } from "../data/records.js";
import { guardedTableOf, isNested, type Table } from "../data/table.js";
import { notAnObject } from "../data/violations.js";
import { walk } from "../data/walk.js";
import { RangeViolationError } from "../error.js";
import type { AnyObject } from "../install/properties.js";
import type { SomeOf, WithMembers } from "../range-types.js";
import type { Failure } from "../rules/rule.js";

/**
 * Like `Object.assign`, but all or nothing, and bounds that read each other work in any key order.
 *
 * It writes **every** key of `values`, guarded or not, so pass a request through `readJson` first.
 *
 * @param instance An instance of a class with ranges.
 * @param values What to write. Members in mode `"clamp"` are clamped.
 * @returns The instance.
 * @throws {RangeViolationError} If a value is out of range and cannot be clamped. The instance is then as before, and so
 * it is after the error of a hand-written setter.
 * @example
 * assign(span, { start: 50, end: 60 }); // works although 50 is past the old end
 */
export function assign<Instance extends object, Members = Instance>(
  instance: Instance & WithMembers<Members>,
  values: NoInfer<Partial<Instance> | SomeOf<Members>>,
): Instance {
  const table = guardedTableOf(instance);
  if (typeof instance === "function") throw new Misuse("assign needs an instance, not a class.");
  if (!isRecord(values, table.prototype)) throw new RangeViolationError([notAnObject(values)]);

  // Without a prototype, "__proto__" is a key like any other and can be dropped.
  const pending: AnyObject = Object.assign(Object.create(null), values);
  for (const key of ["__proto__", "constructor"]) delete pending[key];
  const ofChildren = checkChildren(table, instance as AnyObject, pending);
  new Assignment(instance as AnyObject, pending).run(ofChildren);
  return instance;
}

function checkChildren(table: Table, instance: AnyObject, pending: AnyObject): Failure[] {
  if (!table.nested.some(({ member }) => member in pending)) return [];
  return walk(() => new PendingState(table, instance, pending), {
    includes: (member, state, depth) =>
      depth === 0 ? isNested(member) && member.member in pending : !staysClamped(member, state),
  }).failures;
}
