// An object as it would be with some values written to it. Nothing is written.
import type { AnyObject } from "../install/properties.js";
import type { BoundFunction, Rule } from "../rules/rule.js";
import { childTableOf, mapChildren } from "./collections.js";
import { ANYTHING } from "./facts.js";
import { applyChanges, canChange, type Change } from "./in-place.js";
import { isAssignable, isPrivateName, isProperty, memberOf, UNKNOWN_NAMES, type Member } from "./members.js";
import { attempt, lacksPrivateState } from "./misuse.js";
import { hasKey, inherits, isPlainObject, pick, UNREADABLE, valueIn } from "./records.js";
import { namesReadBy, selfBoundsOf, tableOf, type Nested, type Table } from "./table.js";
import { View, type ViewSource } from "./view.js";

/** The unguarded keys that count. Under the name of a nested member are those of its children. */
export type KeptKeys = ReadonlyMap<PropertyKey, KeptKeys>;
export const NO_KEYS: KeptKeys = /* @__PURE__ */ new Map();

/** Which of the values count, and how children are shown. */
export interface Scope {
  /** The values are the program's own, so they may give private members. */
  isTrusted?: boolean;
  /** The values are a copy already, so they may be changed. */
  ownsValues?: boolean;
  /** The values are about to be written, so a bound that is in doubt can wait for that. */
  canWrite?: boolean;
  /** Where this is set, all other unguarded keys are ignored. */
  kept?: KeptKeys | undefined;
  /** The record is a child, which without `showChild` is checked but not handed on. */
  isChild?: boolean;
  /** Shows what the ignored keys would do. */
  countsIgnored?: boolean | undefined;
  /** The instance was made for this call alone, so it needs no care. */
  isThrowaway?: boolean;
  /** What a bound sees for one child, in place of a view through its class. */
  showChild?: ((nested: Nested, child: AnyObject, parent: PendingState) => object | undefined) | undefined;
}

const EVERYTHING: Scope = {};

export class PendingState implements ViewSource {
  /** The caller's own record, until `set` makes a copy. */
  values: AnyObject | undefined;
  private isCopied: boolean;
  private children: Map<Nested, { held: unknown; shown: unknown }> | undefined;

  /** Without an instance, the values stand alone for a class. Without values, it is the instance as it is. */
  constructor(
    readonly table: Table,
    readonly instance: AnyObject | undefined,
    values: AnyObject | undefined,
    readonly scope: Scope = EVERYTHING,
  ) {
    this.values = values;
    this.isCopied = scope.ownsValues ?? false;
  }

  /** The record that is being checked. */
  get data(): AnyObject {
    return this.values ?? this.instance!;
  }

  /** `undefined` removes the key. */
  set(key: string, value: unknown): void {
    if (value === undefined) delete this.copy()[key];
    else this.copy()[key] = value;
  }

  copy(): AnyObject {
    if (this.isCopied) return this.values!;
    const { data } = this;
    this.isCopied = true;
    return (this.values = pick(
      data,
      isPlainObject(data) ? Object.keys(data) : [...Object.keys(data), ...this.table.names],
    ));
  }

  /** The value that a guarded or nested member would have, or `UNREADABLE`. */
  valueOf(member: string): unknown {
    if (this.isGiven(member)) return valueIn(this.values!, member);
    try {
      return this.instance?.[member];
    } catch {
      if (!this.lacksPrivateState([member])) return UNREADABLE;
      throw lacksPrivateState(this.table.rules.find((rule) => rule.member === member)?.path ?? member);
    }
  }

  isGiven(key: PropertyKey): boolean {
    const { values, scope } = this;
    if (!values || key === "__proto__" || !hasKey(values, key)) return false;
    if (!scope.kept) return true;
    const value = valueIn(values, key);
    if (this.table.names.has(key) || scope.kept.has(key)) return value !== undefined;
    // An empty field is no value, though "" * 2 is 0.
    return Boolean(scope.countsIgnored) && value !== undefined && value !== "";
  }

  /** Whether a bound sees the given value of this key. */
  counts(key: PropertyKey): boolean {
    if (!this.isGiven(key)) return false;
    if (!this.scope.isTrusted) return isAssignable(this.table, this.instance, key);
    return !isPrivateName(key) && this.memberOf(key).form !== "computed";
  }

  /** Whether the values, or those of a child, may have a key that does not count. */
  get mayIgnoreKeys(): boolean {
    const { table, values, scope } = this;
    if (!scope.kept) return false;
    return (
      table.nested.length > 0 || Object.keys(values!).some((key) => !table.names.has(key) && !scope.kept!.has(key))
    );
  }

  withIgnoredKeys(): PendingState {
    return new PendingState(this.table, this.instance, this.values, { ...this.scope, countsIgnored: true });
  }

  givenKeys(): string[] {
    return Object.keys(this.values ?? {}).filter((key) => this.counts(key));
  }

  memberOf(key: PropertyKey): Member {
    return memberOf(this.table, this.instance, key);
  }

  sourceOf(key: PropertyKey): PropertyKey | undefined {
    if (this.counts(key)) return key;
    return this.changedSetters().find((name) => this.memberOf(name).backing === key);
  }

  /** The hand-written setters that would get another value than their getter gives now. */
  changedSetters(): string[] {
    // A getter may refuse to tell, as one for a password does.
    const isUnchanged = (name: string): unknown => attempt(() => Object.is(this.values![name], this.instance?.[name]));
    return this.table.setters.filter((name) => this.counts(name) && !isUnchanged(name));
  }

