import assert from "node:assert/strict";
import { test } from "node:test";
import { Range, RangeViolationError, type Violation } from "range-weaver";
import { justAbove, justBelow, refusal, throwsBadBounds, write } from "./support.js";

const TEN = 5 * 2;
const settings = { low: 1, high: 10 };

class Modes {
  @Range(1, 10) clamps = 5;
  @Range(1, TEN) accessor clampsToConstant = 5;
  @Range(settings.low, settings.high) clampsToExpression = 5;
  @Range(1, 10, { mode: "throw" }) throws = 5;
  @Range(1, 10, { mode: "throw", exclusiveMin: true, exclusiveMax: true }) exclusive = 5;
  @Range(-5, null) floor = 0;
  @Range(null, 5) ceiling = 0;
  @Range(1, 10, { required: true }) needed!: number;
}

test("clamps at each bound and just outside it", () => {
  for (const member of ["clamps", "clampsToConstant", "clampsToExpression"] as const) {
    const given = [1, 10, justAbove(1), justBelow(10), justBelow(1), justAbove(10), Infinity, -Infinity];
    const stored = given.map((value) => write(new Modes(), member, value));
    assert.deepEqual(stored, [1, 10, justAbove(1), justBelow(10), 1, 10, 10, 1]);
  }
});

test("throws just outside each bound and keeps the old value", () => {
  const modes = new Modes();
  assert.deepEqual([write(modes, "throws", 1), write(modes, "throws", 10)], [1, 10]);
  assert.equal(refusal(() => (modes.throws = justBelow(1))).reason, "below");
  assert.equal(refusal(() => (modes.throws = justAbove(10))).reason, "above");
  assert.equal(modes.throws, 10);
});

test("an exclusive bound is itself out, and has no nearest value", () => {
  const modes = new Modes();
  assert.equal(write(modes, "exclusive", justAbove(1)), justAbove(1));
  assert.equal(write(modes, "exclusive", justBelow(10)), justBelow(10));
  assert.equal(refusal(() => (modes.exclusive = 10)).reason, "above");
  const { message, nearest } = refusal(() => (modes.exclusive = 1));
  assert.deepEqual([message, nearest], ["exclusive must be greater than 1 and less than 10", undefined]);
});

test("null leaves a side open", () => {
  const modes = new Modes();
  assert.deepEqual([write(modes, "floor", Infinity), write(modes, "floor", -6)], [Infinity, -5]);
  assert.deepEqual([write(modes, "ceiling", -Infinity), write(modes, "ceiling", 6)], [-Infinity, 5]);
  const open: number | null = JSON.parse("null");
  class Late {
    @Range(open, 5) value = 0;
  }
  assert.equal(write(new Late(), "value", -99), -99);
});

test("every form of assignment is checked", () => {
  const modes = new Modes();
  const after = (action: () => unknown) => (action(), modes.clamps);
  assert.equal(
    after(() => (modes.clamps += 99)),
    10,
  );
  assert.equal(
    after(() => modes.clamps++),
    10,
  );
  assert.equal(
    after(() => ([modes.clamps] = [-4])),
    1,
  );
  assert.equal(
    after(() => ({ a: modes.clamps } = { a: 40 })),
    10,
  );
  assert.equal(
    after(() => Object.assign(modes, { clamps: 0 })),
    1,
  );
  assert.equal(
    after(() => Reflect.set(modes, "clamps", 11)),
    10,
  );
});

test("NaN and other types are refused in clamp mode too", () => {
  const modes = new Modes();
  const hostile = { toString: () => assert.fail(), valueOf: () => 5 };
  for (const bad of [NaN, "5", "", true, [5], BigInt(5), {}, Symbol("s"), Object.create(null), hostile]) {
    assert.equal(refusal(() => write(modes, "clamps", bad)).reason, "type");
  }
  assert.equal(modes.clamps, 5);
  assert.equal(
    refusal(() => write(modes, "clamps", "5")).error.message,
    'Modes.clamps must be a number between 1 and 10, not text, got "5"',
  );
});

test("null and undefined pass unless the member is required", () => {
  const modes = new Modes();
  assert.deepEqual(
    [write(modes, "clamps", null), write(modes, "throws", undefined), modes.needed],
    [null, undefined, undefined],
  );
  modes.needed = 3;
  for (const missing of [null, undefined])
    assert.equal(refusal(() => write(modes, "needed", missing)).reason, "required");
  assert.equal(modes.needed, 3);
});

