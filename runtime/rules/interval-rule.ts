// The commonest rule, @Range(0, 10): a property between two literal numbers or bigints. It needs no words for an
// open side or a parameter, which keeps the smallest bundle small. A property test holds this to judge.ts.
import type { Violation } from "../types.js";
import type { Failure, Rule, RuleRecord } from "./rule.js";
import { quote } from "./show.js";

export function intervalRule(path: string, record: RuleRecord): Rule {
  return { path, member: path.split(".").pop()!, mode: "clamp", kind: "number", explain, ...record };
}

function explain(rule: Rule, value: unknown, min: unknown, max: unknown): Failure {
  const violation = { member: rule.member, mode: rule.mode, reason: "type", value, min, max } as Violation;
  let text = `between ${min} and ${max}`;
  if (typeof value === rule.kind && value === value) {
    violation.reason = (value as number) < (min as number) ? "below" : "above";
    violation.nearest = (value as number) < (min as number) ? min : max;
  } else {
    text = `a ${rule.kind} ${text}${typeof value === "string" ? ", not text" : ""}`;
  }
  violation.message = `${rule.member} must be ${text}`;
  return { violation, detail: `${rule.path} must be ${text}, got ${quote(value)}` };
}
