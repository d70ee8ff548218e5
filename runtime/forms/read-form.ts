import { isRecord, UNREADABLE } from "../ask/records.js";
import { hasOwn, type AnyObject } from "../install/properties.js";
import type { ReadOptions, ReadResult } from "../read/options.js";
import { givenIn } from "../read/overlay.js";
import { readOwnMembers } from "../read/reader.js";
import { settingsFrom, type Settings } from "../read/settings.js";
import { FORM } from "../read/sources.js";
import { isArray } from "../rules/kinds.js";
import { rulesOf } from "../data/table.js";

export type FormResult<Target = object> = ReadResult<Target>;

/** `FormData`, `URLSearchParams` or a record of text. */
export type FormInput = { getAll(name: string): unknown[] } | Readonly<Record<string, unknown>>;

/** Reads and checks the guarded members of a submitted form. No data makes it throw. */
export function readForm<Target extends object>(
  target: Target,
  data: FormInput,
  options: NoInfer<ReadOptions<Target>> = {},
): FormResult<Target> {
  return readFields(target, data, settingsFrom(options, FORM));
}

export function readFields<Target extends object>(
  target: Target,
  data: FormInput,
  settings: Settings,
): FormResult<Target> {
  if (typeof data?.getAll !== "function" && !isRecord(data, target)) return readOwnMembers(target, data, settings);
  const fields = rulesOf(target).map(({ member }) => [member, textsOf(data as AnyObject, member)] as const);
  return readOwnMembers(target, Object.fromEntries(fields.filter(([, texts]) => texts !== undefined)), settings);
}

/** A field's texts as an array, `undefined` if it has none, or `UNREADABLE`. */
function textsOf(data: AnyObject, name: string): unknown {
  let given: unknown;
  if (typeof data.getAll === "function") given = data.getAll(name);
  else if (hasOwn(data, name)) given = givenIn(data, name);
  if (isArray(given)) return given.length > 0 ? given : undefined;
  return given === undefined || given === UNREADABLE ? given : [given];
}
