// needs: legacy lowered
import "reflect-metadata";
import assert from "node:assert/strict";
import { test } from "node:test";
import { Expose, instanceToPlain, plainToInstance } from "class-transformer";
import { Range, validate } from "range-weaver";
import { definesFields, refusal, write } from "./support.js";

const inert = (..._: unknown[]) => {};

test("decorators on parameters", () => {
  class Point {
    static created = Date.now();
    constructor(
      @Range(0, 10) public x: number,
      @inert @Range(0, 1, { mode: "throw" }) opacity = 1,
    ) {
      void opacity;
    }
    scale(@Range(0, (self) => self.x) factor: number, @Range(0, 1, { each: true }) ...rest: number[]) {
      return [factor, ...rest];
    }
  }
  class Lone {
    static origin = new Lone(-1);
    static count = 1;
    static {
      this.count++;
    }
    constructor(@Range(0, 10) public x: number) {}
  }
  const point = new Point(99);
  assert.deepEqual([point.scale(99, 9), write(point, "x", -4), { ...new Point(-1) }], [[10, 1], 0, { x: 0 }]);
  assert.deepEqual([refusal(() => new Point(1, 2)).parameter, Lone.origin.x, Lone.count], ["opacity", 0, 2]);
});

test("a parameter property's first value meets a bound that reads a field", () => {
  let reports = 0;
  class Tank {
    capacity = 5;
    readonly given: number;
    constructor(
      @Range(0, (self) => self.capacity, { mode: "clamp", onViolation: () => reports++ }) public level: number,
    ) {
      this.given = level;
    }
  }
  class Boiler extends Tank {
    rated = 3;
    get most() {
      return this.rated;
    }
    constructor(@Range(0, (self) => self.most, { mode: "throw" }) readonly pressure: number) {
      super(0);
    }
  }
  assert.deepEqual([new Tank(9).level, new Tank(9).given, new Tank(-1).level, reports], [5, 5, 0, 3]);
  assert.deepEqual([new Boiler(3).pressure, refusal(() => new Boiler(4)).max], [3, 3]);
});

test("a bound may be a static field of the class", () => {
  @inert
  class Gauge {
    static readonly MAX = 10;
    @Range(0, Gauge.MAX) level = Number("50");
    static full = new Gauge();
    @Range(0, Gauge.MAX) static shared = Number("50");
  }
  assert.deepEqual([Gauge.full.level, Gauge.shared, validate(Gauge, { level: 11 }).length], [10, 10, 1]);
});

test("other decorators get the name and metadata that they would have", () => {
  const seen: unknown[] = [];
  const note = (target: object, key: string, ..._: unknown[]) =>
    void seen.push([key, Reflect.getMetadata("design:type", target, key)]);
  class Noted {
    static count = 1;
    @note @Range(0, 10) first: number = 1;
    @Range(new Date(0), null) @note second?: Date;
    @note @Range(0, 10) accessor fast: number = 1;
    @Range(0, 10) alone: number = 1;
    @note @Range(0, 10) static shared: number = 1;
  }
  // Some compilers emit no metadata at all.
  const typed = (type: unknown) => (Reflect.hasMetadata("design:type", Noted.prototype, "first") ? type : undefined);
  assert.deepEqual(seen, [
    ["first", typed(Number)],
    ["second", typed(Date)],
    ["fast", typed(Number)],
    ["shared", typed(Number)],
  ]);
  assert.deepEqual(Reflect.getMetadataKeys(Noted.prototype, "alone"), []);
  const noted = new Noted();
  assert.deepEqual([write(noted, "first", 99), write(noted, "fast", 99), write(Noted, "shared", 99)], [10, 10, 10]);
  assert.deepEqual(Object.keys(noted), definesFields ? ["first", "second", "alone"] : ["first", "alone"]);
});

test("an accessor that a decorator puts on the prototype stays, behind the check", () => {
  const log: unknown[] = [];
  const stored = new WeakMap<object, unknown>();
  const logged = (target: object, key: string) => {
    Object.defineProperty(target, key, {
      get() {
        return stored.get(this);
      },
      set(value) {
        log.push(value);
        stored.set(this, value);
      },
    });
  };
  class Logged {
    @logged @Range(0, 10) level = Number("50");
  }
  assert.deepEqual([write(Object.create(Logged.prototype), "level", 99), log.splice(0)], [10, [10]]);
  const instance = new Logged();
  // A defined field shadows that accessor, with or without @Range.
  assert.deepEqual([instance.level, write(instance, "level", -1), log], [10, 0, definesFields ? [] : [10, 0]]);
});

test("an accessor that replaces another later is guarded too", () => {
  class Model {
    values: { level?: number } = {};
  }
  class Item extends Model {
    @Range(0, 10) level!: number;
  }
  for (let round = 0; round < 2; round++) {
    Object.defineProperty(Item.prototype, "level", {
      configurable: true,
      get(this: Model) {
        return this.values.level;
      },
      set(this: Model, level: number) {
        this.values.level = level;
      },
    });
    const item = new Item();
    assert.deepEqual([write(item, "level", 99), item.values], [10, definesFields ? {} : { level: 10 }]);
  }
});

test("class-transformer, in either order", () => {
  class Row {
    @Expose({ name: "one" }) @Range(0, 10) first = 1;
    @Range(0, 10) @Expose({ name: "two" }) second = 1;
  }
  assert.deepEqual(instanceToPlain(plainToInstance(Row, { one: 99, two: -9 })), { one: 10, two: 0 });
});

test("mode validate lets class-transformer fill keys in any order", () => {
  class Span {
    @Expose() @Range(0, (self) => self.end, { mode: "validate" }) start: number = 1;
    @Range((self) => self.start, 100, { mode: "validate" }) @Expose() end: number = 2;
  }
  const span = plainToInstance(Span, { start: 50, end: 60 });
  assert.deepEqual([{ ...span }, validate(span)], [{ start: 50, end: 60 }, []]);
  assert.deepEqual(
    validate(plainToInstance(Span, { start: 60, end: 50 })).map(({ reason }) => reason),
    ["above", "below"],
  );
});
