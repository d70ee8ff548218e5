// The quick way through members with fixed bounds. Each class emits a function that reads them by name, which the
// engine can compile for that class alone; a loop over the rules would look every name up.
import { failureReason } from "../rules/judge.js";
import { isArray } from "../rules/kinds.js";
import type { Rule } from "../rules/rule.js";
import type { Nested, Table } from "../data/table.js";
import { judgeOf } from "./elements.js";
import type { Proposal } from "./proposal.js";

let suspects: Rule[] | undefined;

function within(value: unknown, min: number, max: number, rule: Rule): void {
  if (!(typeof value === "number" && value >= min && value <= max)) fits(value, rule);
}

function fits(value: unknown, rule: Rule): void {
  if (!isAllowed(value, rule)) (suspects ??= []).push(rule);
}

/** For a rule with fixed bounds. */
export function isAllowed(value: unknown, rule: Rule): boolean {
  const { min, max } = rule;
  if (!rule.each || value == null) return !failureReason(rule, value, min, max);
  if (!isArray(value)) return false;
  const reasonFor = judgeOf(rule, min, max);
  for (let index = 0; index < value.length; index++) if (reasonFor(value[index])) return false;
  return true;
}

/** The scanned rules that `data` may break, or nothing if it breaks none. */
export function suspectsIn({ rules, scans }: Table, data: object): readonly Rule[] | undefined {
  // A getter in the data may ask about other data.
  const outer = suspects;
  suspects = undefined;
  let found: readonly Rule[] | undefined;
  try {
    for (let index = 0; index < scans.length; index++) scans[index](data, within, fits);
    found = suspects;
  } catch {
    found = rules;
  }
  suspects = outer;
  return found;
}

/** The members of a proposal that a scan cannot clear, in declaration order. */
export function membersInDoubt({ table, values, instance }: Proposal): readonly (Rule | Nested)[] {
  // Each member's value is in one of the two.
  const inValues = values && suspectsIn(table, values);
  const inInstance = instance && suspectsIn(table, instance);
  return inValues || inInstance ? inDoubt(table, [...(inValues ?? []), ...(inInstance ?? [])]) : table.unscanned;
}

/** In declaration order, and without the rules that a subclass has replaced. */
export function inDoubt({ members, unscanned }: Table, suspects: readonly (Rule | Nested)[]): (Rule | Nested)[] {
  if (suspects.length === 1 && unscanned.length === 0) return members.includes(suspects[0]) ? [suspects[0]] : [];
  const doubted = new Set([...unscanned, ...suspects]);
  return members.filter((member) => doubted.has(member));
}
