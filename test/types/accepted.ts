// Type-checks without an error in both decorator modes, apart from the lines that expect one.
import { Decimal } from "decimal.js";
import { Temporal } from "temporal-polyfill";
import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import { assign, check, Range, rangesOf, validate, type Bounds } from "range-weaver";
import { inputAttributes, readForm } from "range-weaver/forms";
import { createLimits } from "range-weaver/limits";
import { schemaOf } from "range-weaver/schema";

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function same<A, B>(verdict: Same<A, B>): number;

enum Size {
  Small,
  Large,
}
const PERCENT = { min: 0, max: 100 } as const;
declare const loose: Bounds;
declare const maybe: number | null;

@Range.param("size", 1, (self) => self.capacity + same<typeof self, Right>(true))
export class Right {
  capacity = 4;
  @Range(0, 10) plain = 5;
  @Range(0, 10) accessor fast = 5;
  @Range(0, 10) static shared = 5;
  @Range(0, 10) readonly fixed: number = 5;
  @Range(0, 10) private hidden = 5;
  @Range(0, 10) protected optional?: number | null;
  @Range(0, 10) anything: unknown;
  @Range(0, 10) either: number | string = 1;
  @Range(1, 3) literal: 1 | 2 | 3 = 1;
  @Range(0, maybe) perhapsOpen = 1;
  @Range(null, null, { required: true }) needed = 1;
  @Range(Size.Small, Size.Large) size = Size.Small;
  @Range(0, 1) enumByNumber = Size.Small;
  @Range(PERCENT) percent = 5;
  @Range(loose, { mode: "warn" }) loose = 5;
  @Range({ min: 0 }) oneSided = 5;
  @Range(0n, 9n) big = 0n;
  @Range("a", "z") letter = "a";
  @Range(null, () => new Date()) past?: Date;
  @Range(0, 1, { mode: "throw", exclusiveMin: true }) share = 1;
  @Range(0, 9, { each: true }) list: readonly (number | null)[] = [];
  @Range(new Decimal(0), null, { compare: (a, b) => a.comparedTo(b) }) price?: Decimal;
  @Range(Temporal.PlainDate.from("2030-01-01"), null, { compare: Temporal.PlainDate.compare }) day?: Temporal.PlainDate;
  @Range(0, (self) => self.capacity + same<typeof self, Right>(true)) guests = 0;
  @Range((self) => self.guests, (self) => self.hidden) accessor between = 0;
  @Range(0, (self) => self.shared + same<typeof self, typeof Right>(true)) static dependent = 0;

  constructor(size: number) {
    this.capacity = size;
  }
  @Range(0, 10) set written(value: number) {
    this.capacity = value;
  }
  @Range(0, 10) get pair() {
    return this.capacity;
  }
  set pair(value) {
    this.capacity = value;
  }
  @Range.param("by", 0, (self) => self.capacity)
  @Range.returns(0, (self) => self.capacity)
  grow(by: number) {
    return by;
  }
  @Range.returns(PERCENT) async later() {
    return 1;
  }
  @Range.returns(0, 1, { each: true }) get all() {
    return [1];
  }
  @Range.returns(0, 1) parse(text: string): unknown {
    return JSON.parse(text);
  }
}

export class Unusual {
  @Range(() => undefined, 10) openBelow = 1;
  @Range(null, () => null) open = 1;
  @Range(null, null, { compare: (a: Decimal, b: Decimal) => a.cmp(b) }) unbounded?: Decimal;
  @Range(0, 10, { each: true }) anyItems: unknown[] = [];
  @Range.returns(0, 1) either(): number | string {
    return 1;
  }
}
loose.max = 5;

export class Generic<Amount extends number> {
  limit = 5;
  @Range(0, (self) => self.limit) amount?: Amount;
  @Range.returns(0, 1) read(): Amount | undefined {
    return this.amount;
  }
}

