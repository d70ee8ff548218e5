import { isArray, isDate } from "./kinds.js";

const LONGEST = 200;

/** Any value as short text. It never throws, whatever the value does. */
export function show(value: unknown): string {
  try {
    if (isDate(value)) return value.toISOString().replace("T00:00:00.000Z", "");
    // An array inside an array is left out, as `String` takes quadratic time for a deep one.
    const shown = isArray(value) ? value.slice(0, LONGEST).map((each) => (isArray(each) ? "[...]" : each)) : value;
    return String(shown).slice(0, LONGEST);
  } catch {
    return typeof value;
  }
}

/** Like `show`, but telling `5` from `"5"`, `5n` and `[5]`. */
export function quote(value: unknown): string {
  const text = show(value);
  if (typeof value === "string") return JSON.stringify(text);
  return typeof value === "bigint" ? `${text}n` : isArray(value) ? `[${text}]` : text;
}
