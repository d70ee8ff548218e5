// needs: earlier standard browser
import assert from "node:assert/strict";
import { test } from "node:test";
import { Range, RangeViolationError } from "range-weaver";
import { createComputed, createMemo, createRoot, createSignal } from "solid-js";
import { createMutable, createStore } from "solid-js/store";

class Gauge {
  @Range(0, 10) level = 5;
}

function watch(read: () => unknown): unknown[] {
  const seen: unknown[] = [];
  createRoot(() => createComputed(() => seen.push(read())));
  return seen;
}

test("createMutable works in throw mode, also for a field that has no key yet", () => {
  class Strict {
    @Range(0, 10, { mode: "throw" }) level = 5;
    @Range(0, 10, { mode: "throw" }) unset?: number;
  }
  const gauge = createMutable(new Strict());
  const [levels, unset] = [watch(() => gauge.level), watch(() => gauge.unset)];
  for (const member of ["level", "unset"] as const) {
    for (const value of [3, 7]) {
      assert.throws(() => (gauge[member] = 99), RangeViolationError);
      gauge[member] = value;
    }
  }
  assert.deepEqual(
    [levels, unset],
    [
      [5, 3, 7],
      [undefined, 3, 7],
    ],
  );
  assert.equal(JSON.stringify(gauge), '{"level":7,"unset":7}');
});

test("createMutable shows the value that was written, not the clamped one", () => {
  const gauge = createMutable(new Gauge()); // warning TS77124
  gauge.level = 99;
  assert.equal(gauge.level, 99);
});

test("createStore does the same, and JSON loses the field", () => {
  const [gauge, setGauge] = createStore(new Gauge()); // warning TS77124
  assert.equal(gauge.level, 5);
  setGauge("level", 99);
  assert.deepEqual([gauge.level, JSON.stringify(gauge)], [99, "{}"]);
});

test("a setter in front of a signal", () => {
  class Dial {
    #level = createSignal(5);
    get level() {
      return this.#level[0]();
    }
    @Range(0, 10) set level(value: number) {
      this.#level[1](value);
    }
  }
  const dial = new Dial();
  const doubled = createRoot(() => createMemo(() => dial.level * 2));
  dial.level = 99;
  assert.equal(doubled(), 20);
});
