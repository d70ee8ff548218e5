// The names of a form's fields, in the three ways that frameworks write a row.

const FIRST_SEGMENT = /^[^.[\]]+/;
// A key in brackets may be empty, or hold dots.
const NEXT_SEGMENT = /\.([^.[\]]+)|\[([^[\]]*)\]/y;

/**
 * Splits `lines[0].qty`, `lines[0][qty]` or `lines.0.qty` into `["lines", "0", "qty"]`, and `xs[]` into `["xs", ""]`.
 * A malformed name, such as `a[b` or `a..b`, is one segment.
 */
export function fieldPath(name: string): string[] {
  const first = FIRST_SEGMENT.exec(name)?.[0];
  if (first === undefined) return [name];
  const segments = [first];
  for (NEXT_SEGMENT.lastIndex = first.length; NEXT_SEGMENT.lastIndex < name.length;) {
    const next = NEXT_SEGMENT.exec(name);
    if (!next) return [name];
    segments.push(next[1] ?? next[2]);
  }
  return segments;
}
