// Rules whose options are known only at run time, as they come from `defineRange`.
import { badBounds, checkBounds } from "./bounds.js";
import { boundsFor } from "./fit.js";
import { fullRule, withOptionCode } from "./full-rule.js";
import { failureReason, nearestTo } from "./judge.js";
import { isArray, kindOf } from "./kinds.js";
import { conflictIn, unclampableOption } from "./options.js";
import { reportUnlessNullish, throwUnlessNullish } from "./report.js";
import { definitionOf, type Rule, type RuleRecord } from "./rule.js";

/** The rule of a member. `given.bounds` is its range, and the rest is what is written at the member. */
export function rangeRule(path: string, given: RuleRecord): Rule {
  const record = merged(given);
  const { mode = "clamp", length, kind, lengthOf, compare } = record;
  const unclampable = mode === "clamp" && unclampableOption(record);
  if (unclampable) throw new TypeError(`${path}: ${unclampable} leaves nothing to clamp to. Add mode: "throw"`);
  if (length ? kind && kind !== "string" : lengthOf === "array" && !compare)
    throw new TypeError(`${path}: ${length ? `a ${kind} has no length` : "an array needs the option each or length"}`);
  if (!length) delete record.lengthOf;
  const rule = anyRule(path, record);
  [rule.lowest, rule.highest] = quickBounds(rule);
  rule.enforce = rule.each ? elementsEnforcer(rule) : enforcer(rule);
  return rule;
}

/** If `bounds` is a defined range, its bounds and options take its place. Those of `record` win. */
export function merged(record: RuleRecord): RuleRecord {
  const { bounds, ...own } = record;
  const range = definitionOf(bounds)?.record;
  return range ? { ...range, ...own } : record;
}

/** A rule with any options, which are checked here. */
export function anyRule(path: string, record: RuleRecord): Rule {
  const kind = kindOf(record.min ?? record.max);
  const conflict = conflictIn(record, record.integer || kind === "bigint");
  if (conflict) throw new TypeError(`${path}: ${conflict[1]}`);
  if ((record.integer || record.step) && (kind === "string" || kind === "Date"))
    throw new TypeError(`${path}: integer and step are for numbers, not for a ${kind}`);
  if (record.length && (record.max as number) < 0) throw badBounds({ path } as Rule, 0, record.max);
  return fullRule(path, withOptionCode(record));
}

/** Today's bounds, with `null` for an open side. */
export function currentBounds(rule: Rule, value?: unknown): [min: unknown, max: unknown] {
  const { bounds, minOf, maxOf } = rule;
  const sides = bounds ? boundsFor(rule, value) : rule;
  const min = (minOf ? minOf(undefined) : sides.min) ?? null;
  const max = (maxOf ? maxOf(undefined) : sides.max) ?? null;
  if (bounds ?? minOf ?? maxOf) checkBounds(rule, min, max);
  return [min, max];
}

/** Two numbers between which no number needs the judge. They are NaN, which nothing lies between, for other rules. */
export function quickBounds(rule: Rule): [lowest: number, highest: number] {
  if (rule.kind !== "number" || rule.length || (rule.bounds ?? rule.minOf ?? rule.maxOf ?? rule.step ?? rule.compare))
    return [NaN, NaN];
  const [min, max] = [rule.min ?? -Infinity, rule.max ?? Infinity] as number[];
  const inside = (bound: number, isExclusive?: boolean): number =>
    isExclusive ? Math.abs(bound) * Number.EPSILON + Number.MIN_VALUE : 0;
  const [lowest, highest] = [min + inside(min, rule.exclusiveMin), max - inside(max, rule.exclusiveMax)];
  // Adding zero turns -0 into 0.
  return rule.integer ? [Math.ceil(lowest) + 0, Math.floor(highest)] : [lowest, highest];
}

/** Does for one value what an inline check does, and gives the value to store. */
export function enforcer(rule: Rule): (value: unknown, self?: unknown) => unknown {
  const [lowest, highest] = quickBounds(rule);
  const isWhole = !!rule.integer;
  const onlyClamps = rule.mode === "clamp" && !rule.onViolation && !unclampableOption(rule) && lowest <= highest;
  const passes = quickTest(rule);
  const judge = (value: unknown, self: unknown): unknown =>
    isExempt(rule, value, self) ? value : enforceOne(rule, value, ...currentBounds(rule, value));
  if (!onlyClamps) return (value, self) => (passes(value) ? value : judge(value, self));
  // This one stays small enough for the engine to inline, as the other ranges of a program do not run through it.
  return (value, self) => {
    if (typeof value !== "number" || value !== value) return judge(value, self);
    if (value < lowest) return lowest;
    if (value > highest) return highest;
    return isWhole && Math.round(value) !== value ? Math.round(value) + 0 : value;
  };
}

/** True for a number that is plainly in range. False means only that the judge must be asked. */
export function quickTest(rule: Rule): (value: unknown) => boolean {
  const [lowest, highest] = quickBounds(rule);
  const { integer } = rule;
  return (value) =>
    typeof value === "number" && value >= lowest && value <= highest && (!integer || Math.round(value) === value);
}

function elementsEnforcer(rule: Rule): (value: unknown, self?: unknown) => unknown {
  return (value, self) => {
    if (isExempt(rule, value, self)) return value;
    const [min, max] = currentBounds(rule, value);
    if (!isArray(value)) (rule.mode === "warn" ? reportUnlessNullish : throwUnlessNullish)(rule, value, min, max);
    const stored = isArray(value) && Array.from(value, (item, index) => enforceOne(rule, item, min, max, index));
    return stored && stored.some((item, index) => !Object.is(item, value[index])) ? stored : value;
  };
}

/** No bound is read for a missing value that may pass, or for one that `assign` has judged already. */
function isExempt(rule: Rule, value: unknown, self: unknown): boolean | undefined {
  return (value == null && !rule.required) || rule.approves?.(value, self);
}

function enforceOne(rule: Rule, value: unknown, min: unknown, max: unknown, index?: number): unknown {
  const reason = failureReason(rule, value, min, max);
  if (!reason) return value;
  const nearest = rule.mode === "clamp" ? nearestTo(rule, reason, value, min, max) : undefined;
  const isStored = nearest !== undefined || rule.mode === "warn";
  (isStored ? reportUnlessNullish : throwUnlessNullish)(rule, value, min, max, index);
  return nearest ?? value;
}
