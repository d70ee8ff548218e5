// One row, in the kind of each member that it bounds.
import { createRequire } from "node:module";
import { Decimal } from "decimal.js";
import fc from "fast-check";
import { assign, check, rangesOf, RangeViolationError, readJson, validate } from "range-weaver";
import { createLimits } from "range-weaver/limits";
import { jsonSchemaOf } from "range-weaver/schema";
import { Temporal } from "temporal-polyfill";
import { describe, expect, test } from "vitest";
import { load } from "../support/compile.js";

const { entityWith } = load(`import { Range } from "range-weaver";
  export function entityWith(bounds, compare) {
    class Entity {
      @Range(bounds) number?: number;
      @Range(bounds) bigint?: bigint;
      @Range(bounds) date?: Date;
      @Range(bounds) string?: string;
      @Range(bounds) alias?: Alias;
      @Range(bounds, { compare }) object?: Ordered;
      @Range(bounds, { compare }) text?: string;
      @Range(bounds, { compare, each: true }) objects?: Ordered[];
      @Range(bounds, { compare, required: true }) needed?: Ordered;
      @Range(bounds, { mode: "throw", exclusiveMin: true, exclusiveMax: true }) openNumber?: number;
      @Range(bounds, { mode: "throw", exclusiveMin: true, exclusiveMax: true }) openBigint?: bigint;
    }
    return new Entity();
  }`);

function under(row, compare = (a, b) => a.cmp(b)) {
  const limits = createLimits({ load: () => ({}) });
  const entity = entityWith(limits.of("quota"), compare);
  limits.set("quota", row);
  const stored = (member, ...values) => values.map((value) => Object.assign(entity, { [member]: value })[member]);
  return { limits, entity, stored };
}
const decimals = (...texts) => texts.map((text) => new Decimal(text));
const [EARLY, LATE] = [new Date(0), new Date("2099-01-01")];

test.each([
  [{ min: "1", max: "1000" }],
  [{ min: 1, max: 1000 }],
  [{ min: 1n, max: 1000n }],
  [{ min: 1, max: "1e3" }],
  [{ min: new Decimal(1), max: new Decimal(1000) }],
])("the row %o bounds a number, a bigint and a Decimal alike", (row) => {
  const { stored } = under(row);
  expect(stored("number", 0, 5, 5000)).toEqual([1, 5, 1000]);
  expect(stored("bigint", 0n, 5n, 5000n)).toEqual([1n, 5n, 1000n]);
  expect(stored("alias", 0, 5000n, 5000)).toEqual([1, 1000n, 1000]);
  expect(stored("object", ...decimals(0, 5, 5000))).toEqual(decimals(1, 5, 1000));
  expect(stored("objects", [null, ...decimals(5, 5000)])).toEqual([[null, ...decimals(5, 1000)]]);
});

test.each([
  ["bigint", "-9223372036854775807", "9223372036854775807", 1n - 2n ** 63n, 2n ** 63n - 1n],
  ["bigint", "-2.5", 7.9, -2n, 7n],
  ["number", "-9007199254740993", "9007199254740995", -(2 ** 53), 2 ** 53 + 2],
  ["number", "0.1", "0.3", 0.1, 0.3],
  ["number", "0.10000000000000000001", "0.29999999999999999999", 0.10000000000000002, 0.29999999999999993],
  ["number", "1e-999", "1e999", Number.MIN_VALUE, Number.MAX_VALUE],
  ["number", "-9223372036854775808", "1e23", -(2 ** 63), 1e23],
  ["number", "-Infinity", "Infinity", -Infinity, Infinity],
  ["bigint", "-Infinity", Infinity, null, null],
  ["date", -Infinity, "infinity", null, null],
  ["date", "1969-12-31 23:59:59.998001+00", "2030-01-01T01:00:00.000999+01:00", new Date(-1), new Date("2030-01-01")],
  ["string", "2030-01-01", "2030-01-31", "2030-01-01", "2030-01-31"],
])("a %s under %o and %o", (member, min, max, ...expected) => {
  const limits = createLimits({ load: () => ({}) });
  const { Entity } = load(`import { Range } from "range-weaver";
    export const Entity = (bounds) => class { @Range(bounds) value?: ${member === "date" ? "Date" : member} };`);
  const { value } = rangesOf(Entity(limits.of("row", { min, max })));
  expect([value.min, value.max]).toEqual(expected);
});

