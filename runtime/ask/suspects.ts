// What `search` would find, where a scan has cleared every other rule and there are no children.
import { failureFor } from "../rules/failure.js";
import { failureReason } from "../rules/judge.js";
import type { Rule } from "../rules/rule.js";
import type { Reason, Violation } from "../types.js";
import { examineMember } from "./examine.js";
import type { Proposal } from "./proposal.js";
import { Tally } from "./tally.js";

// Every number beyond one fixed bound gets the same violation but for its value, so that is worded once.
const worded = /* @__PURE__ */ new WeakMap<Rule, Partial<Record<Reason, Violation>>>();

export function violationsOfSuspects(rules: Rule[], proposal: Proposal): Violation[] {
  const known = rules.length === 1 && beyondBound(rules[0], proposal);
  if (known) return [known];
  const tally = new Tally();
  for (const rule of rules) for (const finding of examineMember(rule, proposal)) tally.add(finding);
  return tally.list().map(({ violation }) => violation);
}

function beyondBound(rule: Rule, proposal: Proposal): Violation | undefined {
  const { kind, message, each, min, max } = rule;
  if (kind !== "number" || message !== undefined || each) return undefined;
  let value: unknown;
  try {
    value = proposal.valueFor(rule.member);
  } catch {
    return undefined;
  }
  const reason = failureReason(rule, value, min, max);
  if (reason !== "below" && reason !== "above") return undefined;
  let byReason = worded.get(rule);
  if (!byReason) worded.set(rule, (byReason = {}));
  return { ...(byReason[reason] ??= failureFor(rule, value, min, max).violation), value };
}
