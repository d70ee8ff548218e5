import type { JsonOptions, ReadResult } from "./options.js";
import { readOwnMembers } from "./reader.js";
import { settingsFrom } from "./settings.js";
import { JSON_BODY } from "./sources.js";

/** Reads and checks the guarded members of parsed JSON. `values` is safe to `assign`. No data makes it throw. */
export function readJson<Target extends object>(
  target: Target,
  data: unknown,
  options: NoInfer<JsonOptions<Target>> = {},
): ReadResult<Target> {
  return readOwnMembers(target, data, settingsFrom(options, JSON_BODY));
}
