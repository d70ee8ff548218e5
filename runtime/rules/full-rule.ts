// A rule of any kind, with any options.
import { checkBounds, rule as checked } from "./bounds.js";
import { failureFor } from "./failure.js";
import { gridOf } from "./grid.js";
import { nearestTo, failureReason } from "./judge.js";
import { notify, refuse } from "./report.js";
import { withDefaults, type Rule, type RuleRecord } from "./rule.js";

export function fullRule(path: string, record: RuleRecord): Rule {
  return checked(withDefaults(path, record, { explain: failureFor }));
}

export function steppedRule(path: string, record: RuleRecord): Rule {
  return fullRule(path, { ...record, grid: gridOf(record.step!, record.integer) });
}

/** What a clamp stores for a value that is out, where that takes rounding in decimal or against changing bounds. */
export function nearest(
  rule: Rule,
  value: unknown,
  min: unknown = rule.min,
  max: unknown = rule.max,
  index?: number,
): unknown {
  checkBounds(rule, min, max);
  const found = nearestTo(rule, failureReason(rule, value, min, max)!, value, min, max);
  (found === undefined ? refuse : notify)(rule, value, min, max, index);
  return found;
}
