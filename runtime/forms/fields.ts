// Turns a form's flat fields into nested data: `lines[2].qty=3` gives { lines: { 2: { qty: "3" } } }.
import { isMap, MAX_NESTING } from "../data/collections.js";
import { isPlainObject, isRecord, valueIn } from "../data/records.js";
import type { Table } from "../data/table.js";
import { MAX_VIOLATIONS, shapeViolation } from "../data/violations.js";
import { hasOwn, type AnyObject } from "../install/properties.js";
import { fieldPath } from "../parse/field-names.js";
import { isArray } from "../rules/kinds.js";
import { quote } from "../rules/show.js";
import type { Violation } from "../types.js";

const RESERVED = ["__proto__", "constructor"];

export class FormFields {
  /** A name that came once has its value, and one that came again, or ends in `[]`, has an array. */
  readonly data: AnyObject = {};
  /** Names that could not be placed. */
  readonly violations: Violation[] = [];
  /** The rows and arrays that were made here. Any other object is a value of the caller's. */
  private readonly made = new Set<unknown>();

  /** Rows are made only under the members of `table`, and the `kept` names. */
  constructor(
    private readonly table: Table,
    private readonly kept: readonly string[],
  ) {}

  /** `FormData`, `URLSearchParams` or a record. */
  addAll(input: AnyObject): this {
    if (typeof input.getAll !== "function") {
      for (const name of Object.keys(input)) this.add(name, valueIn(input, name));
    } else if (Symbol.iterator in input) {
      for (const [name, value] of input as unknown as Iterable<[string, unknown]>) this.add(name, value);
    } else {
      for (const name of new Set([...this.table.names, ...this.kept]))
        for (const value of input.getAll(name)) this.add(name as string, value);
    }

    const { data } = this;
    // A nested member with no rows is not looked at. Its name may be that of a <select> of ids, or of a file input.
    for (const { member } of this.table.nested) if (!holdsRows(data[member])) delete data[member];
    return this;
  }

  private add(name: string, value: unknown): void {
    const { table, made } = this;
    const isEmptyList = isArray(value) && value.length === 0 && !table.nested.some(({ member }) => member === name);
    if (value === undefined || isEmptyList || RESERVED.includes(name)) return;
    const path = table.names.has(name) ? [name] : fieldPath(name);
    const [first] = path;
    if (path.length > 1 && !table.names.has(first) && !this.kept.includes(first) && !RESERVED.includes(first)) return;
    if (path.length > MAX_NESTING)
      return this.refuse(first, name, value, `is nested more than ${MAX_NESTING} levels deep`);
    const reserved = path.find((segment) => RESERVED.includes(segment));
    if (reserved) return this.refuse(first, name, value, `may not have ${reserved} in its name`);
    const isList = path.length > 1 && path[path.length - 1] === "";
    const key = (isList ? path.splice(-2) : path.splice(-1))[0];

    const refuseBoth = (): void => this.refuse(first, name, value, "uses one name for both a value and a row");
    let row = this.data;
    for (const segment of path) {
      if (!hasOwn(row, segment)) made.add((row[segment] = {}));
      if (!made.has(row[segment]) || isArray(row[segment])) return refuseBoth();
      row = row[segment] as AnyObject;
    }
    if (!hasOwn(row, key) && !isList) return void (row[key] = value);
    const earlier = hasOwn(row, key) ? row[key] : [];
    if (isPlainObject(earlier)) return refuseBoth();
    const list = made.has(earlier) ? (earlier as unknown[]) : isArray(earlier) ? earlier.slice() : [earlier];
    for (const item of isArray(value) ? value : [value]) list.push(item);
    made.add((row[key] = list));
  }

  private refuse(member: string, name: string, value: unknown, text: string): void {
    if (this.violations.length < MAX_VIOLATIONS)
      this.violations.push(shapeViolation(member, value, `the field ${quote(name)} ${text}`));
  }
}

function holdsRows(held: unknown): boolean {
  const isRow = (value: unknown): boolean => isRecord(value) || isArray(value) || isMap(value);
  return isArray(held) ? held.length === 0 || held.some(isRow) : isRow(held);
}
