import { Proposal } from "../ask/proposal.js";
import { isInstanceOf, UNREADABLE } from "../ask/records.js";
import { hasOwn, type AnyObject } from "../install/properties.js";
import { tableOf } from "../data/table.js";

/** Inherited keys count, as a record may be an instance with accessors; those of every object do not. */
export function givenIn(record: AnyObject, key: string): unknown {
  try {
    return hasOwn(record, key) || !(key in Object.prototype) ? record[key] : undefined;
  } catch {
    return UNREADABLE;
  }
}

/** Those of `keys` that have a value, as a plain object. */
export function pick(record: AnyObject, keys: string[]): AnyObject {
  const picked: AnyObject = {};
  for (const key of keys) {
    const value = givenIn(record, key);
    if (value !== undefined && key !== "__proto__") picked[key] = value;
  }
  return picked;
}

export function membersOf(target: object): string[] {
  return tableOf(target).members.map(({ member }) => member);
}

/** A record with readings laid over it. The caller's own is never written: the first change makes a copy. */
export class Overlay {
  current: AnyObject;

  /** `target` is the class or instance that `current` is judged over. */
  constructor(
    public target: object,
    readonly original: AnyObject,
  ) {
    this.current = original;
  }

  /** `undefined` removes the member. */
  set(member: string, value: unknown): void {
    if (value === undefined) delete this.copy()[member];
    else this.copy()[member] = value;
  }

  copy(): AnyObject {
    const { target, original } = this;
    if (this.current !== original) return this.current;
    // A plain copy of an instance lacks its private state.
    if (typeof target === "function" && isInstanceOf(target, original)) this.target = original;
    return (this.current = pick(original, [...Object.keys(original), ...membersOf(target)]));
  }

  proposal(): Proposal {
    return new Proposal(this.target, this.current === this.target ? undefined : this.current);
  }
}
