// needs: newest standard browser
import assert from "node:assert/strict";
import { test } from "node:test";
import { Range } from "range-weaver";
import { createMemo, createRoot, createSignal, createStore, flush } from "solid-js";

class Gauge {
  @Range(0, 10) level = 5;
}

test("createStore goes round the guard", () => {
  const [gauge, setGauge] = createStore(new Gauge()); // warning TS77124
  setGauge((draft) => void (draft.level = 99));
  flush();
  assert.equal(gauge.level, 99);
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
  flush();
  assert.equal(doubled(), 20);
});
