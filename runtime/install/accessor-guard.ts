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
  /** Checks the value of the initialiser, and ends the hold. It is called without a value where there is none. */
  init(self: object, ...value: [unknown?]): unknown;
}

/** `outer` goes above the other decorators, and `inner` below them. `modeOf` is given where the build could not tell. */
export function accessorGuard(check: Check, modeOf?: () => string): AccessorGuard {
  const uninitialised = new WeakSet<object>();

  /** Warn mode changes no value, so a second check would only report it twice. */
  function checkAgain(this: unknown, value: unknown): unknown {
    return modeOf?.() === "warn" ? value : check.call(this, value);
  }

  function withCheck({ set }: Accessors, run: Check): Accessors["set"] {
    return function (value) {
      set.call(this, run.call(this, value));
    };
  }

  return {
    outer(target, _context, descriptor) {
      const inside = descriptor ?? target;
      function get(this: object): unknown {
        return uninitialised.has(this) ? undefined : inside.get.call(this);
      }
      return { ...descriptor, get, set: withCheck(inside, check) };
    },
    inner(target, _context, descriptor) {
      if (descriptor) return { ...descriptor, set: withCheck(descriptor, checkAgain) };
      function init(this: object, value: unknown): unknown {
        return value === undefined ? value : checkAgain.call(this, value);
      }
      return { set: withCheck(target, checkAgain), init };
    },
    hold(self) {
      uninitialised.add(self);
    },
    init(self, ...given) {
      const value = given.length > 0 ? check.call(self, given[0]) : undefined;
      uninitialised.delete(self);
      return value;
    },
  };
}
