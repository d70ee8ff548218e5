import assert from "node:assert/strict";
import { test } from "node:test";
import { runInNewContext } from "node:vm";
import { Decimal } from "decimal.js";
import { Range } from "range-weaver";
// @ts-ignore: TypeScript 5.5 does not know that Node can require an ES module
import { Temporal } from "temporal-polyfill";
import { refusal, throwsBadBounds, write } from "./support.js";

enum Size {
  Tiny,
  Small,
  Large,
  Huge,
}
const FIRST = new Date("2030-01-01");
const LAST = new Date("2030-12-31");
const plainDate = (text: string) => Temporal.PlainDate.from(text);

class Kinds {
  @Range(0n, 9223372036854775806n) id = 0n;
  @Range(FIRST, LAST) day?: Date;
  @Range("B", "F") grade = "C";
  @Range(Size.Small, Size.Large) size = Size.Small;
  @Range(new Decimal("0.1"), new Decimal("0.3"), { compare: (a, b) => a.comparedTo(b) }) rate?: Decimal;
  @Range(plainDate("2030-01-01"), null, { compare: Temporal.PlainDate.compare }) from?: Temporal.PlainDate;
  @Range("v2", "v10", { compare: (a, b) => a.localeCompare(b, "en", { numeric: true }) }) version = "v9";
  @Range(0, 2, { each: true }) scores: (number | null)[] = [];
  @Range(0, 2, { each: true, mode: "throw", required: true }) strict: number[] = [];
  @Range(FIRST, LAST, { each: true }) days: Date[] = [];
}

test("bigints are compared exactly", () => {
  const kinds = new Kinds();
  assert.equal(write(kinds, "id", 9223372036854775807n), 9223372036854775806n);
  assert.equal(write(kinds, "id", 9223372036854775805n), 9223372036854775805n);
  assert.equal(write(kinds, "id", -1n), 0n);
  assert.equal(refusal(() => write(kinds, "id", 1)).reason, "type");
});

test("a date in range is stored itself, and a clamped one is a copy", () => {
  const kinds = new Kinds();
  const last = new Date(LAST);
  assert.equal(write(kinds, "day", last), last);
  assert.deepEqual(write(kinds, "day", new Date(FIRST.getTime() - 1)), FIRST);
  kinds.day!.setUTCFullYear(1999);
  assert.deepEqual(write(kinds, "day", new Date(0)), new Date("2030-01-01"));
  assert.deepEqual(write(kinds, "day", runInNewContext('new Date("2031-01-01")')), LAST);
  for (const bad of [new Date(NaN), "2030-06-01", FIRST.getTime(), Object.create(Date.prototype)]) {
    assert.equal(
      refusal(() => write(kinds, "day", bad)).message,
      `day must be a date between 2030-01-01 and 2030-12-31${typeof bad === "string" ? ", not text" : ""}`,
    );
  }
});

test("a fixed date is read once", () => {
  const limit = new Date("2030-01-01");
  class Once {
    @Range(null, limit) day?: Date;
  }
  limit.setUTCFullYear(2040);
  assert.deepEqual(write(new Once(), "day", new Date("2035-01-01")), new Date("2030-01-01"));
});

test("strings and enums", () => {
  assert.deepEqual(
    ["A", "B", "F", "FF", "a"].map((text) => write(new Kinds(), "grade", text)),
    ["B", "B", "F", "F", "F"],
  );
  assert.deepEqual(
    [Size.Tiny, Size.Huge].map((size) => write(new Kinds(), "size", size)),
    [Size.Small, Size.Large],
  );
  assert.equal(refusal(() => write(new Kinds(), "grade", 1)).reason, "type");
});

test("compare orders anything else", () => {
  const kinds = new Kinds();
  assert.equal(String(write(kinds, "rate", new Decimal("0.30000000000000000001"))), "0.3");
  assert.equal(String(write(kinds, "rate", new Decimal("0.29999999999999999999"))), "0.29999999999999999999");
  assert.equal(String(write(kinds, "from", plainDate("2029-12-31"))), "2030-01-01");
  assert.deepEqual(
    ["v1", "v3", "v11"].map((text) => write(kinds, "version", text)),
    ["v2", "v3", "v10"],
  );
  for (const bad of [new Decimal(NaN), 0.2, "0.2", {}])
    assert.equal(refusal(() => write(kinds, "rate", bad)).reason, "type");
  for (const bad of ["2031-01-01", { year: 2031, month: 1, day: 1 }])
    assert.equal(refusal(() => write(kinds, "from", bad)).reason, "type");
});

test("without a written kind, the bounds tell at run time", () => {
  const guarded = <Value extends number | bigint | string | Date | Decimal>(min: Value, max: Value) => {
    class Anything {
      @Range(min, max) fixed: unknown;
      @Range(() => min, () => max) changing: unknown;
    }
    return new Anything();
  };
  for (const member of ["fixed", "changing"] as const) {
    assert.equal(write(guarded(1, 2), member, 3), 2);
    assert.equal(write(guarded(1n, 2n), member, 0n), 1n);
    assert.deepEqual(write(guarded(FIRST, LAST), member, new Date(0)), FIRST);
    assert.notEqual(write(guarded(FIRST, LAST), member, new Date(0)), FIRST);
    assert.equal(refusal(() => write(guarded("a", "b"), member, 1)).reason, "type");
  }
  throwsBadBounds(() => guarded(new Decimal(1), new Decimal(2)), /Anything\.fixed: min must be .* compare option/);
});

test("each clamps into a copy, and stores a valid array itself", () => {
  const kinds = new Kinds();
  const [valid, invalid] = [[0, null, 2], Object.freeze([1, 9, -1])];
  assert.equal(write(kinds, "scores", valid), valid);
  assert.deepEqual(write(kinds, "scores", invalid), [1, 2, 0]);
  assert.deepEqual(write(kinds, "days", [new Date(0), LAST]), [FIRST, LAST]);
  assert.equal(refusal(() => write(kinds, "scores", 1)).message, "scores must be an array of values between 0 and 2");
  assert.equal(refusal(() => write(kinds, "scores", [9, NaN])).index, 1);
  assert.deepEqual(kinds.scores, [1, 2, 0]);
});

test("each names the element at fault", () => {
  const kinds = new Kinds();
  assert.equal(refusal(() => (kinds.strict = [1, 9])).error.message, "Kinds.strict[1] must be between 0 and 2, got 9");
  assert.equal(refusal(() => write(kinds, "strict", [1, null])).reason, "required");
  assert.equal(refusal(() => write(kinds, "strict", null)).reason, "required");
});
