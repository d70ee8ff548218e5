import assert from "node:assert/strict";
import { test } from "node:test";
import { inspect } from "node:util";
import { effect, reactive } from "@vue/reactivity";
import { Immer, immerable, produce } from "immer";
import lodash from "lodash";
import { autorun, makeAutoObservable } from "mobx";
import { assign, Range, validate } from "range-weaver";
import { refusal, write } from "./support.js";

class Lamp {
  name = "desk";
  @Range(0, 10) level = 5;
  on = true;
}
const plain = { name: "desk", level: 5, on: true };

test("a guarded field is an own, enumerable key in its place", () => {
  const keys: string[] = [];
  for (const key in new Lamp()) keys.push(key);
  assert.deepEqual(keys, Object.keys(plain));
  assert.equal(JSON.stringify(new Lamp()), JSON.stringify(plain));
  for (const copy of [{ ...new Lamp() }, Object.assign({}, new Lamp()), structuredClone(new Lamp())])
    assert.deepEqual(copy, plain);
  assert.deepEqual(new Lamp(), new Lamp());
  assert.notDeepEqual(Object.assign(new Lamp(), { level: 6 }), new Lamp());
});

test("console.log shows values, and survives a circle", () => {
  assert.equal(inspect(new Lamp()), "Lamp { name: 'desk', level: 5, on: true }");
  const lamp = new Lamp();
  Object.assign(lamp, { self: lamp, level: 99 });
  const shown = inspect(lamp, { depth: null, breakLength: Infinity });
  assert.equal(shown, "<ref *1> Lamp { name: 'desk', level: 10, on: true, self: [Circular *1] }");
  class Own {
    @Range(0, 1) level = 1;
    [inspect.custom]() {
      return "mine";
    }
  }
  class Table extends Map<string, number> {
    @Range(0, 1) level = 1;
  }
  class Failure extends Error {
    @Range(400, 599) status = 500;
  }
  assert.equal(inspect(new Own()), "mine");
  assert.match(inspect(new Table([["a", 1]])), /'a' => 1/);
  assert.match(inspect(new Failure("boom")), /boom\n\s+at [^]*status: 500/);
});

test("objects that no constructor ran on are guarded", () => {
  const hydrated: Lamp = Object.assign(Object.create(Lamp.prototype), { ...plain, level: 99 });
  assert.equal(JSON.stringify(hydrated), JSON.stringify({ ...plain, level: 10 }));
  const original = new Lamp();
  const described = Object.create(Lamp.prototype, Object.getOwnPropertyDescriptors(original));
  for (const copy of [lodash.cloneDeep(original), lodash.clone(original), described]) {
    assert.ok(lodash.isEqual(copy, original));
    assert.deepEqual([write(copy, "level", 99), original.level], [10, 5]);
  }
});

test("a refused first write leaves nothing behind", () => {
  class Strict {
    @Range(0, 10, { mode: "throw" }) level = 5;
  }
  const empty: Strict = Object.create(Strict.prototype);
  refusal(() => (empty.level = 99));
  assert.deepEqual([empty.level, Object.keys(empty), write(empty, "level", 3)], [undefined, [], 3]);
});

test("a deleted field is gone, and guarded again at its next write", () => {
  const lamp: Partial<Lamp> = new Lamp();
  delete lamp.level;
  assert.deepEqual([lamp.level, Object.keys(lamp), write(lamp, "level", 99)], [undefined, ["name", "on"], 10]);
});

test("frozen refuses a write, and sealed takes it", () => {
  const frozen: Lamp = Object.freeze(new Lamp());
  assert.throws(() => (frozen.level = 1), TypeError);
  assert.deepEqual([frozen.level, write(Object.seal(new Lamp()), "level", 99)], [5, 10]);
  assert.throws(() => (Object.freeze(Object.create(Lamp.prototype)).level = 1), TypeError);
});

test("Vue sees writes", () => {
  const lamp = reactive(new Lamp());
  let seen = 0;
  effect(() => (seen = lamp.level));
  lamp.level = 99;
  assert.equal(seen, 10);
  assign(lamp, { level: 3 });
  assert.equal(seen, 3);
});

test("makeAutoObservable, told to leave the field alone, keeps its key and reacts", () => {
  const lamp = makeAutoObservable(new Lamp(), { level: false });
  const seen: number[] = [];
  autorun(() => seen.push(lamp.level));
  lamp.level = 99;
  assert.deepEqual([seen, JSON.parse(JSON.stringify(lamp)).level], [[5, 10], 10]);
});

test("Immer copies on write", () => {
  class State {
    [immerable] = true;
    @Range(0, 10) level = 5;
    @Range(0, 10) unset?: number;
  }
  const before = new State();
  for (const make of [produce, new Immer({ useStrictShallowCopy: true }).produce]) {
    const after = make(before, (draft) => {
      draft.level = 7;
      draft.level = 99;
      draft.unset = 99;
    });
    assert.deepEqual([JSON.stringify(before), JSON.stringify(after)], ['{"level":5}', '{"level":10,"unset":10}']);
    assert.equal(
      make(before, (draft) => void (draft.level = 5)),
      before,
    );
  }
  const thawed = new Immer({ autoFreeze: false }).produce(before, (draft) => void (draft.level = 7));
  assert.equal(write(thawed, "level", 99), 10);
});

test("validate finds what gets round a guard", () => {
  const lamp = Object.defineProperty(new Lamp(), "level", { value: 99 });
  class Log {
    @Range(0, 1, { each: true }) list = [1];
  }
  const log = new Log();
  log.list.push(5);
  assert.deepEqual(
    [...validate(lamp), ...validate(log)].map(({ value }) => value),
    [99, 5],
  );
});
