// Type-checks without an error in both decorator modes, apart from the lines that expect one.
import type { StandardSchemaV1 } from "@standard-schema/spec";
import { Decimal } from "decimal.js";
import { defineRange, Range, type DefinedRange, type Kind, type Mode, type Reason } from "range-weaver";
import { createLimits } from "range-weaver/limits";

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function typeOf<Value>(value: Value): { is<Expected>(verdict: Same<Value, Expected>): void };
declare const strict: boolean;
declare const input: unknown;
const limits = createLimits({ load: () => ({}) });

export const Percent = defineRange(0, 100, { integer: strict, mode: strict ? "throw" : "clamp" });
export const Share = defineRange(0, () => 1, { exclusiveMin: true });
export const Whole = defineRange(null, null, { integer: true });
export const Big = defineRange(0n, null);
export const Season = defineRange(new Date("2030-01-01"), () => new Date());
export const Rate = defineRange(new Decimal(0), new Decimal(1), { compare: (a, b) => a.comparedTo(b) });
export const Name = defineRange(2, 40, { length: true, mode: "throw" });
export const Nickname = defineRange(Name, { label: "Nickname" });
export const Level = defineRange({ min: 0, max: 10 } as const);
export const Stock = defineRange(limits.of("stock"), { integer: true });
export const named: [DefinedRange, Mode, Reason, Kind] = [Percent, "clamp", "below", "number"];

typeOf(Percent.clamp(5)).is<number>(true);
typeOf([1, 2].map(Percent.clamp)).is<number[]>(true);
typeOf(["1", 2].map(Percent.assert)).is<number[]>(true);
typeOf(Percent.assert(input, "input")).is<number>(true);
typeOf(Percent.includes(input)).is<boolean>(true);
typeOf(Percent.min).is<number | null>(true);
typeOf([Whole.clamp(1), Level.clamp(1), Share.clamp(1)]).is<number[]>(true);
typeOf(Big.clamp(5n)).is<bigint>(true);
typeOf(Season.clamp(new Date())).is<Date>(true);
typeOf(Rate.clamp(new Decimal(2))).is<Decimal>(true);
typeOf(Name.max).is<number | null>(true);
export const stock: number = Stock.clamp(5);
export const texts: string[] = [Name.assert(String(input)), Nickname.assert("ab"), ...Name.assert(["a", "b"])];
export const standard: StandardSchemaV1<number> = Percent;

// @ts-expect-error the wrong kind
Percent.clamp("5");
// @ts-expect-error the wrong kind
Season.clamp(5);
// @ts-expect-error it is frozen
Percent.min = 5;
// @ts-expect-error the bounds differ in kind
defineRange(0, 1n);
// @ts-expect-error there is no self
defineRange(0, (self: { max: number }) => self.max);
// @ts-expect-error each is written at the member
defineRange(0, 1, { each: true });
// @ts-expect-error so is this mode
defineRange(0, 1, { mode: "validate" });
// @ts-expect-error no such option
defineRange(0, 1, { intger: true });

export class Members {
  @Range(Percent) volume = 5;
  @Range(Percent, { mode: "validate", exclusiveMin: true }) accessor balance: number | null = 5;
  @Range(Percent, { each: true }) volumes: number[] = [];
  @Range(Season) day?: Date;
  @Range(Rate) rate?: Decimal;
  @Range(Stock) stock = 1;
  @Range(Name) name = "ab";
  @Range(Nickname) nickname?: string | null;
  @Range(Name) pair: number[] = [1, 2];
  @Range(Name, { each: true }) names: string[] = [];
  @Range(Percent, { length: true, mode: "throw" }) note = "";
  @Range(1, 5, { length: true, mode: "throw" }) code = "a";
  @Range(1, (self) => self.volume, { length: true, mode: "throw" }) lines: readonly Members[] = [];
  @Range({ min: 1 }, { length: true, each: true, mode: "throw" }) words?: string[];
  @Range(0, 360, { wrap: true, step: 2, stepBase: 1 }) hue = 1;

  // @ts-expect-error a range of dates on a number
  @Range(Season) notADate = 5;
  // @ts-expect-error a range of numbers on a string
  @Range(Percent) notANumber = "5";
  // @ts-expect-error a number has no length
  @Range(Name) noLength = 5;
  // @ts-expect-error a number has no length
  @Range(1, 5, { length: true, mode: "throw" }) noLengthEither = 5;
  // @ts-expect-error an array needs each
  @Range(Percent) notEach: number[] = [];

  @Range.param("name", Name)
  @Range.param("by", Share, { mode: "throw" })
  @Range.returns(Percent)
  scale(name: string, by: number): number {
    return name.length * by;
  }

  @Range.returns(Name)
  async title(): Promise<string> {
    return "ab";
  }

  // @ts-expect-error a range of dates on a number
  @Range.returns(Season)
  count(): number {
    return 1;
  }
}
