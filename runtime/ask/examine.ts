// Judges and clamps the value of one member. No data makes it throw; misuse and bad configuration do.
import { describe, findingFor, type Finding } from "../rules/finding.js";
import { nearestTo, reasonAgainst } from "../rules/judge.js";
import type { Rule } from "../rules/rule.js";
import type { Reason } from "../types.js";
import { rethrowMisuse, type Proposal } from "./proposal.js";
import { readBounds, UNKNOWN } from "./read-bounds.js";
import { MAX_VIOLATIONS } from "./tally.js";

export { notAnObject } from "./records.js";

const NOTHING: readonly Finding[] = [];

/** What is wrong with `value`: up to `limit` findings that clamping would cure, and as many others. */
export function examine(rule: Rule, value: unknown, proposal: Proposal, limit = MAX_VIOLATIONS): readonly Finding[] {
  if (value == null && !rule.required) return NOTHING;
  const [min, max] = readBounds(rule, proposal, value);
  if (min === UNKNOWN || max === UNKNOWN) {
    const known = { value, min: min === UNKNOWN ? null : min, max: max === UNKNOWN ? null : max };
    if (value == null) return [describe(rule, { ...known, reason: "required" })];
    return [
      describe(rule, { ...known, reason: "type" }, "cannot be checked, because a value that limits it is not valid"),
    ];
  }
  if (!rule.each) return reasonAgainst(rule, value, min, max) ? [findingFor(rule, value, min, max)] : NOTHING;
  return Array.isArray(value) ? examineElements(rule, value, min, max, limit) : [findingFor(rule, value, min, max)];
}

function examineElements(rule: Rule, items: unknown[], min: unknown, max: unknown, limit: number): Finding[] {
  const findings: Finding[] = [];
  let [curable, others] = [0, 0];
  for (let index = 0; index < items.length && others < limit; index++) {
    const reason = reasonAgainst(rule, items[index], min, max);
    if (!reason || (curable >= limit && hasNearest(reason))) continue;
    const finding = findingFor(rule, items[index], min, max, index);
    findings.push(finding);
    if (rule.mode === "clamp" && "nearest" in finding.violation) curable++;
    else others++;
  }
  return findings;
}

function hasNearest(reason: Reason): boolean {
  return reason !== "type" && reason !== "required";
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

/** The nearest allowed value, whatever the rule's mode. What needs no cure, or has none, comes back as it is. */
export function clampedValue(rule: Rule, value: unknown, proposal: Proposal): unknown {
  if (value == null) return value;
  const [min, max] = readBounds(rule, proposal, value);
  if (min === UNKNOWN || max === UNKNOWN) return value;
  const nearest = (item: unknown): unknown => {
    const reason = reasonAgainst(rule, item, min, max);
    return reason && nearestTo(rule, reason, item, min, max);
  };
  if (!rule.each) return nearest(value) ?? value;
  if (!Array.isArray(value)) return value;

  let items: unknown[] = value;
  for (let index = 0; index < value.length; index++) {
    const cured = nearest(value[index]);
    if (cured === undefined) continue;
    if (items === value) items = value.slice();
    items[index] = cured;
  }
  return items;
}
