// Writes through the real setters, and the way back.
import { hasOwn, type AnyObject } from "../../install/properties.js";
import type { Rule } from "../../rules/rule.js";

/**
 * Writes a value that the setter would otherwise judge against a half-written state. Returns the object that the
 * setter ran on, which behind some proxies is not the one that was written to.
 */
export function writeApproved(instance: AnyObject, key: PropertyKey, value: unknown, rule: Rule | undefined): object {
  let receiver: unknown;
  const outer = rule?.approves;
  // A setter that hands the value on to a second object does not vouch for that one.
  if (rule) rule.approves = (candidate, self) => Object.is(candidate, value) && (!self || self === (receiver ??= self));
  try {
    instance[key] = value;
  } finally {
    if (rule) rule.approves = outer;
  }
  return receiver ?? instance;
}

/** Notes every own property. The result puts them back as they are now, without running any setter. */
export function keepProperties(instance: AnyObject): () => void {
  const before: Record<PropertyKey, PropertyDescriptor> = Object.getOwnPropertyDescriptors(instance);
  return () => {
    for (const key of Reflect.ownKeys(instance).reverse())
      if (!hasOwn(before, key)) Reflect.deleteProperty(instance, key);
    for (const key of Reflect.ownKeys(before)) {
      const now = Object.getOwnPropertyDescriptor(instance, key);
      const isSame = now && Object.is(now.value, before[key].value) && now.get === before[key].get;
      if (!isSame) Reflect.defineProperty(instance, key, before[key]);
    }
  };
}

/** The writes of one `assign`. */
export class Journal {
  /** The instance, and any other object whose check a write has skipped. */
  readonly receivers: Set<object>;
  private readonly undos: (() => void)[] = [];
  /** What each key held before its first write, if its getter would tell. */
  private readonly originals = new Map<PropertyKey, { value: unknown } | undefined>();

  constructor(private readonly instance: AnyObject) {
    this.receivers = new Set([instance]);
  }

  /** For setters that change more than a second write would put right. */
  keepProperties(): void {
    this.undos.push(keepProperties(this.instance));
  }

  /** `isReadable` is false for a setter with no getter, whose old value nobody knows. */
  write(key: PropertyKey, value: unknown, rule: Rule | undefined, isReadable: boolean): void {
    const { instance } = this;
    const [before, wasOwn] = [oldValue(instance, key), hasOwn(instance, key)];
    if (!this.originals.has(key)) this.originals.set(key, before);
    const undo = (): void => {
      if (isReadable && before) writeApproved(instance, key, before.value, rule);
      if (!wasOwn && hasOwn(instance, key)) delete instance[key];
    };
    try {
      this.receivers.add(writeApproved(instance, key, value, rule));
      this.undos.push(undo);
    } catch (error) {
      // A setter may store first and throw afterwards.
      if (!Object.is(oldValue(instance, key)?.value, before?.value)) attempt(undo);
      throw error;
    }
  }

  hasChanged(key: PropertyKey, written: unknown): boolean {
    const original = this.originals.get(key);
    return original !== undefined && !Object.is(original.value, written);
  }

  /** Writes back the original of a key that has changed. False if its setter refuses. */
  takeBack(key: PropertyKey, rule: Rule | undefined): boolean {
    return attempt(() => (this.write(key, this.originals.get(key)!.value, rule, true), true)) ?? false;
  }

  get length(): number {
    return this.undos.length;
  }

  /** For writes that cancel each other out. */
  forgetAfter(length: number): void {
    this.undos.length = length;
  }

  undo(): void {
    for (const undo of this.undos.splice(0).reverse()) attempt(undo);
  }
}

function oldValue(instance: AnyObject, key: PropertyKey): { value: unknown } | undefined {
  return attempt(() => ({ value: instance[key] }));
}

/** A setter that refuses its own old value must not stop the rest, nor hide the first error. */
function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
