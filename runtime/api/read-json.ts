import type { JsonOptions, ReadResult } from "../data/options.js";
import { readPicked } from "../data/read.js";
import { JSON_BODY, readerFor } from "../data/sources.js";

/**
 * Reads and checks the guarded members of parsed JSON. Dates and bigints are read from their text. Other keys are
 * left out, so `values` is safe to `assign`. No data makes it throw.
 *
 * @param target A class with ranges, or for a PATCH the stored instance, which is not changed.
 * @param data A request's body, as `JSON.parse` gives it.
 * @throws {TypeError} If the target has no ranges, or an option is wrong.
 * @example
 * const { values, violations } = readJson(Order, body, { children: true, keep: ["note"] });
 * if (violations.length === 0) await save(assign(new Order(), values));
 */
export function readJson<Target extends object>(
  target: Target,
  data: unknown,
  options: NoInfer<JsonOptions<Target>> = {},
): ReadResult<Target> {
  return readPicked(target, data, readerFor(JSON_BODY, options), options) as ReadResult<Target>;
}
