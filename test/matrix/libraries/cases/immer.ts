// needs: standard
import assert from "node:assert/strict";
import { test } from "node:test";
import { applyPatches, enablePatches, immerable, produce, produceWithPatches } from "immer";
import { Range } from "range-weaver";
import { isNewest } from "./support.js";

class State {
  [immerable] = true;
  @Range(0, 10) level = 5;
  @Range(0, 10) unset?: number;
}

test("drafts are guarded, and the base is left alone", () => {
  const before = new State();
  const after = produce(before, (draft) => void (draft.level = draft.unset = 99));
  assert.deepEqual([JSON.stringify(before), JSON.stringify(after)], ['{"level":5}', '{"level":10,"unset":10}']);
});

test("patches name the member on 11, and its slot on 10", () => {
  enablePatches();
  const [, patches] = produceWithPatches(new State(), (draft) => void (draft.level = 99));
  const path = [isNewest ? "level" : Symbol.for("range-weaver:level")];
  assert.deepEqual(patches, [{ op: "replace", path, value: 10 }]);
  if (isNewest) assert.equal(applyPatches(new State(), patches).level, 10);
});
