import assert from "node:assert/strict";
import { assign, defineRange, Range, rangesOf, RangeViolationError, readJson, validate } from "range-weaver";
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

const Percent = defineRange(0, 100, { integer: true });
const Heard = defineRange(0, 9, { onViolation: ({ value }) => heard.push(`${value} is out`) });
const Port = unseen(defineRange(1, 65535, { integer: true, mode: "throw" }));
const Code = unseen(defineRange(2, 4, { length: true, mode: "throw" }));
const Season = unseen(defineRange(new Date(0), new Date(9)));

class Server {
  slides = ["a", "b", "c"];
  @Range(Percent) load = 5;
  @Range(Heard) tries = 1;
  @Range(Port) port = 80;
  @Range(Port, { mode: "clamp" }) accessor spare = 81;
  @Range(Port, { each: true }) open: number[] = [];
  @Range(Code) code = "ab";
  @Range(Season) since?: Date;
  @Range(unseen({ min: 0, max: 3 })) plain = 1;
  @Range(0, 360, { wrap: true }) hue = 0;
  @Range(0, (self: Server) => self.slides.length, { wrap: true, integer: true }) index: number = 0;
  @Range(1, 101, { step: 2, stepBase: 1 }) odd = 1;
  @Range(2, 4, { length: true, mode: "throw" }) name = "Ada";
  @Range(null, 1, { length: true, mode: "throw" }) tags: string[] = [];
  @Range(0, 1, { mode: "throw", required: true }) share = 0;

  @Range.param("port", Port)
  @Range.returns(Percent)
  listen(port: number) {
    return port;
  }
}

const server = Object.assign(new Server(), {
  load: 12.5, tries: 99, port: 443, spare: 99999, open: [22], code: "abcd", since: new Date(99), plain: 9, hue: -30, index: 4, odd: 4.5, name: "😀😀😀😀",
});
assert.deepEqual({ ...server, spare: server.spare }, {
  slides: ["a", "b", "c"], load: 13, tries: 9, port: 443, spare: 65535, open: [22], code: "abcd", since: new Date(9), plain: 3, hue: 330, index: 1, odd: 5, name: "😀😀😀😀", tags: [], share: 0,
});
assert.deepEqual([heard.pop(), server.listen(443), rangesOf(Server).port?.mode], ["99 is out", 100, "throw"]);
for (const data of [{ port: 1.5 }, { open: [0] }, { code: "a" }, { tags: ["a", "b"] }, { hue: Infinity }, { share: null }])
  assert.throws(() => Object.assign(server, data), RangeViolationError);
assert.throws(() => server.listen(0), RangeViolationError);
assert.throws(() => (server.name = "secret"), { message: "Server.name must have between 2 and 4 characters, got 6" });
assert.deepEqual(validate(server, { port: 1.5, hue: 360, odd: 3 }).map(({ reason, nearest }) => [reason, nearest]), [["integer", 2], ["above", 0]]);

class Order {
  #most = 5;
  get most() { return this.#most; }
  @Range(0, 9) set most(value: number) { this.#most = value; }
  @Range(0, (self: Order) => self.most, { mode: "throw" }) accessor count: number = 1;
  @Range.nested(() => Line) byName: Record<string, Line> = {};
  @Range.nested(() => Line) grid: Line[][] = [];
}
const order = new Order();
assert.throws(() => assign(order, { most: 2, count: 3 }), RangeViolationError);
assert.deepEqual([order.most, order.count, assign(order, { count: 8, most: 9 }).count], [5, 1, 8]);
assert.deepEqual(
  readJson(order, { byName: { a: { quantity: 0 } }, grid: [[{ quantity: 100 }]] }, { partial: true }).violations.map(({ path }) => path),
  [["byName", "a", "quantity"], ["grid", 0, 0, "quantity"]],
);

// As a subclass in another package, which no build sees.
const Boost = new Function("Base", "return class Boost extends Base { level = 99 }")(Base);
const warnings: string[] = [];
console.warn = (message: string) => warnings.push(message);
new Boost();
setTimeout(() => {
  assert.deepEqual(warnings.map((warning) => warning.split(" ")[0]), ["Boost.level"]);
  console.log("ok");
});
