// Reads what a database or a configuration file gives as bounds.
import { copy, kindOf } from "../rules/kinds.js";
import { quote } from "../rules/messages.js";

type Limit = number | bigint | Date | null;

/** Text must be a decimal number, which is how drivers return `NUMERIC`. A missing or `null` side is open. */
export interface LimitRow {
  readonly min?: Limit | string | undefined;
  readonly max?: Limit | string | undefined;
}

export interface Entry {
  min: Limit;
  max: Limit;
}

const DECIMAL = /^[+-]?(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;

export function readRows(loaded: unknown): Map<string, Entry> {
  const isTable =
    typeof loaded === "object" && loaded !== null && (loaded instanceof Map || !(Symbol.iterator in loaded));
  if (!isTable) throw new TypeError(`load must give an object or a Map of { min, max } by name, got ${quote(loaded)}`);
  const rows: [string, unknown][] = loaded instanceof Map ? [...loaded] : Object.entries(loaded);
  return new Map(rows.map(([name, row]) => [name, readRow(name, row)]));
}

export function readRow(name: string, row: unknown): Entry {
  const refuse = (fault: string): TypeError => new TypeError(`The limit ${quote(name)} ${fault}`);
  if (typeof row !== "object" || row === null || !("min" in row || "max" in row))
    throw refuse("has neither a min nor a max");

  const [min, max] = (["min", "max"] as const).map((side): Limit => {
    const given: unknown = (row as LimitRow)[side];
    if (given == null) return null;
    if (typeof given !== "string") {
      if (kindOf(given)) return copy(given as Limit);
      throw refuse(`has a ${side} that is not a valid number, bigint or Date: ${quote(given)}`);
    }
    const parts = DECIMAL.exec(given.trim());
    if (!parts) throw refuse(`has a ${side} that is not a decimal number: ${quote(given)}`);
    if (!isHeldExactly(parts))
      throw refuse(`has a ${side} too large for a number to hold exactly: ${quote(given)}. Load it as a bigint`);
    return Number(given);
  });

  if (min !== null && max !== null) {
    if (kindOf(min) !== kindOf(max))
      throw refuse(`has a min and a max of different kinds: ${quote(min)} and ${quote(max)}`);
    if (min > max) throw refuse(`has its min ${quote(min)} above its max ${quote(max)}`);
  }
  return { min, max };
}

/** A fraction such as 0.1 is rounded as it would be in source code, but the whole part must survive. */
function isHeldExactly([text, whole, fraction = "", exponent = "0"]: RegExpExecArray): boolean {
  const size = Math.abs(Number(text));
  if (size <= Number.MAX_SAFE_INTEGER) return true;
  if (size === Infinity) return false;
  const shift = Number(exponent) - fraction.length;
  const [digits, scale] = [BigInt(whole + fraction), BigInt(10) ** BigInt(Math.abs(shift))];
  return shift >= 0 ? digits * scale === BigInt(size) : digits === BigInt(size) * scale;
}
