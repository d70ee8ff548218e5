// Limits for a member whose declaration does not tell its kind, such as a Decimal or a type alias.
// The row is converted to the kind or class of the value that is written.
import { wholesAround } from "../rules/decimal.js";
import { FIT, type Fittable } from "../rules/fit.js";
import { isArray, isBareData, kindOf, isWrongType } from "../rules/kinds.js";
import { show } from "../rules/show.js";
import type { Rule } from "../rules/rule.js";
import { convertSide, inKind, mapSides, ownKind, type PlainKind, type ResolvedBounds } from "./in-kind.js";
import type { FiniteLimit } from "./limit.js";
import { rowError, type Row } from "./rows.js";

interface ValueClass {
  new (text: string): unknown;
  from?(text: string): unknown;
}

/** A placeholder for a bound, until a value shows which class to make it of. It can be printed, but not compared. */
class LimitText {
  constructor(private readonly text: string) {}

  toString(): string {
    return this.text;
  }

  toJSON(): string {
    return this.text;
  }
}

export class BoundsByValue implements Fittable {
  private row: Row | undefined;
  private inOwnKind: ResolvedBounds | undefined;
  /** A member nearly always gets values of one class. */
  private last: { Class: unknown; sides: ResolvedBounds } | undefined;

  constructor(
    private readonly currentRow: () => Row,
    private readonly rule: Rule,
  ) {}

  get min(): unknown {
    return this[FIT](this.rule).min;
  }

  get max(): unknown {
    return this[FIT](this.rule).max;
  }

  [FIT](rule: Rule, value?: unknown): ResolvedBounds {
    const row = this.currentRow();
    if (row !== this.row) [this.row, this.inOwnKind, this.last] = [row, undefined, undefined];

    const sample: unknown = rule.each && isArray(value) ? value.find((item) => item != null) : value;
    // Read from the value, not its prototype: decimal.js and big.js keep `constructor` on each instance.
    const Class = sample?.constructor;
    if (this.last && this.last.Class === Class) return this.last.sides;
    const fitted = typeof Class === "function" && this.learn(Class, sample, row);
    if (fitted) return fitted;

    const own = (this.inOwnKind ??= inKind(row, ownKind(row), this.rule));
    const bound = own.min ?? own.max;
    const needsClass = sample == null && rule.compare && bound != null && isWrongType(rule, bound, bound, null);
    return needsClass ? mapSides((side) => convertSide(row, side, "a value", ({ text }) => new LimitText(text))) : own;
  }

  private learn(Class: object, sample: unknown, row: Row): ResolvedBounds | undefined {
    const sides = fitTo(sample, row, this.rule);
    if (!sides) return undefined;
    const { min, max } = sides;
    if (min != null && max != null && Number(attempt(() => this.rule.compare?.(min, max))) > 0)
      throw rowError(row.name, `has its min after its max, in the order that compare gives ${this.rule.path}`);
    this.last = { Class, sides };
    return sides;
  }
}

/** Gives nothing if the row cannot bound such a value, as a date cannot bound 5. The value then has a wrong type. */
function fitTo(sample: unknown, row: Row, rule: Rule): ResolvedBounds | undefined {
  const kind = kindOf(sample) as PlainKind | undefined;
  // Text may be a request's raw data, which must not make the member a string.
  if (kind === "string") return undefined;
  if (kind) {
    const isOtherSort = [row.min, row.max].some((limit) => limit?.sort === (kind === "Date" ? "amount" : "date"));
    return isOtherSort ? undefined : inKind(row, kind, rule);
  }
  const isOrdered = rule.compare && typeof sample === "object" && !isWrongType(rule, sample, null, null);
  return isOrdered && !isBareData(sample) ? inClassOf(sample as object, row, rule) : undefined;
}

function inClassOf(sample: object, row: Row, rule: Rule): ResolvedBounds {
  const Class = sample.constructor as ValueClass;
  const isSound = (bound: unknown): boolean => !isWrongType(rule, sample, bound, null);
  return mapSides((side) =>
    convertSide(row, side, `a ${Class.name || "value"} made from its text`, (limit) => {
      const make = (text: string): unknown[] => [attempt(() => new Class(text)), attempt(() => Class.from?.(text))];
      const made = limit.sort === "amount" ? make(limit.text) : datesFor(limit, make);
      return made.find((bound) => bound !== undefined && isSound(bound));
    }),
  );
}

/** Tries several texts for the date, as one class may take only an instant, and another only a day. */
function datesFor({ text, exact }: FiniteLimit, make: (text: string) => unknown[]): unknown[] {
  const date = new Date(Number(wholesAround(exact)[0]));
  // Given text, the constructors of Day.js and Luxon make the present moment.
  const isThatTime = (made: unknown): boolean => {
    const time = attempt(() => (made as object).valueOf());
    return typeof time !== "number" || time === date.getTime();
  };
  return [text, date.toISOString(), show(date)].flatMap(make).filter(isThatTime);
}

function attempt(action: () => unknown): unknown {
  try {
    return action();
  } catch {
    return undefined;
  }
}
