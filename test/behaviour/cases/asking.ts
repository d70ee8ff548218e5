import assert from "node:assert/strict";
import { test } from "node:test";
import { assign, check, Range, rangesOf, RangeViolationError, validate, type Violation } from "range-weaver";
import { definesFields } from "./support.js";

const brief = (violations: Violation[]) => violations.map(({ member, reason }) => `${member} ${reason}`);

let [built, reported] = [0, 0];
class Base {
  @Range(1, 10, { integer: true, onViolation: () => reported++ }) accessor seats = 2;
}
class Table extends Base {
  @Range(0, (self) => self.room) guests: number = 2;
  @Range(0, null, { mode: "throw", required: true }) price!: number;
  @Range(0, 1) private hidden = 0;
  @Range(0, 1) static shared = 0;
  constructor() {
    super();
    built += 1 + this.hidden;
  }
  get room() {
    return this.seats;
  }
}

test("check answers for one value", () => {
  assert.deepEqual(
    [check(Table, "seats", 10), check(Table, "seats", 900)?.nearest, check(new Table(), "guests", 3)?.max],
    [null, 10, 2],
  );
  assert.throws(() => check(Table, "room", 1), /Table\.room has no range/);
  assert.throws(() => check(Table, "guests", 1), /Table\.guests has a bound that needs an instance/);
});

test("validate takes values for a class without constructing it", () => {
  [built, reported] = [0, 0];
  assert.deepEqual(brief(validate(Table, { guests: 12, seats: 11 })), [
    "seats above",
    "guests above",
    "price required",
  ]);
  assert.deepEqual(brief(validate(Table, { seats: -5, guests: 1, price: 1 })), ["seats below", "guests above"]);
  assert.deepEqual(brief(validate(Table, { seats: "4", guests: 1, price: 1 })), ["seats type", "guests type"]);
  assert.deepEqual(brief(validate(Table, { guests: 99, price: 1 })), []);
  assert.deepEqual(brief(validate(Table, { seats: 2, room: 99, guests: 3, price: 1 })), ["guests above"]);
  assert.deepEqual([built, reported], [0, 0]);
});

test("validate lays values over an instance and changes nothing", () => {
  const table = Object.assign(new Table(), { price: 3, seats: 1 });
  assert.deepEqual(
    [brief(validate(table)), brief(validate(table, { price: 1 })), validate(table, { seats: 4 })],
    [["guests above"], ["guests above"], []],
  );
  assert.deepEqual([table.seats, brief(validate(Table, table))], [1, ["guests above"]]);
});

test("no data makes validate throw", () => {
  const exploding = Object.defineProperty({ price: 1, guests: 1 }, "seats", { get: () => assert.fail() });
  assert.deepEqual(brief(validate(Table, exploding)), ["seats type", "guests type"]);
  for (const body of [null, undefined, 5, "text", [], () => {}])
    assert.deepEqual(brief(validate(Table, body as unknown)), [" type"]);
  const poisoned = JSON.parse('{"__proto__": {"price": 1}, "constructor": 1, "toString": 1, "seats": {"toString": 1}}');
  assert.deepEqual(brief(validate(Table, poisoned)), ["seats type", "price required"]);
});

test("misuse throws and never counts as valid", () => {
  assert.throws(() => validate({ seats: 500 }), /A plain object has no ranges/);
  assert.throws(() => validate(Table), /nothing to check/);
  assert.throws(() => rangesOf(null as never), /has no ranges/);
  const limit = { max: NaN };
  class Broken {
    @Range(limit) level?: number;
  }
  assert.throws(() => validate(Broken, { level: 1 }), /Broken\.level: max must be a valid number/);
});

test("rangesOf gives today's bounds of public instance properties", () => {
  assert.deepEqual(
    [Object.keys(rangesOf(Table)), Object.keys(rangesOf(Base))],
    [["seats", "guests", "price"], ["seats"]],
  );
  assert.deepEqual([rangesOf(Table).guests?.max, rangesOf(new Table()).guests?.max], [undefined, 2]);
  const flags = { exclusiveMin: false, exclusiveMax: false, integer: false, required: true, each: false };
  assert.deepEqual(rangesOf(Table).price, { kind: "number", min: 0, max: null, mode: "throw", ...flags });
});

const heard: string[] = [];
const onViolation = ({ member }: Violation) => void heard.push(member);
class Span {
  note = "";
  @Range(0, (self) => self.end, { mode: "throw" }) start: number = 1;
  @Range((self) => self.start, 100, { mode: "throw" }) accessor end: number = 2;
  @Range((self) => self.start, (self) => self.end, { onViolation }) cursor: number = 1;
  @Range(0, 1, { mode: "warn", onViolation }) zoom = 1;
  @Range(0, 1, { each: true }) marks: number[] = [];
  @Range(0, 9, { required: true }) accessor needed: number | undefined;
  @Range(0, 9) optional?: number;
  set fragile(_value: number) {
    throw new Error("fragile");
  }
}
const stateOf = (span: Span) => [
  span.note,
  span.start,
  span.end,
  span.cursor,
  span.zoom,
  span.needed,
  Object.keys(span),
];

test("assign takes keys in any order, and clamps against the proposed state", () => {
  heard.length = 0;
  const span = new Span();
  assert.equal(assign(span, { cursor: 99, start: 50, end: 60, zoom: 9, marks: [5, 0] }), span);
  assert.deepEqual(
    [span.start, span.end, span.cursor, span.zoom, span.marks, heard],
    [50, 60, 60, 9, [1, 0], ["cursor", "zoom"]],
  );
  assign(span, { end: 4, start: 3 });
  assert.deepEqual([span.start, span.end], [3, 4]);
  assert.throws(() => (span.start = 5), RangeViolationError);
});

test("assign is all or nothing", () => {
  const span = new Span();
  const before = stateOf(span);
  assert.throws(
    () => assign(span, { note: "changed", cursor: NaN, start: -1, end: 500 }),
    (error: RangeViolationError) => (
      assert.deepEqual(brief(error.violations), ["start below", "end above", "cursor type"]),
      true
    ),
  );
  assert.throws(
    () => assign(span, { note: "changed", end: 60, start: 50, needed: 1, optional: 1, fragile: 1 }),
    /fragile/,
  );
  assert.throws(() => assign(span, null as never), RangeViolationError);
  assert.deepEqual([stateOf(span), Object.hasOwn(span, "optional"), span.optional], [before, definesFields, undefined]);
});

test("assign ignores __proto__", () => {
  const span = assign(new Span(), JSON.parse('{"__proto__": {"zoom": 99}, "note": "kept"}'));
  assert.deepEqual([Object.getPrototypeOf(span) === Span.prototype, span.note], [true, "kept"]);
});

test("mode validate stores anything, and is enforced only when asked", () => {
  class Row {
    @Range(0, (self) => self.end, { mode: "validate" }) start: number = 1;
    @Range((self) => self.start, 100, { mode: "validate" }) end: number = 2;
    @Range(0, 1, { mode: "validate" }) accessor fast = 1;
  }
  const row = Object.assign(new Row(), { start: 50, end: 999 });
  assert.deepEqual(Object.getOwnPropertyDescriptor(row, "end")?.value, 999);
  assert.deepEqual(
    validate(row).map(({ member, mode }) => [member, mode]),
    [["end", "validate"]],
  );
  assert.equal(Object.assign(row, { fast: 9 }).fast, 9);
  assert.throws(() => assign(new Row(), { end: 999 }), RangeViolationError);
});
