import { Decimal } from "decimal.js";
import fc from "fast-check";
import { assign, readJson, validate } from "range-weaver";
import { readForm } from "range-weaver/forms";
import { schemaOf } from "range-weaver/schema";
import { describe, expect, test } from "vitest";
import { load } from "../support/compile.js";

const { Ticket, Span, Seats, Shift, OPENING } = load(`
  import { Decimal } from "decimal.js";
  import { Range } from "range-weaver";
  export class Ticket {
    role = "guest";
    @Range(1, 50, { integer: true, message: "one to fifty" }) count?: number;
    @Range(0, null, { mode: "throw" }) weight?: number;
    @Range(null, null) issued?: Date;
    @Range(0n, null, { mode: "throw" }) serial?: bigint;
    @Range("a", "f", { mode: "throw" }) row?: string;
    @Range(new Decimal(0), new Decimal(20), { compare: (a, b) => a.comparedTo(b) }) price?: Decimal;
    @Range(0, 5, { each: true }) stars?: number[];
    @Range(new Date(0), null, { each: true }) days?: Date[];
    @Range(0, 9, { mode: "warn" }) noise?: number;
    save() {}
  }
  export const OPENING = { min: 0 };
  export class Span {
    @Range(OPENING, { mode: "throw", required: true }) start: number = 10;
    @Range((self) => self.start, 100, { mode: "validate", required: true }) end: number = 20;
    @Range((self) => self.start, 100, { mode: "clamp" }) cursor: number = 60;
  }
  export class Seats {
    isStaff = false;
    @Range(1, (self) => (self.isStaff ? 100 : 4), { mode: "throw" }) seats: number = 1;
  }
  type Moment = Date;
  export class Shift {
    @Range((self) => self.from, null, { mode: "validate" }) to?: Moment;
    @Range(null, null) from?: Date;
  }
`);

const parse = { price: (text) => new Decimal(text) };
const faults = ({ violations }) => violations.map(({ member, reason }) => `${member} ${reason}`);

describe("one value", () => {
  test.each([
    ["issued", "2031-05-06T07:08:09.123456Z", new Date("2031-05-06T07:08:09.123Z")],
    ["issued", "2031-05-06t07:08:09z", new Date("2031-05-06T07:08:09Z")],
    ["issued", "2031-05-06T07:08+0130", new Date("2031-05-06T05:38Z")],
    ["issued", "2031-05-06", new Date("2031-05-06T00:00Z")],
    ["issued", "-000044-03-15T00:00:00.000Z", new Date("-000044-03-15T00:00Z")],
    ["issued", new Date(5), new Date(5)],
    ["issued", null, null],
    ["serial", "123456789012345678901", 123456789012345678901n],
    ["serial", 7, 7n],
    ["row", "b ", "b "],
    ["price", "19.99", new Decimal("19.99")],
    ["price", 19.99, new Decimal("19.99")],
    ["price", new Decimal(3), new Decimal(3)],
    ["days", ["2031-01-01", null], [new Date("2031-01-01"), null]],
  ])("%s is read from %o", (member, given, value) => {
    expect(readJson(Ticket, { [member]: given }, { parse })).toEqual({ values: { [member]: value }, violations: [] });
  });

  test.each([
    ["issued", ["2031-02-29", "2031/05/06", "2031-5-6", "May 6, 2031", "", " 2031-05-06", 1e12, {}]],
    ["serial", [1.5, 2 ** 53, "1.5", "0x10", "", "9".repeat(1001), true]],
    ["weight", ["5", Infinity, NaN, [5], { valueOf: 5 }]],
    ["row", [1]],
    ["price", ["0x10", "1_0", "Infinity", "cheap", Infinity, true, { s: 1, e: 0, d: [5] }]],
    ["stars", [5, "5", ["5"]]],
    ["noise", [{ $gt: 0 }]],
  ])("what is no %s is left out", (member, givens) => {
    for (const given of givens) {
      const result = readJson(Ticket, { [member]: given }, { parse });
      expect([result.values, faults(result)], String(JSON.stringify(given))).toEqual([{}, [`${member} type`]]);
    }
  });

  test("the message names the fault, not the range", () => {
    const { violations } = readJson(Ticket, JSON.parse('{ "count": "5", "weight": 1e999 }'));
    expect(violations.map(({ message }) => message)).toEqual([
      "count must be a whole number, not text",
      "weight must be a finite number",
    ]);
  });

  test("a date without an offset is in the given zone", () => {
    const { values } = readJson(Ticket, { issued: "2031-05-06T12:00" }, { timeZone: "Asia/Tokyo" });
    expect(values.issued).toEqual(new Date("2031-05-06T03:00Z"));
  });

  test("a kind that only a sibling tells", () => {
    expect(faults(readJson(Shift, { to: "2031-01-01", from: "2031-01-02" }))).toEqual(["to below"]);
  });

  test("a decimal whose limits come from a database", async () => {
    const { Fee, limits } = load(`import { Range } from "range-weaver";
      import { createLimits } from "range-weaver/limits";
      import type { Decimal } from "decimal.js";
      export const limits = createLimits({ load: () => ({ price: { min: "0.5", max: "10.125" } }) });
      export class Fee {
        @Range(limits.of("price"), { mode: "throw", compare: (a, b) => a.comparedTo(b) }) price?: Decimal;
      }`);
    await limits.refresh();
    const results = [
      ...["1.5", 1.5, new Decimal(1.5)].map((price) => readJson(Fee, { price }, { parse })),
      readForm(Fee, { price: "1,5" }, { parse, locale: "de" }),
    ];
    expect(results).toEqual(Array(4).fill({ values: { price: new Decimal(1.5) }, violations: [] }));
    expect(faults(readJson(Fee, { price: "0x1" }, { parse }))).toEqual(["price type"]);
  });

  test("an element that cannot be read does not hide one that is out of range", () => {
    const { violations } = readJson(Ticket, { stars: [9, "1", 2, -1] });
    expect(violations.map(({ index, reason }) => `${index} ${reason}`)).toEqual(["0 above", "1 type", "3 below"]);
  });
});

