// needs: standard lowered
import assert from "node:assert/strict";
import { test } from "node:test";
import { autorun, configure, observable } from "mobx";
import { Range } from "range-weaver";
import { definesFields, refusal, write } from "./support.js";

test("other decorators get the name and kind that they would have", () => {
  const seen: string[] = [];
  const note = (_value: unknown, { kind, name }: DecoratorContext) => void seen.push(`${kind} ${String(name)}`);
  @note
  class Noted {
    static copy = new Noted();
    @note @Range(0, 10) first = 1;
    @Range(0, 10) @note second?: number;
    @note @Range(0, 10) accessor fast = 1;
    @note @Range(0, 10) static shared = 1;
    @Range(0, 10) static alone = this.shared;
    @Range(0, 10) @note set written(_value: number) {}
    @note @Range.param("by", 0, 1) method(by: number) {
      return by;
    }
  }
  const expected = [
    "accessor fast",
    "class Noted",
    "field first",
    "field second",
    "field shared",
    "method method",
    "setter written",
  ];
  assert.deepEqual(seen.sort(), expected);
  const noted = new Noted();
  assert.deepEqual(
    [write(noted, "first", 99), write(noted, "second", 99), write(noted, "fast", 99), noted.method(9)],
    [10, 10, 10, 1],
  );
  assert.deepEqual(
    [write(Noted, "shared", 99), write(Noted, "alone", 99), write(Noted.copy, "first", 99)],
    [10, 10, 10],
  );
  assert.equal(JSON.stringify(noted), '{"first":10,"second":10}');
});

test("a decorator that changes the value cannot push it out of range", () => {
  const doubleInitial = () => (value: number) => value * 2;
  const double = <This>(
    target: ClassAccessorDecoratorTarget<This, number>,
  ): ClassAccessorDecoratorResult<This, number> => ({
    init: (value) => value * 2,
    set(value) {
      target.set.call(this, value * 2);
    },
  });
  class Doubled {
    @((..._: unknown[]) => doubleInitial()) @Range(0, 10) field = 8;
    @((target: any, _: unknown) => double<Doubled>(target)) @Range(0, 10) accessor outer = 8;
    @Range(0, 10) @((target: any, _: unknown) => double<Doubled>(target)) accessor inner = 8;
  }
  const doubled = new Doubled();
  assert.deepEqual([doubled.field, doubled.outer, doubled.inner], [10, 10, 10]);
  assert.deepEqual([write(doubled, "outer", 2), write(doubled, "outer", 6), write(doubled, "inner", 6)], [4, 10, 10]);
});

test("an accessor that a decorator puts on the instance stays, behind the check", () => {
  const log: unknown[] = [];
  const watched = (_value: undefined, context: ClassFieldDecoratorContext<any>) =>
    void context.addInitializer(function () {
      let value = this[context.name];
      Object.defineProperty(this, context.name, { get: () => value, set: (next) => log.push((value = next)) });
    });
  class Watched {
    @watched @Range(0, 10) level = Number("50");
  }
  const instance = new Watched();
  assert.deepEqual([instance.level, write(instance, "level", -1), log], [10, 0, definesFields ? [10, 0] : [0]]);
});

test("MobX still reacts, in either order", () => {
  configure({ enforceActions: "never" });
  let reports = 0;
  class Store {
    @observable @Range(0, (self) => self.inner, { mode: "clamp" }) accessor outer: number = 1;
    @Range(0, 10, { onViolation: () => reports++ }) @observable accessor inner: number = Number("50");
    @observable @Range(0, 10, { mode: "throw" }) accessor strict = 1;
  }
  const store = new Store();
  const seen: string[] = [];
  autorun(() => seen.push(`${store.outer},${store.inner}`));
  store.outer = 99;
  store.inner = -99;
  refusal(() => (store.strict = 11));
  assert.deepEqual([seen, reports], [["1,10", "10,10", "10,0"], 2]);
});

test("a class decorator may replace the class", () => {
  const subclassed = <Class extends new (...parameters: any[]) => object>(Base: Class, _: unknown) =>
    class extends Base {};
  @subclassed
  class Replaced {
    @Range(0, 10) level = 1;
    @Range(0, 10) static accessor shared = 1;
  }
  const stored = [
    write(new Replaced(), "level", 99),
    write(Object.create(Replaced.prototype), "level", 99),
    write(Replaced, "shared", 99),
  ];
  assert.deepEqual(stored, [10, 10, 10]);
});

test("a result is checked after an inner decorator that wraps the method on each instance", () => {
  const binding = (factor: number) => (_method: unknown, context: ClassMethodDecoratorContext<any>) =>
    void context.addInitializer(function () {
      const method = this[context.name];
      this[context.name] = (...parameters: unknown[]) => method.apply(this, parameters) * factor;
    });
  let reports = 0;
  class Scorer {
    limit = 100;
    @Range.returns(0, (self) => self.limit) @binding(2) score(raw: number): number {
      return raw;
    }
    @Range.returns(0, 100) @binding(2) static best(): number {
      return 80;
    }
    @Range.returns(0, 1, { mode: "warn", onViolation: () => reports++ }) @binding(1) warned(): number {
      return 5;
    }
  }
  class Free extends Scorer {
    override score(raw: number) {
      return raw;
    }
  }
  const { score, warned } = new Scorer();
  assert.deepEqual([score(4), score(80), score.call({}, 80), Scorer.best()], [8, 100, 100, 100]);
  assert.deepEqual([warned(), reports, new Free().score(80)], [5, 1, 160]);
});
