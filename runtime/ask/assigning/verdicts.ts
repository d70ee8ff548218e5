// How `assign` tells of what it has found. Findings are worded only if somebody will read them.
import { RangeViolationError } from "../../error.js";
import { announce, isHeard } from "../../rules/report.js";
import type { Rule } from "../../rules/rule.js";
import type { Table } from "../../data/table.js";
import { allFindings, clampedWithin, examineWithin } from "../examine.js";
import type { Sides } from "../read-bounds.js";
import { Tally, type Found } from "../tally.js";

const NAMED_IN_MESSAGE = 10;

/** A value, and the bounds that it is judged by. */
export interface Verdict {
  rule: Rule;
  value: unknown;
  sides: Sides;
}

/** What can be said of a value whose changing bounds are not known yet, once a clamp has done what it can. */
export function againstFixedSides(rule: Rule, value: unknown): Verdict {
  const sides: Sides = [rule.min, rule.max];
  return { rule, sides, value: rule.mode === "clamp" ? clampedWithin(rule, value, sides) : value };
}

export function announceAll(verdicts: Verdict[]): void {
  for (const { rule, value, sides } of verdicts.filter((verdict) => isHeard(verdict.rule))) {
    for (const finding of allFindings(rule, value, sides)) {
      announce(rule, finding);
      // Without a hook, there is one warning in all.
      if (!rule.onViolation) break;
    }
  }
}

/** Throws one error for all that is not a warning, in declaration order. */
export function refuseErrors(table: Table, verdicts: Verdict[], ofChildren: Found[] = []): void {
  const errors = ofChildren.filter(({ violation }) => violation.mode !== "warn");
  const binding = verdicts.filter(({ rule }) => rule.mode !== "warn");
  for (const { rule, value, sides } of binding) errors.push(...examineWithin(rule, value, sides));
  if (errors.length === 0) return;

  announceAll(binding);
  const order = table.members.map(({ member }): unknown => member);
  const placeOf = ({ violation }: Found): number => order.indexOf(violation.path?.[0] ?? violation.member);
  const tally = new Tally();
  for (const error of errors.sort((a, b) => placeOf(a) - placeOf(b))) tally.add(error);
  const listed = tally.list();
  const named = listed.slice(0, NAMED_IN_MESSAGE).map(({ detail }) => detail);
  const rest = listed.length - named.length;
  if (rest > 0) named.push(`and ${tally.isFull ? "at least " : ""}${rest} more`);
  throw new RangeViolationError(
    listed.map(({ violation }) => violation),
    named.join("; "),
  );
}
