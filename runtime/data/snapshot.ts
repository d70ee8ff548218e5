// Saves an object's state and puts it back, without running any of its class's code.
import { hasOwn, type AnyObject } from "../install/properties.js";
import { attempt } from "./misuse.js";
import { isPlainObject } from "./records.js";
import type { Table } from "./table.js";

export type Restore = () => void;

/** Its own properties, the `#private` fields of its woven classes, and the caches in either. */
export function snapshot(table: Table, instance: AnyObject): Restore {
  const restores = [saveProperties(instance), saveCaches(table, instance)];
  for (const { privates } of table.levels.values()) {
    // It throws on a proxy, which has no private fields.
    attempt(() =>
      privates?.(instance, (values) => {
        restores.push(() => privates(instance, () => values), ...values.flatMap(saveContents));
        return values;
      }),
    );
  }
  return () => restores.forEach((restore) => restore());
}

/** A getter may cache inside a private Map or object: `this.cache.total ??= …`. */
export function saveCaches({ hidden }: Table, instance: AnyObject): Restore {
  const isData = (key: PropertyKey): boolean => "value" in (Object.getOwnPropertyDescriptor(instance, key) ?? {});
  const restores = [...hidden].filter(isData).flatMap((key) => saveContents(instance[key]));
  return () => restores.forEach((restore) => restore());
}

function saveContents(value: unknown): Restore | [] {
  if (isPlainObject(value)) return saveProperties(value);
  if (!attempt(() => value instanceof Map)) return [];
  // A cache only grows, and its size is cheaper to note than its entries.
  const map = value as Map<unknown, unknown>;
  const { size } = map;
  return () => {
    if (map.size > size) for (const key of [...map.keys()].slice(size)) map.delete(key);
  };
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
