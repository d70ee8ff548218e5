// Takes back the writes of an `assign` that has failed.
import { hasOwn, isWovenField, type AnyObject } from "../install/properties.js";
import { show } from "../rules/show.js";
import { writeApproved } from "./in-place.js";
import { attempt } from "./misuse.js";
import { snapshot, type Restore } from "./snapshot.js";
import type { Table } from "./table.js";

/** Nothing where there is no getter, or it throws. */
type Read = { value: unknown } | undefined;

export class Undo {
  private readonly restore: Restore | undefined;
  private readonly before = new Map<PropertyKey, { read: Read; wasOwn: boolean }>();
  /** In the order of the writes. */
  private readonly written = new Map<PropertyKey, unknown>();

  /** With `runsCode`, more than the given `keys` may change. */
  constructor(
    private readonly table: Table,
    private readonly instance: AnyObject,
    keys: PropertyKey[],
    runsCode: boolean,
    private readonly isReadable: (key: PropertyKey) => boolean,
  ) {
    this.restore = runsCode ? snapshot(table, instance, table.hidden, Infinity) : undefined;
    for (const key of [...keys, ...(runsCode ? observedKeys(instance) : [])])
      this.before.set(key, { read: this.read(key), wasOwn: hasOwn(instance, key) });
    // Those getters may have filled a cache, which the writes would then leave stale.
    this.restore?.();
  }

  /** Comes before the write, as a setter may store first and throw afterwards. */
  note(key: PropertyKey, value: unknown): void {
    this.written.delete(key);
    this.written.set(key, value);
  }

  run(): void {
    const { instance, written } = this;
    this.restore?.();
    // What is still not as before lies out of a snapshot's reach, in a WeakMap say, and goes back through its setter.
    for (const key of new Set([...[...written.keys()].reverse(), ...this.before.keys()])) {
      const { read: old, wasOwn } = this.before.get(key)!;
      const now = this.read(key);
      if (old && !isAlike(now, old, this.restore ? 3 : 0)) {
        this.write(key, old.value);
        // A setter that hashes, say, has now made a value that nobody gave.
        const after = this.read(key);
        if (written.has(key) && !isAlike(after, old) && !isAlike(after, now)) this.write(key, written.get(key));
      }
      if (!wasOwn && hasOwn(instance, key)) attempt(() => delete instance[key]);
    }
    this.restore?.();
  }

  private read(key: PropertyKey): Read {
    return this.isReadable(key) ? attempt(() => ({ value: this.instance[key] })) : undefined;
  }

  /** A setter that refuses its own old value must not stop the rest, nor hide the first error. */
  private write(key: PropertyKey, value: unknown): void {
    const rule = this.table.rules.find(({ member }) => member === key);
    attempt(() => writeApproved(this.instance, key, value, rule));
  }
}

/** The fields whose values a library such as MobX keeps, behind accessors of its own. */
function observedKeys(instance: AnyObject): string[] {
  return Object.keys(instance).filter((key) => {
    const descriptor = Object.getOwnPropertyDescriptor(instance, key);
    return descriptor?.set && !isWovenField(descriptor);
  });
}

function isAlike(a: Read, b: Read, depth = 3): boolean {
  return a && b ? (attempt(() => isEqual(a.value, b.value, depth)) ?? false) : a === b;
}

/** A getter may give a copy each time: `return [...this.#tags]`. */
function isEqual(a: unknown, b: unknown, depth: number): boolean {
  if (Object.is(a, b)) return true;
  if (depth === 0 || typeof a !== "object" || typeof b !== "object" || !a || !b) return false;
  if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b) || show(a) !== show(b)) return false;
  const [left, right] = [a, b].map((each) =>
    Symbol.iterator in each ? [...(each as unknown[])] : Object.entries(each).flat(),
  );
  return left.length === right.length && left.every((value, index) => isEqual(value, right[index], depth - 1));
}
