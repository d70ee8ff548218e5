// Node prints an accessor as [Getter/Setter], and Chai prints hidden slots. Both take a stand-in from this hook.
import { hide, isWovenField, type Holder } from "./properties.js";

const INSPECT = /* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom");

// One view for each instance, so that a circular reference can still be told by identity.
const views = /* @__PURE__ */ new WeakMap<object, Holder>();

/** Makes guarded fields print as values. Any other hook wins, whenever it is installed. */
export function inspectAsData(prototype: object): void {
  if (INSPECT in prototype) return;
  Object.defineProperty(prototype, INSPECT, {
    configurable: true,
    // The prototype itself has no guarded field, so a library that installs its hook with ??= finds none there.
    get(this: Holder): unknown {
      return Object.getPrototypeOf(prototype)?.[INSPECT] ?? (needsView(this) ? view : undefined);
    },
    set(this: Holder, hook: unknown): void {
      hide(this, INSPECT, hook);
    },
  });
}

function needsView(self: object): boolean {
  return (
    Reflect.ownKeys(self).some((key) => isWovenField(Object.getOwnPropertyDescriptor(self, key))) &&
    // A view would lose the contents of a built-in collection.
    ![Array, Map, Set, Date].some((type) => self instanceof type)
  );
}

function view(this: Holder): unknown {
  const data: Holder = views.get(this) ?? Object.create(inheritedBy(this));
  views.set(this, data);
  for (const key of Reflect.ownKeys(data)) delete data[key];
  for (const key of Reflect.ownKeys(this)) {
    let found = Object.getOwnPropertyDescriptor(this, key)!;
    // Newer engines keep an error's stack behind a getter that works on that error alone.
    if (isWovenField(found) || key === "stack") found = { value: this[key], enumerable: found.enumerable };
    if (!/range-weaver:/.test(String(key))) Object.defineProperty(data, key, { ...found, configurable: true });
  }
  return data;
}

/** A view's prototype. Getters, and the `inspect` method that Chai calls, may need the instance's private state. */
function inheritedBy(self: Holder): object {
  // Under showHidden, Node lists each inherited accessor that no function hides.
  const target = { __proto__: Object.getPrototypeOf(self), [INSPECT]: view };
  return new Proxy(target, {
    get(_, key) {
      if (key === "inspect") return (self[key] as () => unknown)?.bind?.(self);
      return key === INSPECT ? undefined : self[key];
    },
  });
}
