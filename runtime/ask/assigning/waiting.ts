// Which members `assign` cannot judge yet, because a hand-written setter that is still to run may move their bounds.
import { ANYTHING } from "../../data/facts.js";
import type { Rule } from "../../rules/rule.js";
import { hasFixedBounds } from "../../data/table.js";
import { reachOf, type Member } from "../state/members.js";
import type { Proposal } from "../proposal.js";
import { selfBoundsOf } from "../read-bounds.js";

/** `setters` are the members with such a setter that are still to be written. */
export function waitingAmong(rules: Rule[], setters: Map<PropertyKey, Member>, proposal: Proposal): Rule[] {
  if (setters.size === 0) return [];
  const waiting = new Set(rules.filter((rule) => awaitsSetter(rule, setters, proposal)));
  for (const { mode, member } of waiting) {
    // Until it has been clamped, its value is not known either.
    if (mode === "clamp") for (const rule of rules) if (mayRead(readsOf(rule, proposal), member)) waiting.add(rule);
  }
  return rules.filter((rule) => waiting.has(rule));
}

function awaitsSetter(rule: Rule, setters: Map<PropertyKey, Member>, proposal: Proposal): boolean {
  const reads = readsOf(rule, proposal);
  return [...setters].some(([key, { writes, backing, isPure }]) => {
    if (key === rule.member) return false;
    // The given value has the last word over what a setter puts there.
    if (writes.includes(rule.member)) return true;
    if (writes.some((name) => runsCode(name, proposal))) return !hasFixedBounds(rule);
    // A proposal can show only a value that is stored as given, and reach a private name only through a pure setter.
    const unseen = isPure ? [] : backing === undefined ? [String(key)] : backing.startsWith("#") ? [backing] : [];
    return [...unseen, ...writes].some((name) => mayRead(reads, name));
  });
}

function runsCode(name: string, proposal: Proposal): boolean {
  const { form, reads } = proposal.memberOf(name);
  return name === ANYTHING || form !== "stored" || reads.length > 0;
}

function readsOf(rule: Rule, proposal: Proposal): Set<string> {
  const readsBehind = (name: string): readonly string[] => {
    const { reads, backing } = proposal.memberOf(name);
    return backing !== undefined && proposal.standsIn(name) ? [] : reads;
  };
  return new Set(selfBoundsOf(rule).flatMap((bound) => [...reachOf(bound, readsBehind)]));
}

function mayRead(reads: Set<string>, name: string): boolean {
  return reads.has(name) || reads.has(ANYTHING);
}
