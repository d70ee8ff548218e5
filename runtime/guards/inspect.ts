import { isWovenField, type Holder } from "./properties.js";

const INSPECT = /* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom");

// One view for each instance, so that Node can still tell a circular reference by identity.
const views = /* @__PURE__ */ new WeakMap<object, Holder>();

/** Makes `console.log` print guarded fields as values, not as `[Getter/Setter]`. A hook of the user's wins. */
export function inspectAsData(prototype: object): void {
  if (!(INSPECT in prototype))
    Object.defineProperty(prototype, INSPECT, { value: view, writable: true, configurable: true });
}

function view(this: Holder): unknown {
  const descriptors: Record<PropertyKey, PropertyDescriptor> = Object.getOwnPropertyDescriptors(this);
  // A view would lose the contents of a built-in collection.
  const isBuiltIn = [Array, Map, Set, Date].some((type) => this instanceof type);
  if (isBuiltIn || !Object.values(descriptors).some(isWovenField)) return this;

  const data: Holder = views.get(this) ?? Object.create(Object.getPrototypeOf(this));
  views.set(this, data);
  for (const key of Reflect.ownKeys(data)) delete data[key];
  for (const key of Reflect.ownKeys(descriptors)) {
    const found = descriptors[key];
    // Newer engines keep an error's stack behind a getter that works on that error alone.
    const shown = isWovenField(found) || key === "stack" ? { value: this[key], enumerable: found.enumerable } : found;
    Object.defineProperty(data, key, { ...shown, configurable: true });
  }
  return data;
}
