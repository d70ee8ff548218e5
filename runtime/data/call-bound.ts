// Calls a bound function on a pending state, and leaves no trace on the instance.
import { hasOwn, type AnyObject } from "../install/properties.js";
import type { BoundFunction, Rule } from "../rules/rule.js";
import { ANYTHING } from "./facts.js";
import { canChange, isKeptByMobx, isProxy, rawOf, readInPlace, type Change } from "./in-place.js";
import { isPrivateName, isProperty, sideEffectsOf } from "./members.js";
import { attempt, lacksPrivateState, needsInstance, needsPrivateState, rethrowMisuse } from "./misuse.js";
import type { PendingState } from "./pending-state.js";
import { saveCaches, snapshot } from "./snapshot.js";
import { namesReadBy } from "./table.js";
import { View } from "./view.js";

/** Only really writing the values would tell what the bound is. `setter` is the one to blame, if there is one. */
export class NeedsWrite extends Error {
  constructor(readonly setter?: string) {
    super("The bound cannot be worked out before the values are written");
  }
}

export function callBound(state: PendingState, rule: Rule, bound: BoundFunction): unknown {
  const { instance, values, table } = state;
  const isAsStored = instance && !values && table.nested.length === 0;
  try {
    if (isAsStored) return bound(instance);
    const reach = state.reachOf(bound);
    const result = instance ? callOnInstance(state, rule, bound, reach) : callOnClass(state, rule, bound, reach);
    const movesBound = (name: string): boolean =>
      name !== rule.member && sideEffectsOf(state.memberOf(name)).some((each) => each !== ANYTHING && reach.has(each));
    const setter = state.changedSetters().find(movesBound);
    if (setter !== undefined) throw new NeedsWrite(setter);
    return result;
  } catch (error) {
    const isMisuse = instance && !(error instanceof NeedsWrite) && state.lacksPrivateState([...state.reachOf(bound)]);
    throw isMisuse ? lacksPrivateState(rule.path) : error;
  }
}

/** A bound that wants what only an instance has is misuse, and never an open side. */
function callOnClass(state: PendingState, rule: Rule, bound: BoundFunction, reach: Set<string>): unknown {
  if (!state.values) throw needsInstance(rule);
  for (const name of reach) {
    const isHidden = state.table.hidden.has(name) && state.memberOf(name).form !== "computed";
    if (isHidden || isPrivateName(name)) throw needsPrivateState(rule, name);
  }
  // One that fails, or finds nothing, before it has looked at the data wants the real object: `limits.get(self)`.
  const view = new View(state, rule);
  try {
    const result = bound(view.self);
    if (result != null || view.dataReads > 0 || !namesReadBy(bound) || !reach.has(ANYTHING)) return result;
  } catch (error) {
    rethrowMisuse(error);
    if (view.dataReads > 0) throw error;
  }
  throw needsInstance(rule);
}

function callOnInstance(state: PendingState, rule: Rule, bound: BoundFunction, reach: Set<string>): unknown {
  const instance = state.instance!;
  const changes = state.changesTo(reach);
  if (changes.length === 0) return bound(instance);
  const caches = cachesIn(reach, state);
  if ([...reach].every(isProperty)) return callOnView(state, bound, caches);

  const changesSibling = changes.some(({ key }) => key !== rule.member);
  // While it is observed, a getter with @computed keeps its old result until MobX sees a write.
  if (state.scope.canWrite && changesSibling && reach.has(ANYTHING) && isKeptByMobx(instance)) throw new NeedsWrite();

  // It reads a #private field, or does something with `self` that the build could not follow.
  const usesArrow = [...reach].some((name) => hasOwn(instance, name) && typeof instance[name] === "function");
  const target = isProxy(instance) ? (usesArrow ? rawOf(instance) : undefined) : instance;
  // A key that a sealed instance lacks is none of its members.
  const needed = changes.filter((each) => canChange(instance, each) || each.name in instance);
  if (target && needed.every((each) => canChange(target, each)))
    return callInPlace(state, target, bound, needed, caches);

  // The setter, too, calls a bound before it stores the member's own value.
  if (!changesSibling) return bound(instance);
  // An arrow function in a field would read the instance, whatever `self` is.
  const result = usesArrow ? undefined : attempt(() => ({ value: callOnView(state, bound, caches) }));
  // A view finds nothing in a WeakMap, so it is believed only where the instance finds nothing either.
  if (result && (result.value !== undefined || bound(instance) == null)) return result.value;
  // Where the instance itself makes it throw, writing would not help.
  if (!result) bound(instance);
  throw new NeedsWrite();
}

/** The members inside which the getters and methods that a bound calls may cache. */
function cachesIn(reach: Set<string>, state: PendingState): PropertyKey[] {
  const { instance, table } = state;
  const names = reach.has(ANYTHING)
    ? Object.keys(instance!)
    : [...reach].flatMap((name) => (table.hidden.has(name) ? name : state.memberOf(name).reads));
  return names.filter((name) => !table.names.has(name));
}

function callOnView(state: PendingState, bound: BoundFunction, caches: PropertyKey[]): unknown {
  if (caches.length === 0) return bound(state.view());
  const restore = saveCaches(state.instance!, caches);
  try {
    return bound(state.view());
  } finally {
    restore();
  }
}

function callInPlace(
  { table, scope }: PendingState,
  instance: AnyObject,
  bound: BoundFunction,
  changes: Change[],
  caches: PropertyKey[],
): unknown {
  // A snapshot misses some caches, such as the #private one of a base class that is not woven. Filled from the stored
  // state first, those keep no pending value.
  if (!scope.isThrowaway) {
    const restore = snapshot(table, instance, caches);
    attempt(() => bound(instance));
    restore();
  }
  return readInPlace(table, instance, changes, caches, () => bound(instance));
}
