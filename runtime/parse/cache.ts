const MOST_ENTRIES = 200;

/** Remembers what `create` gave for each key. Keys may come from requests, hence the cap. */
export function cached<Value>(create: (key: string) => Value): (key: string) => Value {
  const known = new Map<string, Value>();
  return (key) => {
    if (!known.has(key)) {
      if (known.size >= MOST_ENTRIES) known.clear();
      known.set(key, create(key));
    }
    return known.get(key)!;
  };
}