describe("mass assignment", () => {
  test("values hold the guarded members alone", () => {
    const body = JSON.parse('{ "count": 2, "role": "admin", "save": 1, "constructor": {}, "__proto__": { "x": 1 } }');
    expect(readJson(Ticket, body)).toStrictEqual({ values: { count: 2 }, violations: [] });
  });

  test("a key that is not handed on cannot move a bound", () => {
    for (const target of [Seats, new Seats()])
      expect(faults(readJson(target, { seats: 90, isStaff: true }))).toEqual(["seats above"]);
  });

  test("any JSON: it never throws, and what it passes can be assigned", () => {
    const members = ["count", "weight", "issued", "serial", "row", "price", "stars", "days", "role", "save"];
    const value = fc.oneof(fc.jsonValue({ maxDepth: 2 }), fc.integer({ min: -3, max: 60 }), fc.constant("2031-01-01"));
    const body = fc.oneof(
      fc.jsonValue({ maxDepth: 1 }),
      fc.dictionary(fc.constantFrom(...members), value, { maxKeys: 2 }),
    );
    const verdicts = new Set();
    const property = fc.property(body, fc.boolean(), (data, clamp) => {
      const before = JSON.stringify(data);
      const { values, violations } = readJson(Ticket, data, { parse, clamp });
      expect(JSON.stringify(data)).toBe(before);
      verdicts.add(violations.length === 0);
      if (violations.length > 0) return;
      const ticket = assign(new Ticket(), values);
      expect([validate(ticket), ticket.role, typeof ticket.save]).toEqual([[], "guest", "function"]);
      expect(ticket).toMatchObject(values);
    });
    fc.assert(property, { seed: 13, numRuns: 1500 });
    expect(verdicts.size).toBe(2);
  });
});

test("what is no record is one violation", () => {
  for (const data of [undefined, null, "{}", [], Promise.resolve({}), new Map(), new URLSearchParams("count=1")]) {
    const result = readJson(Ticket, data);
    expect([result.values, faults(result)]).toEqual([{}, [" type"]]);
  }
  expect(faults(readForm(Ticket, Promise.resolve(new FormData())))).toEqual([" type"]);
});

test("a getter that throws is a fault of the data", () => {
  const data = Object.defineProperty({ issued: "2031-01-01" }, "count", {
    enumerable: true,
    get: () => JSON.parse(""),
  });
  expect(faults(readJson(Ticket, data))).toEqual(["count type"]);
  expect(schemaOf(Ticket)["~standard"].validate(data).issues).toHaveLength(1);
});

describe("partial", () => {
  const patch = (target, data, options) => readJson(target, data, { partial: true, ...options });

  test("a required member may be absent, but not null", () => {
    expect([readJson(Span, {}), patch(Span, {}), patch(Span, { end: null })].map(faults)).toEqual([
      ["start required", "end required"],
      [],
      ["end required"],
    ]);
  });

  test("a stored member that the given values put out of range is reported", () => {
    expect(faults(patch(new Span(), { start: 30 }))).toEqual(["end below"]);
    expect(faults(patch(new Span(), { start: 30, end: 40 }))).toEqual([]);
    expect(faults(readForm(new Span(), { start: "30" }, { partial: true }))).toEqual(["end below"]);
  });

  test("one that was out already is not", () => {
    const span = Object.assign(new Span(), { end: 5 });
    OPENING.min = 15;
    expect([patch(span, { cursor: 70 }), patch(span, { start: 16 }), readJson(span, {})].map(faults)).toEqual([
      [],
      [],
      ["start below", "end below"],
    ]);
    OPENING.min = 0;
  });

  test("with clamp, a stored member gives way", () => {
    expect(patch(new Span(), { start: 70, end: 80 }, { clamp: true })).toEqual({
      values: { start: 70, end: 80, cursor: 70 },
      violations: [],
    });
  });
});

test("clamp cures clamp-mode members, and no others", () => {
  const result = readJson(Ticket, { count: 2.6, stars: [9, 1], weight: -1, noise: 99 }, { clamp: true });
  expect([result.values, faults(result)]).toEqual([
    { count: 3, stars: [5, 1], weight: -1, noise: 99 },
    ["weight below", "noise above"],
  ]);
  expect(readForm(Ticket, { count: "500" }, { clamp: true })).toEqual({ values: { count: 50 }, violations: [] });
});

describe("big input", () => {
  const many = (item) => Array(50_000).fill(item);

  test.each([99, "x", {}])("%o in every element gives 1,000 violations", (item) => {
    const counts = [
      readJson(Ticket, { stars: many(item), days: many(item) }).violations,
      readForm(Ticket, { stars: many(String(item)), days: many(item) }).violations,
      schemaOf(Ticket)["~standard"].validate({ stars: many(item), days: many(item) }).issues,
    ].map(({ length }) => length);
    expect(counts).toEqual([1000, 1000, 1000]);
  });

  test("clamping has no limit, and hides no error", () => {
    expect(readJson(Ticket, { stars: many(99) }, { clamp: true }).values.stars).toEqual(many(5));
    const { violations } = readJson(Ticket, { stars: [...many(99), "x"] }, { clamp: true });
    expect(violations.map(({ index }) => index)).toEqual([50_000]);
    expect(readJson(Ticket, { stars: [...many(99), "x"] }).violations.at(-1).reason).toBe("type");
  });
});
