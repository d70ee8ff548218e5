import { RangeViolationError } from "../error.js";
import type { AnyObject } from "../install/properties.js";
import type { SomeOf, WithMembers } from "../range-types.js";
import { guardedTableOf } from "../data/table.js";
import { Assignment } from "./assigning/assignment.js";
import { Misuse } from "./misuse.js";
import { isRecord, notAnObject } from "./records.js";

/** `Object.assign` for rules that depend on each other: any key order, and all or nothing. Returns the instance. */
export function assign<Instance extends object, Members = Instance>(
  instance: Instance & WithMembers<Members>,
  values: NoInfer<Partial<Instance> | SomeOf<Members>>,
): Instance {
  guardedTableOf(instance);
  if (typeof instance === "function") throw new Misuse("assign needs an instance, not a class.");
  if (!isRecord(values, instance)) throw new RangeViolationError([notAnObject(values)]);

  // Without a prototype, "__proto__" is a key like any other and can be dropped.
  const pending: AnyObject = Object.assign(Object.create(null), values);
  for (const key of ["__proto__", "constructor"]) delete pending[key];
  new Assignment(instance as AnyObject, pending).run();
  return instance;
}
