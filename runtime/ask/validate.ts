import { rulesOf } from "../rules/table.js";
import type { ValuesOf, Violation } from "../types.js";
import { examineMember, notAnObject } from "./examine.js";
import { isRecord, Misuse, Proposal } from "./proposal.js";

/** Everything that is out of range in an instance as it stands, in declaration order. */
export function validate(instance: object): Violation[];
/** The same for `values` laid over an instance, or standing alone for a class. Changes nothing. */
export function validate<Target extends object, Given = never>(
  target: Target,
  values: unknown extends Given ? Given : ValuesOf<Target>,
): Violation[];
export function validate(target: object, values?: unknown): Violation[] {
  const rules = rulesOf(target);
  // A request without a body passes undefined, which must not read as "no values to check".
  if (arguments.length > 1) {
    if (!isRecord(values)) return [notAnObject(values)];
  } else if (typeof target === "function") {
    throw new Misuse(`validate(${target.name}) has nothing to check. Pass an instance, or values after the class.`);
  }
  const proposal = new Proposal(target, isRecord(values) ? values : undefined);
  const violations: Violation[] = [];
  for (const rule of rules) {
    for (const { violation } of examineMember(rule, proposal)) violations.push(violation);
  }
  return violations;
}