test("integer clamps to the nearest whole number in range", () => {
  const wide = { low: -0.5, high: 9.5 };
  class Whole {
    @Range(-0.5, 9.5, { integer: true }) literal = 1;
    @Range(wide.low, wide.high, { integer: true }) fixed = 1;
    @Range({ min: wide.low, max: wide.high }, { integer: true }) changing = 1;
    @Range(1, 5, { integer: true, mode: "throw" }) strict = 1;
  }
  for (const member of ["literal", "fixed", "changing"] as const) {
    assert.deepEqual(
      [3.7, -0.4, -7, 9.5, 100, 4].map((value) => write(new Whole(), member, value)),
      [4, 0, 0, 9, 9, 4],
    );
  }
  const { reason, nearest, message } = refusal(() => (new Whole().strict = 2.5));
  assert.deepEqual([reason, nearest, message], ["integer", 3, "strict must be a whole number between 1 and 5"]);
});

test("the error describes the violation", () => {
  const { error, ...violation } = refusal(() => (new Modes().throws = 11));
  assert.ok(error instanceof RangeError && !(new RangeError() instanceof RangeViolationError));
  assert.equal(String(error), "RangeViolationError: Modes.throws must be between 1 and 10, got 11");
  const message = "throws must be between 1 and 10";
  assert.deepEqual(violation, {
    member: "throws",
    mode: "throw",
    reason: "above",
    value: 11,
    min: 1,
    max: 10,
    nearest: 10,
    message,
  });
});

test("labels and messages stay text", () => {
  class Told {
    @Range(1, 5, { mode: "throw", label: "Seats" }) labelled = 1;
    @Range(1, 5, { mode: "throw", label: "{max} $& `${x}`\u2028", message: "{name}|{0}|{1}|{2}|{value}|{other}" })
    template = 1;
    @Range(1, 5, { mode: "throw", message: ({ reason }) => `too far ${reason}` }) computed = 1;
  }
  const told = new Told();
  assert.equal(refusal(() => (told.labelled = 9)).message, "Seats must be between 1 and 5");
  assert.equal(refusal(() => (told.labelled = 9)).error.message, "Told.labelled: Seats must be between 1 and 5, got 9");
  const label = "{max} $& `${x}`\u2028";
  assert.equal(refusal(() => write(told, "template", "{min}")).error.message, `${label}|${label}|1|5|{min}|{other}`);
  assert.equal(refusal(() => (told.computed = 0)).error.message, "too far below");
});

test("onViolation runs once, before the store or the throw", () => {
  const seen: unknown[] = [];
  const onViolation = ({ member, value }: Violation) => seen.push([member, value, hooked.clamps]);
  class Hooked {
    @Range(0, 10, { onViolation }) clamps = 1;
    @Range(0, 10, { onViolation, mode: "throw" }) throws = 1;
    @Range(0, 10, {
      mode: "warn",
      onViolation(violation) {
        onViolation(violation);
      },
    })
    warns = 1;
  }
  const hooked: Hooked = new Hooked();
  hooked.clamps = 99;
  hooked.clamps = 10;
  refusal(() => (hooked.throws = 11));
  assert.deepEqual([write(hooked, "warns", -1), write(hooked, "warns", "text")], [-1, "text"]);
  assert.deepEqual(seen, [
    ["clamps", 99, 1],
    ["throws", 11, 10],
    ["warns", -1, 10],
    ["warns", "text", 10],
  ]);
});

test("warn mode without a hook prints once for each member", (context) => {
  const warn = context.mock.method(console, "warn", () => {});
  class Noisy {
    @Range(0, 10, { mode: "warn", required: true }) level = 0;
  }
  assert.deepEqual(
    [20, NaN, null].map((value) => write(new Noisy(), "level", value)),
    [20, NaN, null],
  );
  assert.deepEqual(
    warn.mock.calls.map((call) => call.arguments.at(-1)),
    ["Noisy.level must be between 0 and 10, got 20"],
  );
});

test("bounds that are bad when the class is defined name the member", () => {
  const define = (min: unknown, max: unknown) => () => {
    class Pool {
      @Range(min as number, max as number) workers = 1;
    }
    return Pool;
  };
  throwsBadBounds(define(0, undefined), /Pool\.workers: max is undefined/);
  throwsBadBounds(define(NaN, 1), /Pool\.workers: min must be a valid number, got NaN/);
  throwsBadBounds(define(0, "100"), /Pool\.workers: max must be a valid number, got "100"/);
  throwsBadBounds(define(2, 1), /Pool\.workers: no value fits between min 2 and max 1/);
  throwsBadBounds(
    define(0, () => 1),
    /Pool\.workers: max is a function/,
  );
});
