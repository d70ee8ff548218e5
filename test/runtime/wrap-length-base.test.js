import { Decimal } from "decimal.js";
import fc from "fast-check";
import { check, defineRange, rangesOf, RangeViolationError } from "range-weaver";
import { describe, expect, test } from "vitest";
import { load } from "../support/compile.js";

const { Model } = load(`import { Range } from "range-weaver";
  export class Model {
    items = ["a", "b", "c"];
    top: number | undefined = 4;
    @Range(0, 360, { wrap: true }) hue = 0;
    @Range(-180, 180, { wrap: true }) longitude = 0;
    @Range(1, 13, { wrap: true, integer: true }) month = 1;
    @Range(0.1, 0.4, { wrap: true, step: 0.1 }) tenth = 0.1;
    @Range(0n, 256n, { wrap: true }) byte = 0n;
    @Range(0, (self) => self.items.length, { wrap: true, integer: true }) index = 0;
    @Range(0, (self) => self.top, { wrap: true, integer: true }) turn = 0;
    @Range(2, 4, { length: true, mode: "throw" }) name = "ab";
    @Range(1, null, { length: true, mode: "throw" }) tags: string[] = ["a"];
    @Range(1, 2, { length: true, each: true, mode: "throw" }) codes: string[] = [];
    @Range(1, 2, { length: true, mode: "throw" }) either: string | string[] = "a";
    @Range(1, 101, { step: 2, stepBase: 1 }) kernel = 3;
    @Range(new Date("2030-01-01"), new Date("2030-12-31"), { mode: "throw" }) day?: Date;
  }`);
const stored = (member, ...values) => values.map((value) => Object.assign(new Model(), { [member]: value })[member]);

