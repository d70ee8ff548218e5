// An `accessor` that has other decorators must stay one for them. Its check goes on both sides of them: outside,
// as one may keep the value itself (MobX), and inside, as one may change the value on its way in.
type Check = (this: unknown, value: unknown) => unknown;

interface Accessors {
  get(this: object): unknown;
  set(this: object, value: unknown): void;
}

/** Takes the arguments of a standard decorator, or of an experimental one. */
type Decorator = (target: Accessors, context: unknown, descriptor?: Accessors) => object;

export interface AccessorGuard {
  outer: Decorator;
  inner: Decorator;
  /** Makes the member read as undefined on `self` until its initialiser has run. */
  hold(self: object): void;
  /** Stands around the initialiser; called without a value where there is none. */
  init(self: object, ...value: [unknown?]): unknown;
}

export function accessorGuard(check: Check): AccessorGuard {
  const waiting = new WeakSet<object>();

  function checking({ set }: Accessors): Accessors["set"] {
    return function (value) {
      set.call(this, check.call(this, value));
    };
  }

  return {
    outer(target, _context, descriptor) {
      const inside = descriptor ?? target;
      function get(this: object): unknown {
        return waiting.has(this) ? undefined : inside.get.call(this);
      }
      return { ...descriptor, get, set: checking(inside) };
    },
    inner(target, _context, descriptor) {
      if (descriptor) return { ...descriptor, set: checking(descriptor) };
      function init(this: object, value: unknown): unknown {
        return value === undefined ? value : check.call(this, value);
      }
      return { set: checking(target), init };
    },
    hold(self) {
      waiting.add(self);
    },
    init(self, ...given) {
      const value = given.length > 0 ? check.call(self, given[0]) : undefined;
      waiting.delete(self);
      return value;
    },
  };
}
