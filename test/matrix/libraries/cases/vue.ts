// needs: standard
import assert from "node:assert/strict";
import { test } from "node:test";
import { createPinia, defineStore } from "pinia";
import { Range } from "range-weaver";
import { nextTick, reactive, watchEffect, watchSyncEffect } from "vue";

class Gauge {
  @Range(0, 10) level = 5;
}

test("an effect runs once for a write, and a synchronous one twice", async () => {
  const gauge = reactive(new Gauge());
  const [queued, synchronous]: number[][] = [[], []];
  watchEffect(() => queued.push(gauge.level));
  watchSyncEffect(() => synchronous.push(gauge.level));
  gauge.level = 99;
  await nextTick();
  assert.deepEqual(
    [queued, synchronous],
    [
      [5, 10],
      [5, 10, 10],
    ],
  );
});

test("reactive cannot reach the private slot of an accessor", () => {
  class Fast {
    @Range(0, 10) accessor level = 5;
  }
  assert.throws(() => reactive(new Fast()).level, TypeError);
});

test("Pinia guards an instance inside the state, through $patch too", async () => {
  const store = defineStore("inside", { state: () => ({ gauge: new Gauge() }) })(createPinia());
  const seen: string[] = [];
  store.$subscribe((_, state) => seen.push(JSON.stringify(state)));
  store.gauge.level = 99;
  await nextTick();
  store.$patch((state) => void (state.gauge.level = -1));
  store.$patch({ gauge: { level: 99 } });
  assert.deepEqual(
    [seen, store.gauge.level],
    [['{"gauge":{"level":10}}', '{"gauge":{"level":0}}', '{"gauge":{"level":10}}'], 10],
  );
});

test("Pinia guards an instance that is the state", () => {
  const store = defineStore("whole", { state: () => new Gauge() })(createPinia());
  const levels = [
    () => (store.level = 99),
    () => store.$patch({ level: -1 }),
    () => store.$reset(),
    () => (store.level = 99),
  ].map((write) => (write(), store.level));
  assert.deepEqual(levels, [10, 0, 5, 10]);
});
