// What `of` returns, and what takes its place in a rule.
import { FIT, type Fittable } from "../rules/fit.js";
import { quote } from "../rules/show.js";
import type { Rule } from "../rules/rule.js";
import { BoundsByValue } from "./by-value.js";
import { inKind, ownKind, type Sides } from "./in-kind.js";
import type { Row } from "./rows.js";

/**
 * The limits in one kind. A write reads `min` and `max` as plain data. While the row is missing or does not fit,
 * they are absent, which uncovers the getters, and those throw.
 */
class FittedBounds implements Sides {
  constructor(private readonly fit: () => Sides) {
    this.update();
  }

  get min(): unknown {
    return this.fit().min;
  }

  get max(): unknown {
    return this.fit().max;
  }

  update(): void {
    try {
      const { min, max } = this.fit();
      const data = { writable: true, enumerable: true, configurable: true };
      Object.defineProperties(this, { min: { ...data, value: min }, max: { ...data, value: max } });
    } catch {
      for (const side of ["max", "min"]) Reflect.deleteProperty(this, side);
    }
  }
}

/** Today's row of one name, and the bounds that follow it. */
export class Cell {
  row: Row | undefined = undefined;
  /** Shared by members that are alike, so that defining a class again and again adds nothing. */
  private readonly fitted = new Map<string, FittedBounds>();

  constructor(readonly name: string) {}

  hold(row: Row | undefined): void {
    this.row = row;
    for (const bounds of this.fitted.values()) bounds.update();
  }

  follower(key: string, fit: () => Sides): Sides {
    if (!this.fitted.has(key)) this.fitted.set(key, new FittedBounds(fit));
    return this.fitted.get(key)!;
  }
}

/** Read by itself, it gives the row in its own kind. */
export class LiveBounds implements Fittable {
  constructor(
    private readonly cell: Cell,
    private readonly fallback: Row | undefined,
  ) {}

  get min(): unknown {
    return this.inOwnKind().min;
  }

  get max(): unknown {
    return this.inOwnKind().max;
  }

  /** A logger may ask before the first load. Without either key, the result is no bounds object, so not an open one. */
  toJSON(): Partial<Sides> {
    return (this.cell.row ?? this.fallback) ? this.inOwnKind() : {};
  }

  [FIT](rule: Rule): Fittable {
    const { kind, exclusiveMin, exclusiveMax, compare } = rule;
    if (!kind || kind === "custom") return new BoundsByValue(() => this.row(), rule);
    const fallback = [this.fallback?.min, this.fallback?.max].map((limit) => limit && [limit.text, typeof limit.given]);
    const key = JSON.stringify([kind, !exclusiveMin, !exclusiveMax, !compare, !this.fallback, fallback]);
    const member = { exclusiveMin, exclusiveMax, compare };
    return this.cell.follower(key, () => inKind(this.row(), kind, member));
  }

  private row(): Row {
    const row = this.cell.row ?? this.fallback;
    if (row) return row;
    throw new Error(
      `There is no limit named ${quote(this.cell.name)}. Await refresh() first, add its row, or give of() a fallback.`,
    );
  }

  private inOwnKind(): Sides {
    const row = this.row();
    return (row.inOwnKind ??= inKind(row, ownKind(row)));
  }
}