test("rounding lets in just the values that the exact limits do", () => {
  const Exact = Decimal.clone({ precision: 100 });
  const { limits, entity } = under({ min: 0 });
  const amounts = fc.tuple(fc.bigInt(-(10n ** 22n), 10n ** 22n), fc.nat(23));
  const property = fc.property(amounts, fc.constantFrom("min", "max"), ([digits, places], side) => {
    const text = `${digits}e-${places}`;
    limits.set("quota", { [side]: text });
    const [near, whole] = [Number(text), digits / 10n ** BigInt(places)];
    for (const value of [near, near * (1 + 2 ** -52), near * (1 - 2 ** -52), whole - 1n, whole, whole + 1n]) {
      const isPrinted = new Exact(String(value)).eq(text);
      const exact = new Exact(String(Number.isInteger(value) && !isPrinted ? BigInt(value) : value));
      const inside = exact.cmp(text) * (side === "min" ? 1 : -1);
      const members = typeof value === "number" ? ["number", "openNumber"] : ["bigint", "openBigint"];
      expect(members.map((member) => check(entity, member, value) === null)).toEqual([inside >= 0, inside > 0]);
    }
  });
  fc.assert(property, { seed: 14, numRuns: 500 });
});

test.each([
  [{ max: "2030-01-01" }, "number", 1, 'has the max "2030-01-01", which cannot bound a number'],
  [{ max: new Date(0) }, "bigint", 1n, "cannot bound a bigint"],
  [{ max: 5 }, "date", EARLY, "cannot bound a Date"],
  [{ max: "10" }, "string", "9", "cannot bound a string without compare"],
  [{ max: new Date(0) }, "string", "1970-01-01", "cannot bound a string"],
  [{ min: Infinity }, "bigint", 1n, "has the min Infinity, which cannot bound a bigint"],
  [{ min: "0.2", max: "0.8" }, "bigint", 1n, 'leaves no bigint between "0.2" and "0.8"'],
])("the row %o throws at a write to a %s, until it is mended", (row, member, value, fault) => {
  const { limits, entity, stored } = under({ max: null });
  limits.set("quota", row);
  for (const action of [() => stored(member, value), () => check(entity, member, value)]) {
    expect(action).toThrow(new RegExp(`^The limit "quota" .*${fault}`));
    expect(action).not.toThrow(RangeViolationError);
  }
  limits.set("quota", { max: null });
  expect(stored(member, value)).toEqual([value]);
});

test("each member follows the row as it changes, goes and comes back", async () => {
  const { limits, stored } = under({ max: "1" });
  const writes = [() => stored("number", 9), () => stored("bigint", 9n), () => stored("object", new Decimal(9))];
  const results = () => writes.map((write) => String(write()));
  expect(results()).toEqual(["1", "1", "1"]);
  limits.set("quota", { max: "2.5" });
  expect(results()).toEqual(["2.5", "2", "2.5"]);
  await limits.refresh();
  for (const write of writes) expect(write).toThrow('There is no limit named "quota"');
  limits.set("quota", { max: 3 });
  expect(results()).toEqual(["3", "3", "3"]);
});

test("members with different fallbacks keep their own", () => {
  const limits = createLimits({ load: () => ({}) });
  const entities = [{ max: 1 }, { max: 2 }, { min: 1 }, { max: null }].map((row) =>
    entityWith(limits.of("x", row), () => 0),
  );
  expect(entities.map((entity) => Object.assign(entity, { number: 9 }).number)).toEqual([1, 2, 9, 9]);
  expect(() => (entityWith(limits.of("x"), () => 0).number = 9)).toThrow("no limit named");
});

