// The loops over an array under `each`, which may hold millions of elements.
import { failureFor, type Failure } from "../rules/failure.js";
import { nearestTo, failureReason } from "../rules/judge.js";
import { kindUnder } from "../rules/kinds.js";
import type { Rule } from "../rules/rule.js";
import type { Reason } from "../types.js";
import { MAX_VIOLATIONS } from "./tally.js";

/** `failureReason` for one pair of bounds, with the plain cases among numbers answered at once. */
export function judgeOf(rule: Rule, min: unknown, max: unknown): (item: unknown) => Reason | undefined {
  const isNumeric = holdsNumbers(rule, min, max);
  const [low, high] = [min ?? -Infinity, max ?? Infinity] as number[];
  const isInterval = !(rule.integer || rule.step || rule.exclusiveMin || rule.exclusiveMax);
  return (item) => {
    if (isNumeric && typeof item === "number") {
      if (item < low) return "below";
      if (item > low && item > high) return "above";
      if (isInterval && item >= low && item <= high) return undefined;
    }
    return failureReason(rule, item, min, max);
  };
}

/** The first findings that clamping would cure, and the first others. */
export function examineElements(rule: Rule, items: unknown[], min: unknown, max: unknown): Failure[] {
  const reasonFor = judgeOf(rule, min, max);
  const findings: Failure[] = [];
  let [curable, others] = [0, 0];
  for (let index = 0; index < items.length && others < MAX_VIOLATIONS; index++) {
    const reason = reasonFor(items[index]);
    if (!reason || (curable >= MAX_VIOLATIONS && reason !== "type" && reason !== "required")) continue;
    const finding = failureFor(rule, items[index], min, max, index);
    findings.push(finding);
    if (rule.mode === "clamp" && "nearest" in finding.violation) curable++;
    else others++;
    // Only an element that is no number can still be of interest.
    if (curable >= MAX_VIOLATIONS && holdsNumbers(rule, min, max)) index = endOfNumbers(items, index + 1) - 1;
  }
  return findings;
}

function endOfNumbers(items: unknown[], start: number): number {
  let index = start;
  while (index < items.length && typeof items[index] === "number" && items[index] === items[index]) index++;
  return index;
}

function holdsNumbers(rule: Rule, min: unknown, max: unknown): boolean {
  return kindUnder(rule, min, max) === "number" && !rule.compare;
}

/** A corrected copy, or the array itself if nothing in it can be cured. */
export function clampElements(rule: Rule, given: unknown[], min: unknown, max: unknown): unknown[] {
  const reasonFor = judgeOf(rule, min, max);
  let items = given;
  let [lowest, highest]: unknown[] = [];
  for (let index = 0; index < given.length; index++) {
    const reason = reasonFor(given[index]);
    if (!reason) continue;
    const known = reason === "below" ? lowest : reason === "above" ? highest : undefined;
    // Each element gets a Date of its own.
    const nearest = typeof known === "number" ? known : nearestTo(rule, reason, given[index], min, max);
    if (nearest === undefined) continue;
    if (reason === "below") lowest = nearest;
    else if (reason === "above") highest = nearest;
    if (items === given) items = given.slice();
    items[index] = nearest;
  }
  return items;
}
