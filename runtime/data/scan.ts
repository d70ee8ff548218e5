// The quick pass over members with fixed bounds. Each class emits a function that reads them by name, which the
// engine can compile for that class alone; a loop over the rules would look every name up.
import type { AnyObject } from "../install/properties.js";
import { failureFor } from "../rules/failure.js";
import { failureReason } from "../rules/judge.js";
import type { Rule } from "../rules/rule.js";
import type { Violation } from "../types.js";
import { isAllowed } from "./check-value.js";
import type { PendingState } from "./pending-state.js";
import { valueIn } from "./records.js";
import type { Source } from "./sources.js";
import { hasFixedBounds, type Nested, type Table } from "./table.js";

// The callbacks share their state through these, as closures made for each call would not be inlined.
let uncleared: Rule[] | undefined;
let source: Source | undefined;

function within(value: unknown, min: number, max: number, rule: Rule): void {
  // JSON refuses Infinity even in an open range, and `value - value` is NaN for it. A closed range skips that test.
  if (!(typeof value === "number" && value >= min && value <= max && (max - min < Infinity || value - value === 0)))
    fits(value, rule);
}

function fits(value: unknown, rule: Rule): void {
  // An imported range may turn out to have changing bounds. Its member is then among the unscanned.
  if (!hasFixedBounds(rule)) return;
  const isCleared = (!source || needsNoReading(value, rule)) && isAllowed(rule, value, rule);
  if (!isCleared) (uncleared ??= []).push(rule);
}

function needsNoReading(value: unknown, { compare }: Rule): boolean {
  if (value == null) return true;
  return !compare && (Number.isFinite(value) || (typeof value === "string" && !source!.isTyped));
}

/** The scanned rules whose value in `data` is out of range or has yet to be read, or nothing if there are none. */
export function scan({ rules, scans }: Table, data: object, from?: Source): readonly Rule[] | undefined {
  // A getter in the data may validate other data.
  const outer = uncleared;
  const outerSource = source;
  uncleared = undefined;
  source = from;
  let found: readonly Rule[] | undefined;
  try {
    for (let index = 0; index < scans.length; index++) scans[index](data, within, fits);
    found = uncleared;
  } catch {
    found = rules;
  }
  uncleared = outer;
  source = outerSource;
  return found;
}

/** The members that the scan cannot clear, in declaration order. */
export function membersToCheck({ table, values, instance }: PendingState, from?: Source): readonly (Rule | Nested)[] {
  if (from?.isAllText) return table.members;
  // Each member's value is in one of the two.
  const inValues = values && scan(table, values, from);
  const inInstance = instance && scan(table, instance, from);
  if (!inValues && !inInstance) return table.unscanned;
  const { members, unscanned } = table;
  return members.filter(
    (each) => unscanned.includes(each) || inValues?.includes(each as Rule) || inInstance?.includes(each as Rule),
  );
}

const worded = /* @__PURE__ */ new WeakMap<Rule, { below?: Violation; above?: Violation }>();

/** The commonest fault, a number beyond a fixed bound, gets the same violation but for its value. It is worded once. */
export function beyondFixedBound({ rules }: Table, rule: Rule, data: AnyObject): Violation | undefined {
  const { member, min, max, message, each, wrap } = rule;
  if (message !== undefined || each || wrap || !rules.includes(rule)) return undefined;
  const value = valueIn(data, member);
  const reason = typeof value === "number" && failureReason(rule, value, min, max);
  if (reason !== "below" && reason !== "above") return undefined;
  let known = worded.get(rule);
  if (!known) worded.set(rule, (known = {}));
  return { ...(known[reason] ??= failureFor(rule, value, min, max).violation), value };
}
