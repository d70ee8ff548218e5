// Node prints an accessor as [Getter/Setter], and Chai prints hidden slots. Both take a stand-in from this hook.
import { isWovenField, type Holder } from "./properties.js";

const INSPECT = /* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom");

// One view for each instance, so that a circular reference can still be told by identity.
const views = /* @__PURE__ */ new WeakMap<object, Holder>();

/**
 * Makes guarded fields print as values, unless the class has a hook already. It is called for the first instance, not
 * for the class, as MikroORM installs its own hook only where it finds none. An accessor that hid ours from such a
 * library would break MikroORM 7, which copies the prototype.
 */
export function inspectAsData(prototype: object): void {
  if (INSPECT in prototype) return;
  function hook(this: Holder, ...given: [depth?: number, options?: object]): unknown {
    const inherited = Object.getPrototypeOf(prototype)?.[INSPECT];
    if (inherited) return inherited.apply(this, given);
    if (![Array, Map, Set, Date, RegExp, Promise].some((type) => this instanceof type)) return viewOf(this);
    // A view would lose the contents of these. Node goes on as usual if given the object, and Chai if given nothing.
    return "truncate" in Object(given[1]) ? undefined : this;
  }
  Reflect.defineProperty(prototype, INSPECT, { value: hook, writable: true, configurable: true });
}

function viewOf(self: Holder): Holder {
  const view: Holder = views.get(self) ?? Object.create(inheritedBy(self));
  views.set(self, view);
  for (const key of Reflect.ownKeys(view)) delete view[key];
  for (const key of Reflect.ownKeys(self).filter((each) => !String(each).startsWith("Symbol(range-weaver:"))) {
    const found = Object.getOwnPropertyDescriptor(self, key)!;
    // Newer engines keep an error's stack behind a getter that works on that error alone.
    const shown = isWovenField(found) || key === "stack" ? { value: self[key], enumerable: found.enumerable } : found;
    Object.defineProperty(view, key, { ...shown, configurable: true });
  }
  return view;
}

/** A view's prototype. Getters and methods run on the instance, as they may need its private state. */
function inheritedBy(self: Holder): object {
  return new Proxy(Object.create(Object.getPrototypeOf(self)), {
    get(_, key) {
      // Chai would call the hook on the view, and so on without end.
      if (key === INSPECT) return undefined;
      const value = self[key];
      return typeof value === "function" && key !== "constructor" ? value.bind(self) : value;
    },
  });
}
