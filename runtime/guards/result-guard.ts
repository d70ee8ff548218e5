// For Range.returns above other decorators, which may put a function of their own in the method's place.
// Its two decorators stand around theirs, and work as standard and as experimental ones.

type Method = (this: unknown, ...parameters: unknown[]) => unknown;
type Decorator = (target: unknown, context: unknown, descriptor?: PropertyDescriptor) => unknown;

export interface ResultGuard {
  inner: Decorator;
  outer: Decorator;
  /** What the method's own body returns through. It checks unless a wrapper does so later. */
  leave(self: unknown, result: unknown): unknown;
}

export function resultGuard(check: (this: unknown, result: unknown) => unknown): ResultGuard {
  let written: unknown;
  let place: "value" | "get";
  let isWrapped = false;
  const wrappers = new WeakMap<Method, Method>();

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

  return {
    inner(target, _context, descriptor) {
      place = descriptor?.get ? "get" : "value";
      written = descriptor ? descriptor[place] : target;
    },
    outer(target, context, descriptor) {
      if (!descriptor) return guarded(target);
      if (place === "value" && descriptor.get)
        return { ...descriptor, get: guardedGetter(descriptor.get, context as PropertyKey) };
      return { ...descriptor, [place]: guarded(descriptor[place]) };
    },
    leave: (self, result) => (isWrapped ? result : check.call(self, result)),
  };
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
