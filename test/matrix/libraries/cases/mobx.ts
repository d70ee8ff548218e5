// needs: standard
import assert from "node:assert/strict";
import { test } from "node:test";
import { autorun, configure, makeAutoObservable, observable, toJS } from "mobx";
import { Range } from "range-weaver";

configure({ enforceActions: "never" });

/** What a reaction sees of one write that is out of range. */
function reactions(store: { level: number }): number[] {
  const seen: number[] = [];
  autorun(() => seen.push(store.level));
  store.level = 99;
  return seen;
}

test("@observable accessor", () => {
  class Store {
    @observable @Range(0, 10) accessor level = 5;
  }
  assert.deepEqual(reactions(new Store()), [5, 10]);
});

test("makeAutoObservable takes a field for a computed value, which has no key", () => {
  class Store {
    @Range(0, 10) level = 5; // warning TS77123
    constructor() {
      makeAutoObservable(this);
    }
  }
  assert.deepEqual([JSON.stringify(new Store()), Object.keys(toJS(new Store()))], ["{}", []]);
});

test("makeAutoObservable never sees an accessor change", () => {
  class Store {
    @Range(0, 10) accessor level = 5; // warning TS77123
    constructor() {
      makeAutoObservable(this);
    }
  }
  assert.deepEqual(reactions(new Store()), [5]);
});

test("with the override false, the field keeps its key and is observed through its slot", () => {
  class Store {
    @Range(0, 10) level = 5;
    constructor() {
      makeAutoObservable(this, { level: false });
    }
  }
  const store = new Store();
  assert.deepEqual([reactions(store), reactions(new Store())], Array(2).fill([5, 10]));
  assert.deepEqual([JSON.stringify(store), toJS(store).level, { ...store }.level], ['{"level":10}', 10, 10]);
  assert.equal(Object.getOwnPropertySymbols({ ...store }).length, 1);
});

test("a setter in front of an observable field", () => {
  class Store {
    private stored = 5;
    constructor() {
      makeAutoObservable(this);
    }
    get level() {
      return this.stored;
    }
    @Range(0, 10) set level(value: number) {
      this.stored = value;
    }
  }
  assert.deepEqual(reactions(new Store()), [5, 10]);
});