  shownValue(key: PropertyKey): unknown {
    const source = this.sourceOf(key);
    const held = source === undefined ? this.instance?.[key] : this.values![source];
    const nested = this.table.nested.find(({ member }) => member === (source ?? key));
    if (!nested) return held;
    // A loop such as `self.lines[i]` comes here for every element.
    let known = (this.children ??= new Map()).get(nested);
    if (!known || known.held !== held) {
      const shown = mapChildren(nested, held, (child) => this.showChild(nested, child));
      this.children.set(nested, (known = { held, shown }));
    }
    return known.shown;
  }

  private showChild(nested: Nested, child: AnyObject): object {
    const shown = this.scope.showChild?.(nested, child, this);
    if (shown) return shown;
    const state = stateOfChild(nested, child, this);
    return state.instance ?? state.view();
  }

  /** Puts the values on a throwaway instance for good. Unlike a view, it has its `#private` state. */
  filledInstance(): object {
    const { table, instance } = this;
    if (!instance) return this.view();
    const changes = this.changesTo(new Set([ANYTHING, ...table.names]));
    applyChanges(
      table,
      instance,
      changes.filter((change) => canChange(instance, change)),
    );
    return instance;
  }

  view(): object {
    return new View(this).self;
  }

  /** Every name that a bound may come to read. It does not look behind a member whose value is given. */
  reachOf(bound: BoundFunction): Set<string> {
    const names = new Set(namesReadBy(bound) ?? UNKNOWN_NAMES);
    for (const name of names) {
      if (!isProperty(name)) continue;
      const { form, reads } = this.memberOf(name);
      // To a class, a getter with a setter is a public member that has no value yet.
      if (reads.length === 0 || this.counts(name) || (form === "setter" && !this.instance)) continue;
      for (const next of reads) names.add(next);
    }
    return names;
  }

  mayRead(rule: Rule, name: string): boolean {
    return selfBoundsOf(rule).some((bound) => {
      const reach = this.reachOf(bound);
      return reach.has(name) || reach.has(ANYTHING);
    });
  }

  /** Those of `names` that a bound must see with another value than the instance has. */
  changesTo(names: Set<PropertyKey>): Change[] {
    const { table, instance } = this;
    const all = new Set<PropertyKey>(names);
    if (all.delete(ANYTHING)) {
      const backings = table.setters.flatMap((name) => this.memberOf(name).backing ?? []);
      for (const name of [...this.givenKeys(), ...backings, ...table.nested.map(({ member }) => member)]) all.add(name);
    }
    const changes: Change[] = [];
    for (const name of all) {
      const key = this.sourceOf(name) ?? table.nested.find(({ member }) => member === name)?.member;
      if (key === undefined || (isPrivateName(name) && !this.memberOf(key).isPure)) continue;
      const value = this.shownValue(name);
      if (!attempt(() => Object.is(value, instance![key]))) changes.push({ name, key, value });
    }
    return changes;
  }

  /** Whether reading `names` can only have failed because the instance is a proxy, or had no constructor. */
  lacksPrivateState(names: string[]): boolean {
    const { instance, table } = this;
    if (!instance) return false;
    const runsCode = (name: string): boolean => !isProperty(name) || this.memberOf(name).form === "setter";
    const lacksFields = [...table.levels.values()].some(({ privates, isBranded }) =>
      privates ? !attempt(() => (privates(instance, (values) => values), true)) : isBranded?.(instance) === false,
    );
    if (lacksFields && names.some(runsCode)) return true;
    // An `accessor` is stored in a #private field, and cannot fail for another reason.
    return names.some((name) => {
      try {
        if (isProperty(name) && this.memberOf(name).form === "stored") Reflect.get(instance, name);
        return false;
      } catch (error) {
        return error instanceof TypeError;
      }
    });
  }
}

/** The state of a class or instance with `values`. Values that are an instance of it bring their own private state. */
export function stateOf(target: object, values?: AnyObject): PendingState {
  const table = tableOf(target);
  const instance = typeof target === "function" ? undefined : (target as AnyObject);
  if (!values || isPlainObject(values) || !inherits(values, table.prototype))
    return new PendingState(table, instance, values);
  const rest = Object.entries(instance ?? {}).filter(([key]) => !(key in values));
  return new PendingState(table, values, rest.length > 0 ? Object.fromEntries(rest) : undefined);
}

/** An instance is judged by its own class's rules, and other data by those of the class that `nested` names. */
export function stateOfChild(nested: Nested, child: AnyObject, parent: PendingState): PendingState {
  const table = childTableOf(nested);
  if (!isPlainObject(child) && inherits(child, table.prototype))
    return new PendingState(tableOf(child), child, undefined);
  return new PendingState(table, undefined, child, scopeOfChild(nested, parent));
}

export function scopeOfChild({ member }: Nested, parent: PendingState): Scope {
  const { kept, countsIgnored, showChild } = parent.scope;
  // Nothing is ignored in the children that the instance holds already.
  return kept && parent.isGiven(member)
    ? { kept: kept.get(member) ?? NO_KEYS, isChild: true, countsIgnored, showChild }
    : EVERYTHING;
}

/** The kept keys and the members that were given, apart from those `leftOut`. */
export function pickValues({ table, data, scope }: PendingState, leftOut: readonly PropertyKey[]): AnyObject {
  const keys = scope.kept!.size > 0 ? new Set([...scope.kept!.keys(), ...table.names]) : table.names;
  return pick(data, leftOut.length > 0 ? [...keys].filter((key) => !leftOut.includes(key)) : keys);
}
