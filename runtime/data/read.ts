// The two ways in which data that has been read is handed on: picked, by readJson and readForm, or whole, by a schema.
import type { AnyObject } from "../install/properties.js";
import { quote } from "../rules/show.js";
import type { Violation } from "../types.js";
import { instanceBuilder } from "./build-children.js";
import { childTableOf } from "./collections.js";
import { isAssignable } from "./members.js";
import { Misuse } from "./misuse.js";
import type { JsonOptions, ReadResult } from "./options.js";
import { NO_KEYS, PendingState, pickValues, type KeptKeys } from "./pending-state.js";
import { inherits, isPlainObject, isRecord } from "./records.js";
import { scan } from "./scan.js";
import type { Reader } from "./sources.js";
import { guardedTableOf, type Table } from "./table.js";
import { notAnObject } from "./violations.js";
import { walk, type WalkOptions } from "./walk.js";
import { shapeMessage } from "./wording.js";

export type PickOptions = Pick<JsonOptions, "partial" | "clamp" | "keep" | "children"> & Pick<WalkOptions, "onRecord">;

/** Hands on only the guarded members, and what the options add. */
export function readPicked(target: object, data: unknown, reader: Reader, options: PickOptions): ReadResult {
  const table = guardedTableOf(target);
  const instance = typeof target === "function" ? undefined : (target as AnyObject);
  const { partial, clamp, keep, children, onRecord } = options;
  const kept = keep ? keptKeysOf(table, instance, keep) : NO_KEYS;
  if (!instance && !keep && !onRecord && passesScan(table, data, reader))
    return { values: pickScanned(table, data), violations: [] };
  if (!isRecord(data, table.prototype)) return { values: {}, violations: refuseNonRecord(data, reader) };

  const builder = children ? instanceBuilder() : undefined;
  const open = (): PendingState => new PendingState(table, instance, data, { kept, showChild: builder?.showChild });
  const { state, failures } = walk(open, { reader, partial, clamp, builder, onRecord });
  const violations = failures.map(({ violation }) => violation);
  const leftOut = [
    ...(children ? [] : table.nested),
    ...(reader.source.isAllText ? [] : ofWrongType(table, violations)),
  ];
  return {
    values: pickValues(
      state,
      leftOut.map(({ member }) => member),
    ),
    violations,
  };
}

/** Hands on the data itself if nothing had to be read or clamped, and otherwise a copy with every key. */
export function readWhole(
  target: object,
  data: unknown,
  reader: Reader,
  { partial, clamp }: Pick<JsonOptions, "partial" | "clamp">,
): { value: unknown; violations: Violation[] } {
  const table = guardedTableOf(target);
  const instance = typeof target === "function" ? undefined : (target as AnyObject);
  if (!instance && passesScan(table, data, reader)) return { value: data, violations: [] };
  if (!isRecord(data, table.prototype)) return { value: data, violations: refuseNonRecord(data, reader) };

  const open = (): PendingState =>
    inherits(data, table.prototype)
      ? new PendingState(table, data, undefined)
      : new PendingState(table, instance, data);
  const { state, failures, hasChanged } = walk(open, { reader, partial, clamp });
  return { value: hasChanged ? state.data : data, violations: failures.map(({ violation }) => violation) };
}

/** The commonest body by far is flat and valid, and needs no walk. */
function passesScan(table: Table, data: unknown, { source }: Reader): data is AnyObject {
  return table.unscanned.length === 0 && !source.isAllText && isPlainObject(data) && !scan(table, data, source);
}

/** Quicker than `pick`. The scan has read these keys already, so none throws or holds a method. */
function pickScanned({ rules }: Table, data: AnyObject): AnyObject {
  const values: AnyObject = {};
  for (let index = 0; index < rules.length; index++) {
    const { member } = rules[index];
    const value = data[member];
    if (value !== undefined) values[member] = value;
  }
  return values;
}

export function refuseNonRecord(data: unknown, { messages }: Reader): Violation[] {
  const violation = notAnObject(data);
  return [{ ...violation, message: shapeMessage(violation, messages) }];
}

/** With no kind to convert it to, only the check can tell that a value is of another type. */
function ofWrongType({ rules }: Table, violations: Violation[]): Violation[] {
  const isUnconverted = (name: string): boolean =>
    rules.some(({ member, kind = "custom", length }) => member === name && (kind === "custom" || length));
  return violations.filter(({ member, reason, path }) => reason === "type" && !path && isUnconverted(member));
}

function keptKeysOf(top: Table, instance: object | undefined, names: readonly string[]): KeptKeys {
  if (!Array.isArray(names)) throw new Misuse(`keep must be an array of names, got ${quote(names)}.`);
  const all = new Map<PropertyKey, KeptKeys>();
  for (const name of names) {
    let [table, kept] = [top, all];
    const segments = String(name).split(".");
    segments.forEach((key, index) => {
      const nested = table.nested.find(({ member }) => member === key);
      const isLast = index === segments.length - 1;
      const refusal = (why: string): Misuse => new Misuse(`keep cannot name ${quote(name)}: ${key} ${why}.`);
      if (!isAssignable(table, index === 0 ? instance : undefined, key))
        throw refusal("is private, a method or a getter without a setter, which data may not set");
      if (!nested && !isLast) throw refusal("has no @Range.nested");
      if (nested && isLast)
        throw refusal(`is nested. Pass children: true, and keep its members by names such as "${name}.id"`);
      if (!kept.has(key)) kept.set(key, new Map());
      if (nested) [table, kept] = [childTableOf(nested), kept.get(key) as typeof all];
    });
  }
  return all;
}