describe("wrap", () => {
  test("a number comes round, and never as max or -0", () => {
    expect(stored("hue", 370, -10, 360, -360, 0.1, -1e-20, 2 ** 80, -0)).toEqual([10, 350, 0, 0, 0.1, 0, 256, -0]);
    expect(stored("longitude", 180, 190, 180.1, -181, 360)).toEqual([-180, -170, -179.9, 179, 0]);
    expect(stored("month", 0, 13, 12.6, 0.6, 25, -11)).toEqual([12, 1, 1, 1, 1, 1]);
    expect(stored("tenth", 0.4, 0.36, 0, 0.6, 1000.1)).toEqual([0.1, 0.1, 0.3, 0.3, 0.2]);
    expect(stored("byte", 256n, -1n, 2n ** 70n + 3n)).toEqual([0n, 255n, 3n]);
    expect(stored("index", -1, 3, 2.5)).toEqual([2, 0, 0]);
    expect(() => stored("hue", Infinity)).toThrow(RangeViolationError);
  });

  test("it is an exclusive max to validation", () => {
    expect(check(Model, "hue", 360)).toMatchObject({ nearest: 0, message: "hue must be at least 0 and less than 360" });
    expect(rangesOf(Model).hue).toMatchObject({ wrap: true, exclusiveMax: true });
  });

  test.each([
    [{ items: [], index: 0 }, "no value fits between min 0 and max 0"],
    [{ top: undefined, turn: 1 }, "two finite bounds"],
    [{ top: Infinity, turn: 1 }, "two finite bounds"],
    [{ top: 2.5, turn: 1 }, "multiple of 1"],
  ])("bounds that make no circle are the program's fault: %o", (values, message) => {
    expect(() => Object.assign(new Model(), values)).toThrow(message);
    expect(() => Object.assign(new Model(), values)).not.toThrow(RangeViolationError);
  });

  test("every finite number lands in range, where exact arithmetic puts it", () => {
    const Exact = Decimal.clone({ precision: 700, modulo: Decimal.EUCLID });
    const cases = [fc.double({ noNaN: true, noDefaultInfinity: true }), fc.integer({ min: -9, max: 9 }), fc.nat(400)];
    const property = fc.property(...cases, (value, min, width) => {
      const range = defineRange(min, min + width + 1, { wrap: true });
      const exact = new Exact(Number.isInteger(value) ? String(BigInt(value)) : value).minus(min).mod(width + 1);
      const distance = Math.abs(range.clamp(value) - exact.plus(min).toNumber());
      expect(range.includes(range.clamp(value))).toBe(true);
      expect(Math.min(distance, width + 1 - distance)).toBeLessThanOrEqual(
        Math.min(Math.abs(value) * 1e-15, 1) + 1e-12,
      );
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});

describe("length", () => {
  test.each([
    ["name", "secret", "Model.name must have between 2 and 4 characters, got 6"],
    ["name", "😀", "Model.name must have between 2 and 4 characters, got 1"],
    ["name", ["a", "b"], "Model.name must be text with between 2 and 4 characters, got an array"],
    ["name", 1234, "Model.name must be text with between 2 and 4 characters, got a value of type number"],
    ["name", "😀".repeat(5e6), "Model.name must have between 2 and 4 characters, got at least 5000000"],
    ["tags", [], "Model.tags must have at least 1 item, got 0"],
    ["tags", "secret", "Model.tags must be an array with at least 1 item, got text"],
    ["codes", ["a", "abc"], "Model.codes[1] must have between 1 and 2 characters, got 3"],
    ["codes", "a", "Model.codes must be an array, got text"],
    ["either", [1, 2, 3], "Model.either must have between 1 and 2 items, got 3"],
    [
      "either",
      true,
      "Model.either must be text or an array with a length between 1 and 2, got a value of type boolean",
    ],
  ])("an error gives the length and never the text (%#)", (member, value, message) => {
    expect(() => stored(member, value)).toThrow(new RegExp(`^${message.replace(/[[\]]/g, "\\$&")}$`));
  });

  test("it counts code points", () => {
    const text = fc.array(fc.constantFrom("a", "😀", "\ud83d", "\ude00"), { maxLength: 9 }).map((all) => all.join(""));
    const property = fc.property(text, fc.nat(5), fc.nat(5), fc.boolean(), (value, min, more, exclusiveMax) => {
      const { length } = [...value];
      const range = defineRange(min, min + more + Number(exclusiveMax), { length: true, exclusiveMax });
      expect(range.includes(value)).toBe(length >= min && length <= min + more);
    });
    fc.assert(property, { seed: 1, numRuns: 1000 });
  });

  test("a violation holds the text, and has no nearest value", () => {
    expect(check(Model, "name", "a")).toEqual({
      member: "name",
      mode: "throw",
      reason: "below",
      length: true,
      value: "a",
      min: 2,
      max: 4,
      message: "name must have between 2 and 4 characters",
    });
    expect(rangesOf(Model).name).toMatchObject({ kind: "number", length: true });
  });
});

test("stepBase is where the step counts from", () => {
  expect(stored("kernel", 1, 4.2, 4, 100.5, 500, -7)).toEqual([1, 5, 5, 101, 101, 1]);
  expect(check(Model, "kernel", 4).message).toBe("kernel must be between 1 and 101, in steps of 2 from 1");
  const Price = defineRange(null, null, { step: 0.1, stepBase: 0.05 });
  expect([0.15, -0.05, 1000.35, 0.1, 0.1 + 0.05].map(Price.includes)).toEqual([true, true, true, false, false]);
  expect([0.1, -0.07, 0.1 + 0.05].map(Price.clamp)).toEqual([0.15, -0.05, 0.15]);
  expect([0n, 4n, -9n].map(defineRange(-5n, 5n, { step: 3, stepBase: -2 }).clamp)).toEqual([1n, 4n, -5n]);
});

test("date bounds are shown as finely as the value", () => {
  expect(["2030-12-31T12:00Z", "2031-01-01"].map((text) => check(Model, "day", new Date(text)).message)).toEqual([
    "day must be between 2030-01-01T00:00:00.000Z and 2030-12-31T00:00:00.000Z",
    "day must be between 2030-01-01 and 2030-12-31",
  ]);
});

test("a message does not look into arrays inside an array", () => {
  let deep = [];
  for (let depth = 0; depth < 1e5; depth++) deep = [deep, depth];
  expect(() => stored("hue", deep)).toThrow(/got \[\[\.\.\.\],99999\]$/);
});
