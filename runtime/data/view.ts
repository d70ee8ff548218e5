// The `self` that a bound gets: a proxy that answers as the object would once it held the pending values.
// It has no #private fields, and is not the key of any WeakMap.
import type { AnyObject } from "../install/properties.js";
import type { Rule } from "../rules/rule.js";
import { isPrivateName, memberOf } from "./members.js";
import { Misuse, needsPrivateState } from "./misuse.js";
import type { Table } from "./table.js";

export interface ViewSource {
  readonly table: Table;
  readonly instance: AnyObject | undefined;
  /** The keys whose pending values count. */
  givenKeys(): string[];
  /** The given key that answers for a member: its own, or that of the setter which would store into it. */
  sourceOf(key: PropertyKey): PropertyKey | undefined;
  /** What a member that only stores would hold, with children shown through their class. */
  shownValue(key: PropertyKey): unknown;
}

export class View implements ProxyHandler<object> {
  readonly self: object;
  /** How often something that data could give has been asked for. */
  dataReads = 0;
  /** What a getter caches lands here, and not on the instance. */
  private written: Map<PropertyKey, unknown> | undefined;

  /** For values that stand alone for a class, `rule` is the one to blame if its bound comes to a private member. */
  constructor(
    private readonly source: ViewSource,
    private readonly rule?: Rule,
  ) {
    this.self = new Proxy(Object.create(source.table.prototype), this);
  }

  get(_target: object, key: PropertyKey): unknown {
    const { source, self } = this;
    const { table, instance } = source;
    if (this.written?.has(key)) return this.written.get(key);
    const { form, descriptor, reads } = memberOf(table, instance, key);
    // Not through the instance, which may be a proxy that binds getters and methods to itself.
    if (form === "computed") return descriptor?.get ? descriptor.get.call(self) : descriptor?.value;
    const isGiven = source.sourceOf(key) !== undefined;
    if (!instance && table.hidden.has(key)) {
      if (this.rule) throw needsPrivateState(this.rule, String(key));
      // The caller cannot pass an instance for a child, so there it is no misuse.
      if (!isGiven) throw new Error(`${String(key)} is private, and has no value`);
    }

    const readsBefore = ++this.dataReads;
    if (isGiven || form === "stored") return source.shownValue(key);
    try {
      return descriptor!.get?.call(self);
    } catch (error) {
      const needsPrivateState = error instanceof Misuse || this.dataReads === readsBefore || reads.some(isPrivateName);
      if (!needsPrivateState) throw error;
      // The instance has that state. For a class, the member simply has no value yet.
      return instance?.[key];
    }
  }

  set(_target: object, key: PropertyKey, value: unknown): boolean {
    (this.written ??= new Map()).set(key, value);
    return true;
  }

  defineProperty(target: object, key: PropertyKey, { value }: PropertyDescriptor): boolean {
    return this.set(target, key, value);
  }

  has(target: object, key: PropertyKey): boolean {
    this.dataReads++;
    return this.source.sourceOf(key) === key || key in (this.source.instance ?? target);
  }

  ownKeys(): string[] {
    this.dataReads++;
    return [...new Set([...Object.keys(this.source.instance ?? {}), ...this.source.givenKeys()])];
  }

  getOwnPropertyDescriptor(target: object, key: PropertyKey): PropertyDescriptor | undefined {
    const { source } = this;
    const isOwn =
      source.sourceOf(key) === key || Object.getOwnPropertyDescriptor(source.instance ?? {}, key)?.enumerable;
    return isOwn ? { value: this.get(target, key), enumerable: true, writable: true, configurable: true } : undefined;
  }
}
