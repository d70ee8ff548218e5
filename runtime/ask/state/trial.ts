// For a bound that only the real object satisfies: the values lie on the instance for the length of one call.
import { slot } from "../../install/field.js";
import { hasOwn, isWovenField, type AnyObject } from "../../install/properties.js";
import { ANYTHING } from "../../data/facts.js";
import type { BoundFunction } from "../../rules/rule.js";
import { hasFixedBounds } from "../../data/table.js";
import { isPrivateName } from "./members.js";
import type { Proposal } from "../proposal.js";
import { isAllowed } from "../scan.js";
import { StandIn } from "./stand-in.js";
import { keepProperties, writeApproved } from "./writes.js";

/** `reach` is what the bound may read. */
export function tryOnInstance(proposal: Proposal, bound: BoundFunction, reach: string[]): unknown {
  const { instance, values } = proposal as Proposal & { instance: AnyObject; values: AnyObject };
  const changes = changesWithin(proposal, reach);
  if (changes.length === 0) return bound(instance);

  // The first uncovers the setters that the others need, and takes back what a getter has remembered meanwhile.
  const undos = [keepProperties(instance)];
  try {
    for (const [name, setter] of changes) if (isPrivateName(name)) undos.push(store(proposal, setter as string));
    const refused = changes.filter(([name, source]) => !isPrivateName(name) && !cover(instance, name, values[source]));
    // A key that is new to a sealed instance is not one of its members.
    if (!refused.some(([name]) => name in instance || reach.includes(name))) return bound(instance);
  } finally {
    for (const undo of undos) undo();
  }
  // The instance is frozen, so a stand-in must do. It cannot get between a function in a field and the instance.
  if (reach.some((name) => hasOwn(instance, name) && typeof instance[name] === "function"))
    throw new TypeError("The values cannot be tried on a frozen instance");
  // If it finds no limit, that may be because it is not the instance.
  return bound(new StandIn(proposal).self) ?? bound(instance);
}

/** The members in reach that the values change, each with the key that gives its value. */
function changesWithin(proposal: Proposal, reach: string[]): [name: string, source: PropertyKey][] {
  const { instance, table, values } = proposal;
  const backings = table.setters.flatMap((name) => proposal.memberOf(name).backing ?? []);
  const names = reach.includes(ANYTHING) ? [...reach, ...Object.keys(values!), ...backings] : reach;
  return [...new Set(names)].flatMap((name): [string, PropertyKey][] => {
    const source = proposal.sourceOf(name);
    return source === undefined || Object.is(values![source], instance![source]) ? [] : [[name, source]];
  });
}

/** Shadows a member without running its setter. False if the instance does not allow it. */
function cover(instance: AnyObject, name: string, value: unknown): boolean {
  // Nothing would bring back the elements that these remove or add.
  if (Array.isArray(instance) && /^(length|\d+)$/.test(name)) return false;
  // Redefining a guarded field itself would cost the instance its fast layout.
  const isInSlot = isWovenField(Object.getOwnPropertyDescriptor(instance, name)) && slot(name) in instance;
  const key = isInSlot ? slot(name) : name;
  const isData = Object.getOwnPropertyDescriptor(instance, key)?.writable;
  try {
    return Reflect.defineProperty(
      instance,
      key,
      isData ? { value } : { value, writable: true, enumerable: true, configurable: true },
    );
  } catch {
    return false;
  }
}

/** A `#private` field can be reached only through its setter, which is safe to run if it does nothing else. */
function store(proposal: Proposal, setter: string): () => void {
  const { instance, table, values } = proposal as Proposal & { instance: AnyObject; values: AnyObject };
  if (!proposal.memberOf(setter).isPure) return () => {};
  const rule = table.rules.find(({ member }) => member === setter);
  const [before, value] = [instance[setter], values[setter]];
  // Fixed bounds are checked in spite of an approval, and would call the rule's hook.
  if (rule && rule.mode !== "warn" && hasFixedBounds(rule) && !isAllowed(value, rule))
    throw new RangeError(`${rule.path} cannot hold the given value`);
  writeApproved(instance, setter, value, rule);
  return () => writeApproved(instance, setter, before, rule);
}
