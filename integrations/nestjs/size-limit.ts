// ValidationPipe walks every key of the data by recursion, guarded or not, and a small body can overflow the stack.
import { MAX_NESTING } from "../../runtime/data/collections.js";

/** A form field named `ids[4000000000]` makes an array of that length. */
const MAX_GAPS = 1000;

/** What makes the data too costly to walk, if anything does. */
export function sizeProblemOf(data: unknown): string | undefined {
  const met = new Set<object>();
  let level = isContainer(data) ? [data] : [];
  for (let depth = 0; level.length > 0; depth++) {
    if (depth > MAX_NESTING) return `the data is nested more than ${MAX_NESTING} levels deep`;
    const next: object[] = [];
    for (const container of level) {
      if (met.has(container)) continue;
      const values = Object.values(container);
      if (Array.isArray(container) && container.length - values.length > MAX_GAPS) return "an array has too many gaps";
      const count = next.length;
      for (const value of values) if (isContainer(value)) next.push(value);
      // Only an object that holds others can be in a cycle, and noting them all would be slow.
      if (next.length > count) met.add(container);
    }
    level = next;
  }
  return undefined;
}

function isContainer(value: unknown): value is object {
  return typeof value === "object" && value !== null && !ArrayBuffer.isView(value);
}
