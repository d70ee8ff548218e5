// needs: newest standard
import assert from "node:assert/strict";
import { test } from "node:test";
import { configureStore, createSlice, type PayloadAction } from "@reduxjs/toolkit";
import { immerable } from "immer";
import { check, Range } from "range-weaver";

class Gauge {
  static [immerable] = true;
  @Range(0, 10) level = 5;
}

test("plain state has no guard, so the reducer asks", () => {
  const { reducer, actions } = createSlice({
    name: "gauge",
    initialState: { ...new Gauge() },
    reducers: {
      written: (state, { payload }: PayloadAction<number>) => void (state.level = payload),
      asked(state, { payload }: PayloadAction<number>) {
        if (!check(Gauge, "level", payload)) state.level = payload;
      },
    },
  });
  const store = configureStore({ reducer });
  const levels = [actions.asked(99), actions.asked(7), actions.written(99)].map((action) => {
    store.dispatch(action);
    return store.getState().level;
  });
  assert.deepEqual(levels, [5, 7, 99]);
});

test("an immerable instance is guarded in a reducer", () => {
  const { reducer, actions } = createSlice({
    name: "gauge",
    initialState: new Gauge(),
    reducers: { written: (state, { payload }: PayloadAction<number>) => void (state.level = payload) },
  });
  const store = configureStore({ reducer, middleware: (standard) => standard({ serializableCheck: false }) });
  const states = [99, -1].map((level) => (store.dispatch(actions.written(level)), store.getState()));
  assert.equal(JSON.stringify(states), '[{"level":10},{"level":0}]');
});
