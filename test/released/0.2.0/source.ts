import assert from "node:assert/strict";
import { assign, Range, rangesOf, RangeViolationError, readJson, validate } from "range-weaver";
import { createLimits } from "range-weaver/limits";

const other = (..._: unknown[]) => {};
const unseen = <Value>(value: Value) => value;
const LIMITS = { min: 0, max: 10 };
const heard: string[] = [];
const limits = createLimits({ load: () => ({}) });
limits.set("stock", { min: "0", max: "1000" });

class Line {
  @Range(1, 99, { mode: "validate", integer: true }) quantity = 1;
}

class Point {
  @Range(0, 10) accessor x: number;
  constructor(x: number) { this.x = x; }
}
assert.deepEqual([new Point(99).x, new (class extends Point {})(1.5).x], [10, 1.5]);

class Base {
  @Range(0, 10) level = 5;
  @Range(0, 10) freed = 5;
  @Range(0, 10) redeclared = 5;
  @Range(0, unseen(10)) unset?: number;
}

class Model extends Base {
  private ceiling = 4;
  #floor = 2;
  @Range(0, 10, { mode: "validate" }) override freed = 5;
  @other @Range(0, 50) override redeclared = 20;
  @Range(0, (self) => self.end, { mode: "throw" }) start: number = 1;
  @other @Range((self) => self.start, 99, { mode: "throw", exclusiveMax: true }) accessor end: number = 2;
  @Range(LIMITS, { onViolation: ({ message }) => heard.push(message) }) depth?: number;
  @Range(0, 1, { mode: "warn", message: "{value} is odd", onViolation: ({ message }) => heard.push(message) }) odd = 0;
  @Range(new Date("2030-01-01"), null) day?: Date;
  @Range(() => [1], null, { compare: (a: number[], b: number[]) => a[0] - b[0] }) version: unknown;
  @Range(0, 9, { each: true, integer: true, required: true }) list = [1];
  @Range(0, 1, { step: 0.1, label: "Volume" }) accessor volume = unseen(0.5);
  @Range((self: Model) => self.#floor, function (this: Model) { return this.ceiling; }) guests: number = 3;
  @Range(limits.of("stock")) accessor stock: unknown;
  @Range(unseen(new Date(0)), () => null) accessor loose: unknown;
  #kept = 1;
  get kept() { return this.#kept; }
  @Range(0, (self: Model) => self.level) set kept(value: number) { this.#kept = value; }
  @Range.nested(() => Line) lines: Line[] = [];
  @Range(0, 10) static shared = 5;

  @Range.param("by", 0, 1, { mode: "throw" })
  @Range.returns(0, 5)
  @other
  scale(by: number, Math?: unknown) {
    return by * this.level;
  }

  @Range.returns(0, 1, { mode: "warn", onViolation: () => {} })
  @other
  reading() {
    return 2;
  }
}

class Account {
  limit() { return 1; }
  @Range(0, (self: Account) => self.limit(), { mode: "validate" }) spent: number = 0;
}
class Gold extends Account {
  private most = 5;
  override limit() { return this.most; }
}
assert.equal(validate(new Gold(), { spent: 9, most: 99 } as {})[0].max, 5);

export default class { @Range(0, 1) accessor level = 0; }
export const model = Object.assign(new Model(), {
  level: 99, freed: 99, redeclared: 99, unset: 99, depth: 99, odd: 3, day: new Date(0), version: [0], list: [2.6, 99], volume: 0.1 + 0.2, guests: 9, stock: 5000n, loose: new Date(-1),
});
assert.deepEqual(JSON.parse(JSON.stringify(model)), {
  level: 10, freed: 99, redeclared: 50, unset: 10, ceiling: 4, start: 1, depth: 10, odd: 3, day: "2030-01-01T00:00:00.000Z", version: [1], list: [3, 9], guests: 4, lines: [],
});
assert.deepEqual([model.volume, model.stock, model.loose], [0.3, 1000n, new Date(0)]);
assert.deepEqual(heard, ["depth must be between 0 and 10", "3 is odd"]);
assert.deepEqual([Object.assign(Model, { shared: 99 }).shared, model.scale(1), model.reading()], [10, 5, 2]);
assert.equal(Object.assign(Object.create(Model.prototype), { level: 99 }).level, 10);
assert.throws(() => (model.level = NaN), { message: "Base.level must be a number between 0 and 10, got NaN" });
assert.throws(() => (model.end = 99), RangeViolationError);
assert.throws(() => (model.list = null as never), RangeViolationError);
assert.throws(() => model.scale(2), (error: RangeViolationError) => error.violations[0].parameter === "by");
assert.deepEqual(validate(model).map(({ member }) => member), ["freed", "odd"]);
assert.deepEqual([assign(model, { start: 50, end: 60 }).start, rangesOf(model).end?.min], [50, 50]);
assert.deepEqual(validate(model, { freed: 1, odd: 1, guests: 9, ceiling: 99 } as {}).map(({ member }) => member), ["guests"]);
assert.deepEqual(readJson(model, { lines: [{ quantity: 0 }] }, { partial: true }).violations[0].path, ["lines", 0, "quantity"]);
assert.equal(assign(model, { kept: 9, level: 3 }).kept, 3);
LIMITS.min = 11;
assert.throws(() => (model.depth = 1), /Model\.depth: no value fits/);
console.log("ok");
