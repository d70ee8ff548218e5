// The object that `limits.of` returns, and the one that replaces it in a member's rule.
import { FIT, type Fittable } from "../rules/fit.js";
import { quote } from "../rules/show.js";
import type { Rule } from "../rules/rule.js";
import { BoundsByValue } from "./by-value.js";
import { inKind, ownKind, type ResolvedBounds } from "./in-kind.js";
import type { Row } from "./rows.js";

/**
 * A row converted to one kind. `min` and `max` are own data properties, so that a write reads them quickly.
 * While the row is missing or cannot be converted they are deleted, and the getters of the class throw the reason.
 */
class FittedBounds implements ResolvedBounds {
  constructor(private readonly fit: () => ResolvedBounds) {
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
export class Entry {
  row: Row | undefined = undefined;
  /** Shared by members that are alike, so that defining a class again and again adds nothing. */
  private readonly fitted = new Map<string, FittedBounds>();

  constructor(readonly name: string) {}

  setRow(row: Row | undefined): void {
    this.row = row;
    for (const bounds of this.fitted.values()) bounds.update();
  }

  boundsFor(key: string, fit: () => ResolvedBounds): ResolvedBounds {
    if (!this.fitted.has(key)) this.fitted.set(key, new FittedBounds(fit));
    return this.fitted.get(key)!;
  }
}

/** What `limits.of` returns. Read outside a member, it gives numbers, bigints or dates, whichever the row holds. */
export class LiveBounds implements Fittable {
  constructor(
    private readonly entry: Entry,
    private readonly fallback: Row | undefined,
  ) {}

  get min(): unknown {
    return this.inOwnKind().min;
  }

  get max(): unknown {
    return this.inOwnKind().max;
  }

  /** Before the first load it gives `{}`, as two nulls would say that both sides are open. */
  toJSON(): Partial<ResolvedBounds> {
    return (this.entry.row ?? this.fallback) ? this.inOwnKind() : {};
  }

  [FIT](rule: Rule): Fittable {
    const { kind, exclusiveMin, exclusiveMax, compare } = rule;
    if (!kind || kind === "custom") return new BoundsByValue(() => this.row(), rule);
    const fallback = [this.fallback?.min, this.fallback?.max].map((limit) => limit && [limit.text, typeof limit.given]);
    const key = JSON.stringify([kind, !exclusiveMin, !exclusiveMax, !compare, !this.fallback, fallback]);
    const member = { exclusiveMin, exclusiveMax, compare };
    return this.entry.boundsFor(key, () => inKind(this.row(), kind, member));
  }

  private row(): Row {
    const row = this.entry.row ?? this.fallback;
    if (row) return row;
    throw new Error(
      `There is no limit named ${quote(this.entry.name)}. Await refresh() first, add its row, or give of() a fallback.`,
    );
  }

  private inOwnKind(): ResolvedBounds {
    const row = this.row();
    return (row.inOwnKind ??= inKind(row, ownKind(row)));
  }
}