describe("with compare", () => {
  test("the exact text goes through the value's own class", () => {
    const Precise = Decimal.clone({ precision: 50 });
    const { stored } = under({ min: "-Infinity", max: "12345678901234567890.123456789" });
    const [plain, precise] = stored("object", new Decimal("1e30"), new Precise("1e30"));
    expect([plain.toFixed(), plain.constructor, precise.constructor]).toEqual([
      "12345678901234567890.123456789",
      Decimal,
      Precise,
    ]);
  });

  test("a string member gets the text itself", () => {
    const { stored } = under({ min: "0.50", max: 10 }, (a, b) => new Decimal(a).cmp(b));
    expect(stored("text", "0.1", "9.00", "100")).toEqual(["0.50", "9.00", "10"]);
  });

  test.each([
    ["PlainDate", { max: "2030-01-31" }, "2099-01-01", "2030-01-31"],
    ["PlainDate", { max: new Date("2030-01-31") }, "2099-01-01", "2030-01-31"],
    ["Instant", { max: "2030-01-31 08:00:00" }, "2099-01-01T00:00Z", "2030-01-31T08:00:00Z"],
    ["Instant", { max: "2030-01-31 08:00:00.123456+01" }, "2099-01-01T00:00Z", "2030-01-31T07:00:00.123456Z"],
  ])("Temporal.%s under %o", (name, row, given, expected) => {
    expect(String(under(row, Temporal[name].compare).stored("object", Temporal[name].from(given)))).toBe(expected);
  });

  test("a class whose constructor ignores text does not get the present moment as its bound", () => {
    class Moment {
      constructor({ time = Date.now() }) {
        this.valueOf = () => time;
      }
    }
    const { entity } = under({ max: EARLY }, (a, b) => a - b);
    expect(() => check(entity, "object", new Moment({ time: 1 }))).toThrow("cannot bound a Moment");
  });

  test("a class that cannot be made from the text throws, naming the row", () => {
    class Money {
      constructor({ cents }) {
        this.cents = cents;
      }
    }
    const { stored } = under({ max: "10" }, (a, b) => a.cents - b.cents);
    expect(() => stored("object", new Money({ cents: 1 }))).toThrow(
      '"quota" has the max "10", which cannot bound a Money',
    );
  });

  test.each([
    ["5"],
    [{}],
    [{ constructor: Decimal }],
    [[5]],
    [true],
    [LATE],
    [new Map()],
    [Object.create(null)],
    [NaN],
  ])("the wrong value %o is a violation, also where compare would take it", (value) => {
    for (const compare of [(a, b) => a.cmp(b), (a, b) => new Decimal(a).cmp(b)]) {
      const { entity, stored } = under({ min: "0", max: "10" }, compare);
      stored("object", new Decimal(1));
      expect(() => stored("object", value)).toThrow(RangeViolationError);
      expect(check(entity, "object", value).reason).toBe("type");
    }
  });

  test("a missing value is reported with the limits", () => {
    const { entity, stored } = under({ min: "0", max: "10" });
    expect(() => stored("needed", null)).toThrow("Entity.needed is required and must be between 0 and 10");
    expect(validate(entity).map(({ reason }) => reason)).toEqual(["required"]);
  });

  test("with no value at hand, the member is still of its own class and not a number", () => {
    const max = "12345678901234567890.5";
    const { Entity } = load(`import { Range } from "range-weaver";
      export const Entity = (bounds) => class { @Range(bounds, { compare: (a, b) => a.cmp(b) }) price?: Decimal };`);
    const Priced = Entity(createLimits({ load: () => ({}) }).of("price", { min: "-Infinity", max }));
    expect(JSON.parse(JSON.stringify(rangesOf(Priced).price))).toMatchObject({ kind: "custom", min: null, max });
    expect(jsonSchemaOf(Priced).properties.price).toEqual({ description: `At most ${max}.` });
    const read = (price) => readJson(Priced, { price }, { parse: { price: (text) => new Decimal(text) }, clamp: true });
    expect([read(5.5).values.price, read("1e30").values.price]).toEqual(decimals(5.5, max));
  });

  test("a compare that takes numbers gets numbers", () => {
    const { entity, stored } = under({ min: "0", max: "10" }, (a, b) => a - b);
    expect([check(entity, "needed", null).max, ...stored("object", 11)]).toEqual([10, 10]);
  });

  test("limits that cross in compare's order throw, naming the row", () => {
    const { stored } = under({ min: "0", max: "10" }, (a, b) => b.cmp(a));
    expect(() => stored("object", new Decimal(5))).toThrow('The limit "quota" has its min after its max');
  });

  test("assign and validate judge as the setter does", () => {
    const { entity } = under({ min: "0", max: "10" });
    const values = { needed: new Decimal(11), bigint: 11n };
    expect(validate(entity, values).map(({ max }) => max)).toEqual([10n, new Decimal(10)]);
    expect(assign(entity, values)).toMatchObject({ needed: new Decimal(10), bigint: 10n });
  });
});

test("where the type is an alias, a value that the row cannot be meant for is a wrong type", () => {
  const [amounts, days] = [under({ max: "10" }), under({ max: "2030-01-01" })];
  const reasons = ({ entity }) => ["5", 5, LATE].map((value) => check(entity, "alias", value)?.reason);
  expect([reasons(amounts), reasons(days)]).toEqual([
    ["type", undefined, "type"],
    ["type", "type", "above"],
  ]);
});

test("limits from a second copy of the package fit too", () => {
  const { createLimits: other } = createRequire(import.meta.url)("range-weaver/limits");
  expect(other).not.toBe(createLimits);
  const entity = entityWith(other({ load: () => ({}) }).of("quota", { max: "10" }), (a, b) => a.cmp(b));
  expect(check(entity, "bigint", 11n).max).toBe(10n);
});
