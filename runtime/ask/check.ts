import { ruleOf } from "../data/table.js";
import type { MemberOf, Violation } from "../types.js";
import { examine } from "./examine.js";
import { Proposal } from "./proposal.js";

/** What is wrong with `value` for one member of a class or instance, or `null` if it is allowed. Changes nothing. */
export function check<Target extends object>(
  target: Target,
  member: MemberOf<Target>,
  value: unknown,
): Violation | null {
  return examine(ruleOf(target, member), value, new Proposal(target))[0]?.violation ?? null;
}
