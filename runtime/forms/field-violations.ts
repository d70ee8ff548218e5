// Finds the control that each violation is about.
import type { Path } from "../data/record-check.js";
import { fieldPath } from "../parse/field-names.js";
import type { Violation } from "../types.js";
import type { Field } from "./controls.js";

export function keyOf(path: Path): string {
  return JSON.stringify(path.map(String));
}

/** The segments of a control's name, without a last `[]`. */
export function pathOfField({ control: { name }, rule }: Field): string[] {
  const path = rule?.member === name ? [name] : fieldPath(name);
  return path.length > 1 && path[path.length - 1] === "" ? path.slice(0, -1) : path;
}

/** The first violation of each field. One about a whole list of rows goes to the first control in it. */
export function violationsByField(fields: Field[], violations: Violation[]): Map<Field, Violation> {
  const byKey = new Map<string, Violation>();
  for (const violation of violations) {
    const { member, index, path = index === undefined ? [member] : [member, index] } = violation;
    if (!byKey.has(keyOf(path))) byKey.set(keyOf(path), violation);
  }

  const found = new Map<Field, Violation>();
  for (const field of byKey.size > 0 ? fields : []) {
    const path = pathOfField(field);
    const own = [path, ...field.texts.map((_, index) => [...path, field.offset + index])].map(keyOf);
    const outer = path.slice(1).map((_, index) => keyOf(path.slice(0, index + 1)));
    const key = [...own, ...outer].find((each) => byKey.has(each));
    if (key === undefined) continue;
    found.set(field, byKey.get(key)!);
    if (outer.includes(key) && field.control.willValidate) byKey.delete(key);
  }
  return found;
}
