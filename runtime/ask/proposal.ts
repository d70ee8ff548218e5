// The state that a bound function sees when values are laid over an instance, or stand alone for a class.
import { hasOwn, type AnyObject } from "../install/properties.js";
import { ANYTHING } from "../data/facts.js";
import type { BoundFunction, Rule } from "../rules/rule.js";
import { namesReadBy, prototypeOf, tableOf, type Table } from "../data/table.js";
import { lacksPrivateState } from "./misuse.js";
import { isInstanceOf } from "./records.js";
import { isPrivateName, isProperty, memberOf, reachOf, STORED, type Member } from "./state/members.js";
import { readOnClass } from "./state/on-class.js";
import { StandIn } from "./state/stand-in.js";
import { tryOnInstance } from "./state/trial.js";

export class Proposal {
  readonly table: Table;
  readonly instance: AnyObject | undefined;
  readonly values: AnyObject | undefined;
  /** The instance, or the class's prototype. */
  readonly base: object;

  /** Without `values`, it is the instance as it stands. `isTrusted` values may also give private members. */
  constructor(
    target: object,
    values?: AnyObject,
    private readonly isTrusted = false,
  ) {
    this.table = tableOf(target);
    this.instance = typeof target === "function" ? undefined : (target as AnyObject);
    this.values = values;
    if (values && isInstanceOf(target, values)) {
      // An instance brings its own private state, and takes from the target only what it has no key for.
      const rest = Object.entries(this.instance ?? {}).filter(([key]) => !(key in values));
      this.values = rest.length > 0 ? Object.fromEntries(rest) : undefined;
      this.instance = values;
    }
    this.base = this.instance ?? prototypeOf(target)!;
  }

  /** The value that a guarded or nested member would have. */
  valueFor(member: string): unknown {
    if (this.isGiven(member)) return this.values![member];
    try {
      return this.instance?.[member];
    } catch (error) {
      const path = this.table.rules.find((rule) => rule.member === member)?.path ?? member;
      throw this.lacksPrivateState([member]) ? lacksPrivateState(path) : error;
    }
  }

  /** Calls a bound function on the proposed state. */
  read(rule: Rule, bound: BoundFunction): unknown {
    try {
      const siblings = this.values && this.plainSiblingsOf(bound);
      if (siblings) return bound(siblings);
      if (!this.instance) return readOnClass(this, rule, bound);
      return this.values ? this.readOverInstance(bound) : bound(this.instance);
    } catch (error) {
      throw this.instance && this.lacksPrivateState([...this.reachOf(bound)]) ? lacksPrivateState(rule.path) : error;
    }
  }

  /** A given member whose hand-written setter would change what a bound reads, in a way that only running it shows. */
  setterBehind(rule: Rule, bound: BoundFunction): string | undefined {
    return this.changedSetters().find((name) => {
      const { writes, backing, isPure } = this.memberOf(name);
      const unseen = backing && isPrivateName(backing) && !isPure ? [backing, ...writes] : writes;
      const reach = this.reachOf(bound);
      return name !== rule.member && unseen.some((each) => each !== ANYTHING && reach.has(each));
    });
  }

  memberOf(key: PropertyKey): Member {
    return memberOf(this.table, this.base, this.instance !== undefined, key);
  }

  /** The key of `values` that answers for a member: its own, or that of the setter which would store into it. */
  sourceOf(key: PropertyKey): PropertyKey | undefined {
    if (this.standsIn(key)) return key;
    return this.changedSetters().find((name) => this.memberOf(name).backing === key);
  }

  /** What a bound may read, without going behind a member that the values answer for. */
  reachOf(bound: BoundFunction): Set<string> {
    return reachOf(bound, (name) => {
      const { form, reads } = this.memberOf(name);
      // To a class, a getter with a setter is a public member that has no value yet.
      return this.standsIn(name) || (form === "setter" && !this.instance) ? [] : reads;
    });
  }

  /** Data never stands in for what an outsider could not assign. */
  standsIn(key: PropertyKey): boolean {
    if (!this.isGiven(key) || isPrivateName(String(key)) || this.memberOf(key).form === "computed") return false;
    return this.isTrusted || !this.table.hidden.has(key as string);
  }

  /** Inherited keys count, as `values` may be an instance with accessors; those of every object do not. */
  private isGiven(key: PropertyKey): boolean {
    const { values } = this;
    return !!values && key !== "__proto__" && (hasOwn(values, key) || (key in values && !(key in Object.prototype)));
  }

  private changedSetters(): string[] {
    const { instance, values } = this;
    return this.table.setters.filter((name) => {
      try {
        return this.standsIn(name) && !Object.is(values![name], instance?.[name]);
      } catch {
        // A getter may refuse to tell, as one for a password does.
        return true;
      }
    });
  }

  /** Most bounds read only public fields, and then an object with just those will do. */
  private plainSiblingsOf(bound: BoundFunction): AnyObject | undefined {
    const names = namesReadBy(bound);
    if (!names || this.changedSetters().length > 0) return undefined;
    const siblings: AnyObject = {};
    for (const name of names) {
      const holder = this.isGiven(name) ? this.values : this.instance;
      if (!holder || !isProperty(name) || this.table.hidden.has(name) || this.memberOf(name) !== STORED)
        return undefined;
      siblings[name] = holder[name];
    }
    return siblings;
  }

  private readOverInstance(bound: BoundFunction): unknown {
    const reach = [...this.reachOf(bound)];
    if (!reach.every(isProperty)) return tryOnInstance(this, bound, reach);
    return bound(reach.some((name) => this.sourceOf(name)) ? new StandIn(this).self : this.instance);
  }

  /** Asked after a read has failed. A member that only stores cannot fail for another reason. */
  private lacksPrivateState(names: string[]): boolean {
    const { instance, table } = this;
    const mayNeedIt = names.some((name) => !isProperty(name) || this.memberOf(name).form === "setter");
    if (mayNeedIt && [...table.levels.values()].some((level) => level.isBranded?.(instance!) === false)) return true;
    return names.some((name) => {
      try {
        if (isProperty(name) && this.memberOf(name).form === "stored") Reflect.get(instance!, name);
        return false;
      } catch (error) {
        return error instanceof TypeError;
      }
    });
  }
}