declare const cents: number & { brand: "cents" };
export class MixedBounds {
  @Range(0, Size.Large) upTo = 1;
  @Range(Size.Small, 9) from: Size = Size.Small;
  @Range(0, (self) => self.from) sibling = 1;
  @Range(0, cents) branded = 1;
  @Range.param("size", 0, Size.Large)
  @Range.returns(0, () => Size.Large)
  pick(size: number) {
    return size;
  }
  @Range.returns(0, 1) get later() {
    return Promise.resolve(1);
  }
}

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- TypeScript demands it of a mixin
export function retrying<Base extends new (...parameters: any[]) => object>(base: Base) {
  class Retrier extends base {
    @Range(0, 5) static retries = 1;
    @Range(0, 5) private static hidden = 1;
    @Range.returns(0, 5) static left() {
      return this.retries - this.hidden;
    }
  }
  return Retrier.left();
}

export class Updating<Extra> {
  @Range(0, 10) level = 1;
  extra?: Extra;
  update(patch: Partial<Updating<Extra>>, own: Partial<this>, extra: Extra): this {
    assign(this, patch);
    assign(this, own);
    // @ts-expect-error no such key
    assign(this, { missing: 1 });
    // @ts-expect-error the wrong type
    assign(this, { level: "1" });
    return assign(this, { level: 2, extra });
  }
}

export class Wrong {
  // @ts-expect-error the member is text
  @Range(0, 10) text = "a";
  // @ts-expect-error the bounds differ in kind
  @Range(0, 10n) mixed = 1;
  // @ts-expect-error the member is a date
  @Range(PERCENT) day?: Date;
  // @ts-expect-error an array needs each
  @Range(0, 10) list: number[] = [];
  // @ts-expect-error each needs an array
  @Range(0, 10, { each: true }) single = 1;
  // @ts-expect-error exclusive with clamp
  @Range(0, 10, { exclusiveMin: true }) exclusive = 1;
  // @ts-expect-error no such option
  @Range(0, 10, { mod: "throw" }) typo = 1;
  // @ts-expect-error no such mode
  @Range(0, 10, { mode: "ignore" }) mode = 1;
  // @ts-expect-error no such sibling
  @Range(0, (self) => self.missing) sibling = 1;
  // @ts-expect-error one bound is not a range
  @Range(5) lone = 1;
  // @ts-expect-error a method is not a property
  @Range(0, 10) method() {
    return 1;
  }
  // @ts-expect-error the result is text
  @Range.returns(0, 10) result() {
    return "a";
  }
}

declare const right: Right;
declare const body: unknown;
check(Right, "plain", 1);
check(right, "plain", "anything");
validate(right);
validate(Right, { plain: "anything" });
validate(Right, body);
validate(Right, JSON.parse("{}"));
validate(Right, right);
validate(Right, {} as Record<string, unknown>);
same<Right, ReturnType<typeof assign<Right>>>(true);
export const max = rangesOf(Right).plain?.max;
// @ts-expect-error no such member
check(Right, "missing", 1);
// @ts-expect-error no such key
validate(Right, { missing: 1 });
// @ts-expect-error no such key
assign(right, { missing: 1 });
// @ts-expect-error the wrong type
assign(right, { plain: "1" });
// @ts-expect-error no such member
export const missing = rangesOf(right).missing;

export const standard: StandardSchemaV1 & StandardJSONSchemaV1 = schemaOf(Right);
same<StandardSchemaV1.InferOutput<ReturnType<typeof schemaOf<typeof Right>>>["plain"], number>(true);

const limits = createLimits({ load: async () => ({ temp: { min: -40, max: "85.5" } }) });
export class Loaded {
  @Range(limits.of("temp"), { mode: "warn" }) temp?: number;
  @Range(limits.of("from"), { required: true }) from?: Date;
  @Range({ min: 0, max: maybe }, { integer: true }) whole = 1;
}

export const read: number | undefined = readForm(Right, new FormData()).values.plain;
// @ts-expect-error no such member
inputAttributes(Right, "missing");
