// Every bundle has this file, so it does without the helpers of kinds.ts.
const LONGEST = 200;

/** Any value as short text. It never throws, whatever the value does. */
export function show(value: unknown): string {
  try {
    // A valid Date of any realm gives its ISO text.
    const iso = (value as Partial<Date> | null)?.getTime && (value as Date).toJSON();
    // An array inside an array is left out, as `String` takes quadratic time for a deep one.
    const shown = Array.isArray(value)
      ? value.slice(0, LONGEST).map((each) => (Array.isArray(each) ? "[...]" : each))
      : value;
    return String(iso ? iso.replace("T00:00:00.000Z", "") : shown).slice(0, LONGEST);
  } catch {
    return typeof value;
  }
}

/** Like `show`, but telling `5` from `"5"`, `5n` and `[5]`. */
export function quote(value: unknown): string {
  const text = show(value);
  try {
    return typeof value === "string"
      ? JSON.stringify(text)
      : typeof value === "bigint"
        ? `${text}n`
        : Array.isArray(value)
          ? `[${text}]`
          : text;
  } catch {
    // `Array.isArray` throws for a revoked proxy.
    return typeof value;
  }
}
