import type { ReadOptions, ReadResult } from "../data/options.js";
import { readPicked, type PickOptions } from "../data/read.js";
import { isRecord } from "../data/records.js";
import { FORM, readerFor, type Reader } from "../data/sources.js";
import { guardedTableOf } from "../data/table.js";
import { MAX_VIOLATIONS } from "../data/violations.js";
import { shapeMessage } from "../data/wording.js";
import type { AnyObject } from "../install/properties.js";
import { FormFields } from "./fields.js";

/** What `readForm` gives: the values that could be read, and what is wrong. */
export type FormResult<Target = object> = ReadResult<Target>;

/** `FormData`, `URLSearchParams` or a record of text. */
export type FormInput = { getAll(name: string): unknown[] } | Readonly<Record<string, unknown>>;

/**
 * Reads and checks the guarded members of a submitted form, with its rows: `lines[0].qty`, `lines[0][qty]` or
 * `lines.0.qty`. Text becomes numbers and dates, and an empty field `null`. No data makes it throw.
 *
 * @param target A class with ranges, or the stored instance, which is not changed.
 * @param data `FormData`, `URLSearchParams`, or a record such as Express's `request.body`.
 * @throws {TypeError} If the target has no ranges, or `keep` names what data may not set.
 * @throws {RangeError} If the locale or time zone is unknown.
 * @example
 * const { values, violations } = readForm(Trip, await request.formData(), { locale: "de-DE" });
 * if (violations.length === 0) await save(assign(new Trip(), values));
 */
export function readForm<Target extends object>(
  target: Target,
  data: FormInput,
  options: NoInfer<ReadOptions<Target>> = {},
): FormResult<Target> {
  return readFields(target, data, readerFor(FORM, options), options) as FormResult<Target>;
}

export function readFields(target: object, input: FormInput, reader: Reader, options: PickOptions): FormResult {
  const table = guardedTableOf(target);
  if (!isRecord(input, table.prototype) && typeof (input as AnyObject | null)?.getAll !== "function")
    return readPicked(target, input, reader, options);
  const fields = new FormFields(table, options.keep ?? []).addAll(input as AnyObject);
  const { values, violations } = readPicked(target, fields.data, reader, options);
  const ofNames = fields.violations.map((each) => ({ ...each, message: shapeMessage(each, reader.messages) }));
  return { values, violations: [...ofNames, ...violations].slice(0, MAX_VIOLATIONS) };
}
