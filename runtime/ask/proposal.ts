// The state that a bound function sees when values are laid over an instance, or stand alone for a class.
import { hasOwn, isWovenField, type Holder } from "../guards/properties.js";
import type { BoundFunction, Rule } from "../rules/rule.js";
import { prototypeOf, rulesOf } from "../rules/table.js";

/** The call cannot give a bound what it needs. Unlike a fault of the data, this is thrown. */
export class Misuse extends TypeError {}

// What V8 (and TypeScript's helpers), SpiderMonkey and JavaScriptCore say when `this` lacks a private name.
const PRIVATE_ACCESS =
  /^(Cannot (read|write) (from )?private |Cannot access (invalid )?private |Receiver must be |can't access private )/;

function isPrivateAccess(error: unknown): boolean {
  return PRIVATE_ACCESS.test(String(Object(error).message));
}

/** For a catch that would otherwise blame the data. */
export function rethrowMisuse(rule: Rule, error: unknown): void {
  if (error instanceof Misuse) throw error;
  if (isPrivateAccess(error)) {
    throw new Misuse(
      `${rule.path} needs #private state, which a proxy or an object made without its constructor lacks.`,
    );
  }
}

export function isRecord(values: unknown): values is Holder {
  return typeof values === "object" && values !== null && !Array.isArray(values);
}

export class Proposal {
  private readonly instance: Holder | undefined;
  private self: object | undefined;

  /** Without `values`, the proposal is the instance as it stands. */
  constructor(
    private readonly target: object,
    private readonly values?: Holder,
  ) {
    this.instance = typeof target === "function" ? undefined : (target as Holder);
  }

  /** The value that the rule's own member would have. */
  valueFor(member: string): unknown {
    return this.values && isGiven(this.values, member) ? this.values[member] : this.instance?.[member];
  }

  /** Calls a bound function on the proposed state. */
  read(rule: Rule, bound: BoundFunction): unknown {
    const { instance, values } = this;
    if (!values) {
      if (instance) return bound(instance);
      throw new Misuse(`${rule.path} has a bound that needs an instance. Pass one in place of the class.`);
    }
    try {
      return bound((this.self ??= this.standIn(values)));
    } catch (error) {
      if (!isPrivateAccess(error)) throw error;
      return this.readOnInstance(rule, bound, values);
    }
  }

  private standIn(values: Holder): object {
    const { instance } = this;
    const base: object = instance ?? prototypeOf(this.target)!;
    const get = (_: object, key: PropertyKey, receiver: object): unknown => {
      const found = descriptorOf(base, key);
      // Data cannot stand in for a computed value, just as it could not be assigned to it.
      if (isGiven(values, key) && !(found?.get && !found.set)) return values[key];
      if (!found?.get || !found.set) return Reflect.get(base, key, receiver);
      try {
        return found.get.call(receiver);
      } catch (error) {
        // An `accessor` keeps its value in a private slot: the instance has that, and a class has no value yet.
        if (!isPrivateAccess(error)) throw error;
        return instance?.[key];
      }
    };
    return new Proxy(Object.create(base), { get, has: (_, key) => isGiven(values, key) || key in base });
  }

  /** Only the instance itself has its #private state, so the values lie on it for the length of one call. */
  private readOnInstance(rule: Rule, bound: BoundFunction, values: Holder): unknown {
    const { instance } = this;
    const refuse = (advice: string): Misuse =>
      new Misuse(`${rule.path} has a bound that reads #private state, ${advice}`);
    if (!instance) throw refuse("which a class does not have. Pass an instance.");

    const covered: [string, PropertyDescriptor | undefined][] = [];
    try {
      for (const key of Object.keys(values)) {
        if (key === rule.member || key === "__proto__") continue;
        const found = descriptorOf(instance, key);
        if ((found?.get && !found.set) || Object.is(instance[key], values[key])) continue;
        if (found?.set && !this.onlyStores(key, found)) throw refuse(`which the setter of "${key}" may change.`);
        const own = Object.getOwnPropertyDescriptor(instance, key);
        const laid = Reflect.defineProperty(
          instance,
          key,
          own?.writable ? { value: values[key] } : { value: values[key], configurable: true },
        );
        if (laid) covered.push([key, own]);
        else if (found) throw refuse(`and "${key}" cannot be tried on a frozen or sealed instance.`);
      }
      return bound(instance);
    } finally {
      for (const [key, own] of covered) {
        if (own) Object.defineProperty(instance, key, own);
        else delete instance[key];
      }
    }
  }

  private onlyStores(key: string, descriptor: PropertyDescriptor): boolean {
    return isWovenField(descriptor) || rulesOf(this.target).some((rule) => rule.member === key && !rule.ownSetter);
  }
}

/** Inherited keys count, as `values` may be an instance with accessors; those of every object do not. */
function isGiven(values: Holder, key: PropertyKey): boolean {
  return key !== "__proto__" && (hasOwn(values, key) || (key in values && !(key in Object.prototype)));
}

function descriptorOf(object: object | null, key: PropertyKey): PropertyDescriptor | undefined {
  return object
    ? (Object.getOwnPropertyDescriptor(object, key) ?? descriptorOf(Object.getPrototypeOf(object), key))
    : undefined;
}
