// Node prints an accessor as [Getter/Setter], and Chai prints hidden slots. Both ask this hook what to print
// instead, and get a view: a copy of the instance in which guarded fields are plain data.
import { defineHidden, isWovenField, type AnyObject } from "./properties.js";

const INSPECT = /* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom");

// One view for each instance, so that a circular reference can still be told by identity.
const views = /* @__PURE__ */ new WeakMap<object, AnyObject>();

/** Makes guarded fields print as values. Any other hook wins, whenever it is installed. A static field gets none. */
export function inspectAsData(prototype: object | undefined): void {
  if (!prototype || INSPECT in prototype || isMikroOrmEntity(prototype)) return;
  Reflect.defineProperty(prototype, INSPECT, {
    configurable: true,
    // The prototype itself has no guarded field, so a library that installs its hook with ??= finds none there.
    get(this: AnyObject): unknown {
      return Object.getPrototypeOf(prototype)?.[INSPECT] ?? (needsView(this) ? hook : undefined);
    },
    set(this: AnyObject, other: unknown): void {
      defineHidden(this, INSPECT, other);
    },
  });
}

/**
 * MikroORM 7 copies the prototype of a class that a schema was given, and throws on an accessor under a symbol. It
 * installs a hook of its own. A schema gets its class after the definition, so ours waits for the first instance.
 */
function isMikroOrmEntity({ constructor }: object): boolean {
  const registry = (globalThis as AnyObject)[Symbol.for("@mikro-orm/core/EntitySchema.REGISTRY")];
  return registry instanceof Map && registry.has(constructor);
}

function needsView(self: object): boolean {
  // A view would lose the contents of these.
  if ([Array, Map, Set, Date, RegExp, Promise].some((type) => self instanceof type)) return false;
  return Reflect.ownKeys(self).some((key) => isWovenField(Object.getOwnPropertyDescriptor(self, key)));
}

function hook(this: AnyObject): AnyObject {
  const view: AnyObject = views.get(this) ?? Object.create(viewPrototypeFor(this));
  views.set(this, view);
  for (const key of Reflect.ownKeys(view)) delete view[key];
  for (const key of Reflect.ownKeys(this).filter((each) => !String(each).startsWith("Symbol(range-weaver:"))) {
    const found = Object.getOwnPropertyDescriptor(this, key)!;
    // Newer engines keep an error's stack behind a getter that works on that error alone.
    const shown = isWovenField(found) || key === "stack" ? { value: this[key], enumerable: found.enumerable } : found;
    Object.defineProperty(view, key, { ...shown, configurable: true });
  }
  return view;
}

/** Getters and methods run on the instance, as they may need its private state. */
function viewPrototypeFor(self: AnyObject): object {
  // Under showHidden, Node lists each inherited accessor that no function hides.
  const target = { __proto__: Object.getPrototypeOf(self), [INSPECT]: hook };
  return new Proxy(target, {
    get(_, key) {
      // Chai would call the hook on the view, and so on without end.
      if (key === INSPECT) return undefined;
      const value = self[key];
      return typeof value === "function" && key !== "constructor" ? value.bind(self) : value;
    },
  });
}
