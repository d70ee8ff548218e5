// Which guarded members `assign` writes late, as a hand-written setter may write them or move their bounds.
import type { Rule } from "../rules/rule.js";
import { ANYTHING } from "./facts.js";
import { sideEffectsOf, type Member } from "./members.js";
import type { PendingState } from "./pending-state.js";
import { hasFixedBounds } from "./table.js";

/** Those of `rules` that must follow one of the `setters`, which are still to run. */
export function rulesThatWait(rules: Rule[], setters: [PropertyKey, Member][], state: PendingState): Rule[] {
  const waiting = new Set(rules.filter((rule) => setters.some(([key, setter]) => follows(rule, key, setter, state))));
  for (const { mode, member } of waiting) {
    // Until it has been clamped, its value is not known either.
    if (mode === "clamp") for (const rule of rules) if (state.mayRead(rule, member)) waiting.add(rule);
  }
  return rules.filter((rule) => waiting.has(rule));
}

/** As given, but a guarded member comes right after the setters that its bounds read, unless theirs read it too. */
export function inWriteOrder(keys: PropertyKey[], rules: Rule[], state: PendingState): PropertyKey[] {
  const readers = new Map<PropertyKey, Rule>(
    rules.filter((rule) => !hasFixedBounds(rule)).map((rule) => [rule.member, rule]),
  );
  const readsSetter = (reader: PropertyKey, key: PropertyKey): boolean => {
    const rule = readers.get(reader);
    const { form, backing = String(key) } = state.memberOf(key);
    return !!rule && form === "setter" && (state.mayRead(rule, String(key)) || state.mayRead(rule, backing));
  };
  const ordered = keys.slice();
  for (const key of keys.filter((each) => readers.has(each)).reverse()) {
    const last = ordered.map((other) => readsSetter(key, other) && !readsSetter(other, key)).lastIndexOf(true);
    if (last > ordered.indexOf(key)) ordered.splice(last, 0, ...ordered.splice(ordered.indexOf(key), 1));
  }
  return ordered;
}

function follows(rule: Rule, key: PropertyKey, setter: Member, state: PendingState): boolean {
  if (key === rule.member) return false;
  // The given value has the last word over what a setter puts there.
  if (setter.writes.includes(rule.member)) return true;
  if (setter.writes.some((name) => runsCode(name, state))) return !hasFixedBounds(rule);
  // Without a backing field, the getter may give something else than the setter was given.
  const changed = setter.backing === undefined ? [String(key), ...setter.writes] : sideEffectsOf(setter);
  return changed.some((name) => state.mayRead(rule, name));
}

function runsCode(name: string, state: PendingState): boolean {
  const { form, reads } = state.memberOf(name);
  return name === ANYTHING || form !== "stored" || reads.length > 0;
}
