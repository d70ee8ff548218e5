// needs: newest standard
import assert from "node:assert/strict";
import { test } from "node:test";
import deepmerge from "deepmerge";
import lodash from "lodash";
import { create } from "mutative";
import { assign, Range } from "range-weaver";
import { proxy, snapshot, subscribe } from "valtio/vanilla";
import { definesFields } from "./support.js";

class Gauge {
  @Range(0, 10) level = 5;
  @Range(0, 10) unset?: number;
}

test("lodash's clones are guarded, and merge is a write", () => {
  for (const copy of [lodash.clone(new Gauge()), lodash.cloneDeep(new Gauge())]) {
    assert.ok(lodash.isEqual(copy, new Gauge()));
    assert.equal(lodash.merge(copy, { level: 99 }).level, 10);
  }
});

test("deepmerge gives plain data, and drops a key that the first instance has not got yet", () => {
  const patch = { level: 99, unset: 3 };
  assert.deepEqual(deepmerge(new Gauge(), patch), definesFields ? patch : { level: 99 });
  assert.deepEqual({ ...assign(new Gauge(), deepmerge({ ...new Gauge() }, patch)) }, { level: 10, unset: 3 });
});

test("Mutative's own copy of an instance has no guard, and one that the mark makes has", () => {
  const before = new Gauge();
  const write = (draft: Gauge) => void (draft.level = 99);
  assert.equal(create(before, write, { mark: () => "immutable" }).level, 99);
  const after = create(before, write, {
    mark: (target) => (target instanceof Gauge ? () => Object.assign(new Gauge(), target) : undefined),
  });
  assert.deepEqual([before.level, after.level], [5, 10]);
});

test("Valtio guards a write, and reports it for the slot and for the key", async () => {
  const gauge = proxy(new Gauge());
  let [batched, synchronous] = [0, 0];
  subscribe(gauge, () => batched++);
  subscribe(gauge, () => synchronous++, true);
  gauge.level = 99;
  await Promise.resolve();
  assert.deepEqual([JSON.stringify(snapshot(gauge)), batched, synchronous], ['{"level":10}', 1, 2]);
});

test("an object that inherits from an instance is guarded, and gets no key of its own", () => {
  const parent = new Gauge();
  const child: Gauge = Object.create(parent);
  child.level = 99;
  assert.deepEqual([child.level, parent.level, Object.keys(child)], [10, 5, []]);
});
