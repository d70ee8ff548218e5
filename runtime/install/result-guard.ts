// For Range.returns above other decorators, which may put a function of their own in the method's place.
// `outer` goes above those decorators and `inner` below them. Both work as standard and as experimental ones.
import type { AnyObject } from "./properties.js";

type Method = (this: unknown, ...parameters: unknown[]) => unknown;
type Decorator = (target: unknown, context: unknown, descriptor?: PropertyDescriptor) => unknown;

export interface ResultGuard {
  inner: Decorator;
  outer: Decorator;
  /** The method's own body passes its result through this, which checks it unless a wrapper will. */
  leave(self: unknown, result: unknown): unknown;
}

/** A check in warn mode changes nothing, so it would report a result twice if it ran twice. */
export function resultGuard(check: (this: unknown, result: unknown) => unknown, mode?: "warn"): ResultGuard {
  let original: unknown;
  let descriptorKey: "value" | "get";
  let isWrapped = false;
  const wrappers = new WeakMap<Method, Method>();
  const methodBeforeInitialisers = new WeakMap<object, unknown>();

  function wrap(method: unknown, owner?: object): unknown {
    if (method === original || typeof method !== "function") return method;
    // A function that a getter leaves on an instance may be read-only, so then the body keeps its check.
    isWrapped ||= !owner;
    if (!wrappers.has(method as Method)) wrappers.set(method as Method, withCheck(method as Method, check, owner));
    return wrappers.get(method as Method);
  }

  /** A decorator that binds or memoises may turn a method into a getter, which leaves a function on each instance. */
  function wrapGetter(get: () => unknown, key: PropertyKey): () => unknown {
    return function (this: object) {
      const method = get.call(this);
      const own = Object.getOwnPropertyDescriptor(this, key);
      const wrapper = wrap(method, this);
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
      if (methodBeforeInitialisers.get(self) !== method || own === method || typeof own !== "function") return;
      Reflect.defineProperty(self, name, { value: withCheck(own, check.bind(self)) });
    });
  }

  return {
    inner(target, context, descriptor) {
      if (isStandardMethod(context) && mode !== "warn") {
        context.addInitializer(function () {
          methodBeforeInitialisers.set(this as object, (this as AnyObject)[context.name]);
        });
      }
      descriptorKey = descriptor?.get ? "get" : "value";
      original = descriptor ? descriptor[descriptorKey] : target;
    },
    outer(target, context, descriptor) {
      if (isStandardMethod(context) && mode !== "warn") guardReplacements(context, wrap(target));
      if (!descriptor) return wrap(target);
      if (descriptorKey === "value" && descriptor.get)
        return { ...descriptor, get: wrapGetter(descriptor.get, context as PropertyKey) };
      return { ...descriptor, [descriptorKey]: wrap(descriptor[descriptorKey]) };
    },
    leave: (self, result) => (isWrapped ? result : check.call(self, result)),
  };
}

function isStandardMethod(context: unknown): context is ClassMethodDecoratorContext {
  return (context as DecoratorContext).kind === "method";
}

/** `owner` serves as `this` where a bound method is called without one. */
function withCheck(method: Method, check: (this: unknown, result: unknown) => unknown, owner?: object): Method {
  const wrapper: Method = function (...parameters) {
    return check.call(this ?? owner, method.apply(this, parameters));
  };
  // Inheriting from the method keeps what other decorators hung on it, such as a route's metadata.
  Object.setPrototypeOf(wrapper, method);
  return Object.defineProperties(wrapper, { name: { value: method.name }, length: { value: method.length } });
}
