// ValidationPipe walks every key of the data by recursion, guarded or not, and a small body can overflow the stack.
import { MAX_NESTING } from "../../runtime/data/collections.js";

/** A form field named `ids[4000000000]` makes an array of that length. */
const MAX_GAPS = 1000;

/** What makes the data too costly to walk, if anything does. */
export function sizeProblemOf(data: unknown): string | undefined {
  const met = new Set<unknown>([data]);
  let level = [data];
  for (let depth = 0; level.length > 0; depth++) {
    if (depth > MAX_NESTING) return `the data is nested more than ${MAX_NESTING} levels deep`;
    const next: unknown[] = [];
    for (const holder of level) {
      if (typeof holder !== "object" || holder === null || ArrayBuffer.isView(holder)) continue;
      const values = Object.values(holder);
      if (Array.isArray(holder) && holder.length - values.length > MAX_GAPS) return "an array has too many gaps";
      for (const value of values) if (typeof value === "object" && met.size < met.add(value).size) next.push(value);
    }
    level = next;
  }
  return undefined;
}
