// Limits for a member whose declaration does not tell its kind: a Decimal, or a type alias. Each value tells.
import { wholesAround } from "../rules/decimal.js";
import { FIT, type Fittable } from "../rules/fit.js";
import { isArray, isBareData, kindOf, isWrongType } from "../rules/kinds.js";
import { show } from "../rules/show.js";
import type { Rule } from "../rules/rule.js";
import { convertSide, inKind, mapSides, ownKind, type PlainKind, type Sides } from "./in-kind.js";
import type { FiniteLimit } from "./limit.js";
import { faultIn, type Row } from "./rows.js";

interface ValueClass {
  new (text: string): unknown;
  from?(text: string): unknown;
}

/** Stands for a bound of the member's class while there is no value to take that class from. It can only be shown. */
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
  private inOwnKind: Sides | undefined;
  /** A member nearly always gets values of one class. */
  private last: { Class: unknown; sides: Sides } | undefined;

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

  [FIT](rule: Rule, value?: unknown): Sides {
    const row = this.currentRow();
    if (row !== this.row) [this.row, this.inOwnKind, this.last] = [row, undefined, undefined];

    const sample: unknown = rule.each && isArray(value) ? value.find((item) => item != null) : value;
    // Not the prototype's: decimal.js and big.js keep it on each instance.
    const Class = sample?.constructor;
    if (this.last && this.last.Class === Class) return this.last.sides;
    const fitted = typeof Class === "function" && this.learn(Class, sample, row);
    if (fitted) return fitted;

    const own = (this.inOwnKind ??= inKind(row, ownKind(row), this.rule));
    const bound = own.min ?? own.max;
    const needsClass = sample == null && rule.compare && bound != null && isWrongType(rule, bound, bound, null);
    return needsClass ? mapSides((side) => convertSide(row, side, "a value", ({ text }) => new LimitText(text))) : own;
  }

  private learn(Class: object, sample: unknown, row: Row): Sides | undefined {
    const sides = fitTo(sample, row, this.rule);
    if (!sides) return undefined;
    const { min, max } = sides;
    if (min != null && max != null && Number(attempt(() => this.rule.compare?.(min, max))) > 0)
      throw faultIn(row.name, `has its min after its max, in the order that compare gives ${this.rule.path}`);
    this.last = { Class, sides };
    return sides;
  }
}

/** Nothing for a value that the row cannot be meant for. Against the row in its own kind, that is a wrong type. */
function fitTo(sample: unknown, row: Row, rule: Rule): Sides | undefined {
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

function inClassOf(sample: object, row: Row, rule: Rule): Sides {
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

/** A class may take only an instant or only a day. */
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
