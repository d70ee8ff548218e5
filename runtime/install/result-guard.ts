// For Range.returns above other decorators, which may put a function of their own in the method's place.
// Its two decorators stand around theirs, and work as standard and as experimental ones.
import type { AnyObject } from "./properties.js";

type Method = (this: unknown, ...parameters: unknown[]) => unknown;
type Decorator = (target: unknown, context: unknown, descriptor?: PropertyDescriptor) => unknown;

export interface ResultGuard {
  inner: Decorator;
  outer: Decorator;
  /** What the method's own body returns through. It checks unless a wrapper does so later. */
  leave(self: unknown, result: unknown): unknown;
}

/** A check in warn mode changes nothing, so it would report a result twice if it ran twice. */
export function resultGuard(check: (this: unknown, result: unknown) => unknown, mode?: "warn"): ResultGuard {
  let written: unknown;
  let place: "value" | "get";
  let isWrapped = false;
  const wrappers = new WeakMap<Method, Method>();
  /** The method that each instance had before those decorators' initialisers ran. */
  const found = new WeakMap<object, unknown>();

  function guarded(method: unknown, owner?: object): unknown {
    if (method === written || typeof method !== "function") return method;
    // What a getter leaves on an instance may be beyond replacing, so there the body goes on checking too.
    isWrapped ||= !owner;
    if (!wrappers.has(method as Method)) wrappers.set(method as Method, checking(method as Method, check, owner));
    return wrappers.get(method as Method);
  }

  /** A decorator that binds or memoises may turn a method into a getter, which leaves a function on each instance. */
  function guardedGetter(get: () => unknown, key: PropertyKey): () => unknown {
    return function (this: object) {
      const method = get.call(this);
      const own = Object.getOwnPropertyDescriptor(this, key);
      const wrapper = guarded(method, this);
      if (own && own.value === method) Reflect.defineProperty(this, key, { value: wrapper });
      return wrapper;
    };
  }

  /** The initialisers of the decorators between ours run between these two, and may replace the method. */
  function guardReplacements(context: ClassMethodDecoratorContext, method: unknown): void {
    const { name } = context;
    context.addInitializer(function () {
      const self = this as AnyObject;
      const own = Object.getOwnPropertyDescriptor(self, name)?.value;
      // An override in a subclass has no check.
      if (found.get(self) !== method || own === method || typeof own !== "function") return;
      Reflect.defineProperty(self, name, { value: checking(own, check.bind(self)) });
    });
  }

  return {
    inner(target, context, descriptor) {
      if (isStandardMethod(context) && mode !== "warn") {
        context.addInitializer(function () {
          found.set(this as object, (this as AnyObject)[context.name]);
        });
      }
      place = descriptor?.get ? "get" : "value";
      written = descriptor ? descriptor[place] : target;
    },
    outer(target, context, descriptor) {
      if (isStandardMethod(context) && mode !== "warn") guardReplacements(context, guarded(target));
      if (!descriptor) return guarded(target);
      if (place === "value" && descriptor.get)
        return { ...descriptor, get: guardedGetter(descriptor.get, context as PropertyKey) };
      return { ...descriptor, [place]: guarded(descriptor[place]) };
    },
    leave: (self, result) => (isWrapped ? result : check.call(self, result)),
  };
}

function isStandardMethod(context: unknown): context is ClassMethodDecoratorContext {
  return (context as DecoratorContext).kind === "method";
}

/** `owner` stands in for `this` where a bound method is called without one. */
function checking(method: Method, check: (this: unknown, result: unknown) => unknown, owner?: object): Method {
  const wrapper: Method = function (...parameters) {
    return check.call(this ?? owner, method.apply(this, parameters));
  };
  // Inheriting from the method keeps what other decorators hung on it, such as a route's metadata.
  Object.setPrototypeOf(wrapper, method);
  return Object.defineProperties(wrapper, { name: { value: method.name }, length: { value: method.length } });
}
