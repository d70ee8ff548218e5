// Saves an object's state and puts it back, without running any of its class's code.
import { hasOwn, type AnyObject } from "../install/properties.js";
import { attempt } from "./misuse.js";
import { isPlainObject } from "./records.js";
import type { Table } from "./table.js";

export type Restore = () => void;

/** What has more entries is taken for data, which no getter changes. Copying it for each bound would be slow. */
const LARGEST_CACHE = 1000;
/** Even counting the keys of these takes long. */
const largeRecords = /* @__PURE__ */ new WeakSet<object>();

/** Its own properties, the `#private` fields of its woven classes, and the contents of those and of `names`. */
export function snapshot(
  table: Table,
  instance: AnyObject,
  names: Iterable<PropertyKey>,
  largest = LARGEST_CACHE,
): Restore {
  const restores = [saveProperties(instance), saveCaches(instance, names, largest)];
  for (const { privates } of table.levels.values()) {
    // It throws on a proxy, which has no private fields.
    attempt(() =>
      privates?.(instance, (values) => {
        restores.push(() => privates(instance, () => values), ...values.flatMap((each) => saveContents(each, largest)));
        return values;
      }),
    );
  }
  return () => restores.forEach((restore) => restore());
}

/** A getter may cache inside an object or a collection: `this.cache.total ??= …`. */
export function saveCaches(instance: AnyObject, names: Iterable<PropertyKey>, largest = LARGEST_CACHE): Restore {
  const isData = (key: PropertyKey): boolean => "value" in (Object.getOwnPropertyDescriptor(instance, key) ?? {});
  const restores = [...names].filter(isData).flatMap((key) => saveContents(instance[key], largest));
  return () => restores.forEach((restore) => restore());
}

type Container = unknown[] | Set<unknown> | Map<unknown, unknown>;

function saveContents(value: unknown, largest: number): Restore | [] {
  if (isPlainObject(value)) {
    if (!largeRecords.has(value) && Object.keys(value).length > LARGEST_CACHE) largeRecords.add(value);
    return largest === LARGEST_CACHE && largeRecords.has(value) ? [] : saveProperties(value);
  }
  const size = attempt(() =>
    Array.isArray(value) ? value.length : value instanceof Map || value instanceof Set ? value.size : undefined,
  );
  if (size === undefined || size > largest) return [];
  const container = value as Container;
  const saved = contentsOf(container);
  return () => {
    const now = contentsOf(container);
    if (now.length !== saved.length || now.some((item, at) => !Object.is(item, saved[at]))) refill(container, saved);
  };
}

/** For a Map, all its keys and then all its values. */
function contentsOf(container: Container): unknown[] {
  return container instanceof Map ? [...container.keys(), ...container.values()] : [...container];
}

function refill(container: Container, contents: unknown[]): void {
  if (Array.isArray(container)) container.length = 0;
  else container.clear();
  const size = container instanceof Map ? contents.length / 2 : contents.length;
  for (let index = 0; index < size; index++) {
    if (container instanceof Map) container.set(contents[index], contents[size + index]);
    else if (container instanceof Set) container.add(contents[index]);
    else container.push(contents[index]);
  }
}

function saveProperties(object: AnyObject): Restore {
  const saved: Record<PropertyKey, PropertyDescriptor> = Object.getOwnPropertyDescriptors(object);
  return () => {
    // Deleting the newest key first keeps the object in the engine's fast layout.
    for (const key of Reflect.ownKeys(object).reverse()) if (!hasOwn(saved, key)) Reflect.deleteProperty(object, key);
    for (const key of Reflect.ownKeys(saved)) {
      const [before, now] = [saved[key], Object.getOwnPropertyDescriptor(object, key)];
      if (now && Object.is(now.value, before.value) && now.get === before.get) continue;
      // A reactive proxy that saw the change must see it undone, and it hears only assignments.
      if (now?.writable && before.writable) Reflect.set(object, key, before.value);
      else Reflect.defineProperty(object, key, before);
    }
  };
}
