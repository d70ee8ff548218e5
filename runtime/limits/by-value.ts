// Limits for a member whose declaration does not tell its kind: a Decimal, or a type alias. Each value tells.
import { wholesAround } from "../rules/decimal.js";
import { FIT, type Fittable } from "../rules/fit.js";
import { isBareData, kindOf, misfits } from "../rules/kinds.js";
import { show } from "../rules/show.js";
import type { Rule } from "../rules/rule.js";
import { convertSide, inKind, ownKind, type Sides } from "./in-kind.js";
import type { FiniteLimit } from "./limit.js";
import type { Row } from "./rows.js";

interface ValueClass {
  new (text: string): unknown;
  from?(text: string): unknown;
}

export class BoundsByValue implements Fittable {
  private row: Row | undefined;
  private inOwnKind: Sides | undefined;
  private byClass = new WeakMap<object, Sides>();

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
    if (row !== this.row) [this.row, this.inOwnKind, this.byClass] = [row, undefined, new WeakMap()];

    const sample: unknown = rule.each && Array.isArray(value) ? value.find((item) => item != null) : value;
    // Not the prototype's: decimal.js and big.js keep it on each instance.
    const Class = sample?.constructor;
    if (typeof Class === "function") {
      const known = this.byClass.get(Class);
      if (known) return known;
      const sides = fitTo(sample, row, this.rule);
      if (sides) return (this.byClass.set(Class, sides), sides);
    }
    return (this.inOwnKind ??= inKind(row, ownKind(row), this.rule));
  }
}

/** Nothing for a value that the row cannot be meant for. Against the row in its own kind, that is a wrong type. */
function fitTo(sample: unknown, row: Row, rule: Rule): Sides | undefined {
  const kind = kindOf(sample);
  // Text may be a request's raw data, which must not make the member a string.
  if (kind === "string") return undefined;
  if (kind) {
    const isOtherSort = [row.min, row.max].some((limit) => limit?.sort === (kind === "Date" ? "amount" : "date"));
    return isOtherSort || kind === "custom" ? undefined : inKind(row, kind, rule);
  }
  const isOrdered = rule.compare && typeof sample === "object" && !misfits(rule, sample, null, null);
  return isOrdered && !isBareData(sample) ? inClassOf(sample as object, row, rule) : undefined;
}

function inClassOf(sample: object, row: Row, rule: Rule): Sides {
  const Class = sample.constructor as ValueClass;
  const isSound = (bound: unknown): boolean => !misfits(rule, sample, bound, null);
  const [min, max] = (["min", "max"] as const).map((side) =>
    convertSide(row, side, `a ${Class.name || "value"} made from its text`, (limit) => {
      const make = (text: string): unknown[] => [attempt(() => new Class(text)), attempt(() => Class.from!(text))];
      const made = limit.sort === "amount" ? make(limit.text) : datesFor(limit, make);
      return made.find((bound) => bound !== undefined && isSound(bound));
    }),
  );
  return { min, max };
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
