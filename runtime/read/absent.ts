// A PATCH answers for what it changes: a member that it leaves out may have been out of range all along.
import { examineMember } from "../ask/examine.js";
import { Proposal } from "../ask/proposal.js";
import { readBounds, UNKNOWN } from "../ask/read-bounds.js";
import type { AnyObject } from "../install/properties.js";
import type { Failure } from "../rules/failure.js";
import { failureReason } from "../rules/judge.js";
import { isArray } from "../rules/kinds.js";
import type { Rule } from "../rules/rule.js";
import { givenIn } from "./overlay.js";

/** What the given values do to a member that is not among them. */
export function examineAbsent(rule: Rule, target: object, proposal: Proposal): readonly Failure[] {
  if (typeof target === "function" || !(rule.minOf?.length || rule.maxOf?.length)) return [];
  const stored = givenIn(target as AnyObject, rule.member);
  const findings = stored == null ? [] : examineMember(rule, proposal);
  if (findings.length === 0) return findings;

  const [min, max] = readBounds(rule, new Proposal(target), stored);
  const couldBeChecked = min !== UNKNOWN && max !== UNKNOWN;
  return findings.filter(({ violation: { reason, value, index } }) => {
    // Values that spoil a bound count against the whole member. So do values that mend one and find it broken.
    if (reason === "type" && index === undefined) return couldBeChecked && !isOfWrongType(rule, value, min, max);
    return !couldBeChecked || !failureReason(rule, value, min, max);
  });
}

function isOfWrongType(rule: Rule, value: unknown, min: unknown, max: unknown): boolean {
  return rule.each ? !isArray(value) : failureReason(rule, value, min, max) === "type";
}
