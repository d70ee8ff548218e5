import assert from "node:assert/strict";
import { assign, Range, rangesOf, RangeViolationError, validate } from "range-weaver";

const other = (..._: unknown[]) => {};
const LIMITS = { min: 0, max: 10 };
const heard: string[] = [];

class Base {
  @Range(0, 10) level = 5;
  @Range(0, 10) freed = 5;
  @Range(0, 10) redeclared = 5;
}

class Model extends Base {
  @Range(0, 10, { mode: "validate" }) override freed = 5;
  @other @Range(0, 50) override redeclared = 20;
  @Range(0, (self) => self.end, { mode: "throw" }) start: number = 1;
  @other @Range((self) => self.start, 99, { mode: "throw", exclusiveMax: true }) accessor end: number = 2;
  @Range(LIMITS, { onViolation: ({ message }) => heard.push(message), label: "Depth" }) depth?: number;
  @Range(0, 1, { mode: "warn", message: "{value} is odd", onViolation: ({ message }) => heard.push(message) }) odd = 0;
  @Range(new Date("2030-01-01"), null) day?: Date;
  @Range(() => [1], null, { compare: (a: number[], b: number[]) => a[0] - b[0] }) version: unknown;
  @Range(0, 9, { each: true, integer: true, required: true }) list = [1];
  @Range(0, 10) static shared = 5;

  @Range.param("by", 0, 1, { mode: "throw" })
  @Range.returns(0, 5)
  scale(by: number, Math?: unknown) {
    return by * this.level;
  }
}

export default class { @Range(0, 1) accessor level = 0; }
export const model = Object.assign(new Model(), { level: 99, freed: 99, redeclared: 99, depth: 99, odd: 3, day: new Date(0), version: [0], list: [2.6, 99] });
assert.deepEqual(JSON.parse(JSON.stringify(model)), {
  level: 10, freed: 99, redeclared: 50, start: 1, depth: 10, odd: 3, day: "2030-01-01T00:00:00.000Z", version: [1], list: [3, 9],
});
assert.deepEqual(heard, ["Depth must be between 0 and 10", "3 is odd"]);
assert.deepEqual([Object.assign(Model, { shared: 99 }).shared, model.scale(1)], [10, 5]);
assert.equal(Object.assign(Object.create(Model.prototype), { level: 99 }).level, 10);
assert.throws(() => (model.level = NaN), { message: "Base.level must be a number between 0 and 10, got NaN" });
assert.throws(() => (model.end = 99), RangeViolationError);
assert.throws(() => (model.list = null as never), RangeViolationError);
assert.throws(() => model.scale(2), (error: RangeViolationError) => error.violations[0].parameter === "by");
assert.deepEqual(validate(model).map(({ member }) => member), ["freed", "odd"]);
assert.deepEqual([assign(model, { start: 50, end: 60 }).start, rangesOf(model).end?.min], [50, 50]);
LIMITS.min = 11;
assert.throws(() => (model.depth = 1), /Model\.depth: no value fits/);
console.log("ok");
