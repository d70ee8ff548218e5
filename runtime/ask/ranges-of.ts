import { takesClassOfValue } from "../rules/fit.js";
import { copy, kindUnder } from "../rules/kinds.js";
import type { Rule } from "../rules/rule.js";
import { rulesOf } from "../data/table.js";
import type { MemberOf, RangeInfo } from "../types.js";
import { Proposal } from "./proposal.js";
import { readBounds, UNKNOWN } from "./read-bounds.js";

/** The rule of each guarded member of a class or instance, with today's bounds. */
export function rangesOf<Target extends object>(target: Target): { [Member in MemberOf<Target>]?: RangeInfo } {
  return Object.fromEntries(rulesOf(target).map((rule) => [rule.member, rangeOf(rule, target)])) as never;
}

/** A bound is `undefined` if it needs an instance, or if this instance's data makes it unreadable. */
export function rangeOf(rule: Rule, target: object): RangeInfo {
  const proposal = typeof target === "function" ? undefined : new Proposal(target);
  // Limits that come as text take the class of the value that they bound.
  const bounds = readBounds(
    rule,
    proposal,
    takesClassOfValue(rule) || (rule.bounds && !rule.kind) ? proposal?.valueFor(rule.member) : undefined,
  );
  const [min, max] = bounds.map((bound) => (bound === UNKNOWN ? undefined : copy(bound ?? null)));
  return {
    kind: kindUnder(rule, min, max),
    min,
    max,
    mode: rule.mode,
    exclusiveMin: rule.exclusiveMin ?? false,
    exclusiveMax: rule.exclusiveMax ?? false,
    integer: rule.integer ?? false,
    ...(rule.step ? { step: rule.step } : {}),
    required: rule.required ?? false,
    each: rule.each ?? false,
  };
}
