import { describe, findingFor, type Finding } from "../rules/finding.js";
import { reasonAgainst } from "../rules/judge.js";
import { quote } from "../rules/messages.js";
import type { Rule } from "../rules/rule.js";
import type { Violation } from "../types.js";
import { rethrowMisuse, type Proposal } from "./proposal.js";
import { readBounds, UNKNOWN } from "./read-bounds.js";

const NOTHING: readonly Finding[] = [];

/** Everything that is wrong with `value` under one rule. No data makes it throw; misuse and bad configuration do. */
export function examine(rule: Rule, value: unknown, proposal: Proposal): readonly Finding[] {
  if (value == null && !rule.required) return NOTHING;
  const [min, max] = readBounds(rule, proposal);
  if (min === UNKNOWN || max === UNKNOWN) {
    const known = { value, min: min === UNKNOWN ? null : min, max: max === UNKNOWN ? null : max };
    if (value == null) return [describe(rule, { ...known, reason: "required" })];
    return [
      describe(rule, { ...known, reason: "type" }, "cannot be checked, because a value that limits it is not valid"),
    ];
  }
  if (!rule.each) return reasonAgainst(rule, value, min, max) ? [findingFor(rule, value, min, max)] : NOTHING;
  if (!Array.isArray(value)) return [findingFor(rule, value, min, max)];
  const findings: Finding[] = [];
  for (let index = 0; index < value.length; index++) {
    if (reasonAgainst(rule, value[index], min, max)) findings.push(findingFor(rule, value[index], min, max, index));
  }
  return findings;
}

/** Like `examine`, for the value that the member has in the proposal. */
export function examineMember(rule: Rule, proposal: Proposal): readonly Finding[] {
  let value: unknown;
  try {
    value = proposal.valueFor(rule.member);
  } catch (error) {
    rethrowMisuse(rule, error);
    return [describe(rule, { reason: "type", value, min: rule.min, max: rule.max }, "could not be read")];
  }
  return examine(rule, value, proposal);
}

/** The one violation for `values` that are not an object. It belongs to no member. */
export function notAnObject(value: unknown): Violation {
  const message = `the values must be an object, got ${quote(value)}`;
  return { member: "", mode: "validate", reason: "type", value, min: null, max: null, message };
}
