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

  function guarded(method: Method | undefined): Method | undefined {
    if (method === written || typeof method !== "function") return undefined;
    isWrapped = true;
    const wrapper: Method = function (...parameters) {
      return check.call(this, method.apply(this, parameters));
    };
    // Inheriting from the method keeps what other decorators hung on it, such as a route's metadata.
    Object.setPrototypeOf(wrapper, method);
    return Object.defineProperties(wrapper, { name: { value: method.name }, length: { value: method.length } });
  }

  return {
    inner(target, _context, descriptor) {
      place = descriptor?.get ? "get" : "value";
      written = descriptor ? descriptor[place] : target;
    },
    outer(target, _context, descriptor) {
      const wrapper = guarded(descriptor ? descriptor[place] : target);
      return wrapper && descriptor ? { ...descriptor, [place]: wrapper } : wrapper;
    },
    leave: (self, result) => (isWrapped ? result : check.call(self, result)),
  };
}
