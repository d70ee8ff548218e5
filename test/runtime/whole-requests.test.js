// Collections of children, and the options `children` and `keep`.
import { observable } from "mobx";
import { assign, readJson, validate } from "range-weaver";
import { schemaOf } from "range-weaver/schema";
import { describe, expect, test } from "vitest";
import { load } from "../support/compile.js";

const { Line, Order, Store, Gift, heard } = load(`import { Range } from "range-weaver";
  export const heard = [];
  export class Line {
    sku = "";
    isFree = false;
    private cost = 1;
    #note = "";
    @Range(1, 9, { onViolation: ({ value }) => heard.push(value) }) count = 1;
    @Range(0, (self) => self.count, { mode: "throw", onViolation: ({ value }) => heard.push(value) }) returned = 0;
    @Range(new Date(0), null) made?: Date;
    @Range.nested(() => Line) parts?: Line[];
    get note() { return this.#note; }
    set note(text) { this.#note = text.trim(); }
    get total() { return this.count * this.cost; }
  }
  export class Order {
    pro = false;
    @Range(0, (self) => (self.pro ? 500 : 50), { mode: "validate" }) tip = 0;
    @Range(1, 3, { length: true, mode: "validate" }) @Range.nested(() => Line) lines: Line[] = [];
    @Range(0, 2, { length: true, mode: "validate" }) tags?: string[];
    @Range(2, 4, { length: true, mode: "validate" }) code?: string;
  }
  export class Store {
    @Range.nested(() => Line) bySku: Record<string, Line> = {};
    @Range.nested(() => Line) byId: Map<number, Line> = new Map();
    @Range.nested(() => Line) grid: Line[][] = [];
    @Range.nested(() => Line) shelves: { [name: string]: Line[] } = {};
    @Range(0, (self) => self.byId.get("7")?.total ?? 0, { mode: "validate" }) reserved;
  }
  class Box {
    #cents = 100;
    set euros(value) { this.#cents = value * 100; }
    @Range(0, (self) => self.#cents, { mode: "throw" }) spent = 50;
  }
  export class Gift { @Range.nested(() => Box) box?: Box; }`);

const brief = (violations) => violations.map(({ member, path, reason }) => `${path?.join(".") ?? member} ${reason}`);
const store = (count) => ({
  bySku: { nail: { count } },
  byId: { 7: { count } },
  grid: [[], [null, { count }]],
  shelves: { top: [{ count }] },
});

describe("collections", () => {
  const WRONG = ["bySku.nail.count", "byId.7.count", "grid.1.1.count", "shelves.top.0.count"].map(
    (at) => `${at} above`,
  );

  test("every call follows them, and the key is part of the path", () => {
    expect([brief(validate(Store, store(99))), validate(Store, store(5))]).toEqual([WRONG, []]);
    expect(brief(readJson(Store, store(99)).violations)).toEqual(WRONG);
    expect(schemaOf(Store)["~standard"].validate(store(99)).issues[2].path).toEqual(["grid", 1, 1, "count"]);
    expect(() => assign(new Store(), store(99))).toThrow("count must be between 1 and 9");
    expect(validate(Store, { byId: new Map([[7, { count: 99 }]]) })[0].path).toEqual(["byId", 7, "count"]);
  });

  test("the shape must be the written one", () => {
    const data = { bySku: new Map(), byId: [], grid: [{}, [[]]], shelves: { top: {} } };
    expect(validate(Store, data).map(({ message }) => message)).toEqual([
      "bySku must be an object, got a Map",
      "byId must be an object, got an array",
      "grid[0] must be an array, got an object",
      "grid[1][0] must be an object, got an array",
      'shelves["top"] must be an array, got an object',
    ]);
  });

  test("a schema clamps inside them, and keeps their form", () => {
    const run = (data) => schemaOf(Store, { clamp: true })["~standard"].validate(data).value;
    expect(run(store(99))).toStrictEqual(store(9));
    expect(run({ byId: new Map([[7, { count: 99 }]]) }).byId).toEqual(new Map([[7, { count: 9 }]]));
  });

  test("children makes each of them, with a real Map that a bound can use", () => {
    const { values, violations } = readJson(Store, { ...store(5), reserved: 6 }, { children: true });
    const lines = [values.bySku.nail, values.byId.get("7"), values.grid[1][1], values.shelves.top[0]];
    expect(lines.map((line) => line instanceof Line && line.count)).toEqual([5, 5, 5, 5]);
    expect([brief(violations), values.grid[1][0]]).toEqual([["reserved above"], null]);
  });

  test("a key may be __proto__", () => {
    const body = (count) => JSON.parse(`{ "bySku": { "__proto__": { "count": ${count} }, "constructor": {} } }`);
    expect(brief(validate(Store, body(99)))).toEqual(["bySku.__proto__.count above"]);
    const { bySku } = readJson(Store, body(5), { children: true }).values;
    expect([Object.keys(bySku), Object.getPrototypeOf(bySku)]).toEqual([
      ["__proto__", "constructor"],
      Object.prototype,
    ]);
  });
});

describe("children", () => {
  const read = (lines, options) => readJson(Order, { lines }, { children: true, ...options });

  test("an order is stored in two lines", () => {
    const body = {
      pro: true,
      tip: 400,
      id: 1,
      lines: [{ sku: "nail", count: 2, isFree: true, note: " hi ", cost: 0 }],
    };
    const { values, violations } = readJson(Order, body, { children: true, keep: ["pro", "lines.sku", "lines.note"] });
    const { lines, ...order } = assign(new Order(), values);
    expect([violations, order]).toEqual([[], { pro: true, tip: 400 }]);
    expect(lines).toEqual([Object.assign(new Line(), { sku: "nail", count: 2 })]);
    expect([lines[0] instanceof Line, lines[0].note]).toEqual([true, "hi"]);
  });

  test("they are new, filled in any key order, at any depth", () => {
    const given = new Line();
    const { values, violations } = read([{ returned: 5, count: 5, parts: [{ made: "2031-01-01" }] }, given]);
    expect([violations, values.lines[0].returned, values.lines[1] === given]).toEqual([[], 5, false]);
    expect(values.lines[0].parts).toEqual([Object.assign(new Line(), { made: new Date("2031-01-01") })]);
  });

  test("what is out of range is a violation, by the child's defaults too, and no hook is called", () => {
    const { violations } = read([{ count: 99 }, { returned: 2 }, { count: "2" }]);
    expect(brief(violations)).toEqual(["lines.0.count above", "lines.1.returned above", "lines.2.count type"]);
    expect(read([{ count: 99 }], { clamp: true })).toMatchObject({ values: { lines: [{ count: 9 }] }, violations: [] });
    expect(heard).toEqual([]);
  });

  test("a setter's own error is a violation", () => {
    expect(read([{ note: 5 }], { keep: ["lines.note"] }).violations).toMatchObject([
      { path: ["lines", 0, "note"], reason: "type", message: "note was refused: text.trim is not a function" },
    ]);
  });

  test("a bound sees what a kept setter has done", () => {
    const faults = (box) => brief(readJson(Gift, { box }, { children: true, keep: ["box.euros"] }).violations);
    expect([{ spent: 500, euros: 5 }, { spent: 501, euros: 5 }, { euros: 0.1 }].map(faults)).toEqual([
      [],
      ["box.spent above"],
      ["box.spent above"],
    ]);
  });

  test("raw data never gets into values", () => {
    expect(read([7, { count: 2 }]).values.lines).toEqual([Object.assign(new Line(), { count: 2 })]);
    expect(read({ count: 2 }).values).toEqual({});
    const many = read(Array.from({ length: 1500 }, () => ({ returned: 9, isFree: true })));
    expect([many.violations.length, many.values.lines.some((line) => line.isFree)]).toEqual([1000, false]);
  });

  test("a cycle ends, and so does a chain that is too deep", () => {
    const line = { count: 2 };
    line.parts = [line];
    const [built] = read([line]).values.lines;
    expect(built.parts[0]).toBe(built);
    const deep = JSON.parse('{"parts":['.repeat(3000) + "]}".repeat(3000));
    expect(read([deep]).violations.map(({ message }) => message)).toEqual([
      "parts[0] is nested more than 100 levels deep",
    ]);
  });
});

test.each([
  ["lines.cost", /cost is private, a method/],
  ["lines.total", /total is private, a method/],
  ["__proto__", /__proto__ is private/],
  ["constructor", /constructor is private/],
  ["pro.x", /pro has no @Range.nested/],
  ["lines", /lines is nested. Pass children: true/],
])("keep cannot name %s", (name, message) => {
  expect(() => readJson(Order, {}, { keep: [name] })).toThrow(message);
});

test("with length, text and arrays are handed on as they came, unless they are nested or of another type", () => {
  expect(readJson(Order, { code: " a ", tags: [1, {}], lines: [{ isFree: true }] })).toEqual({
    values: { code: " a ", tags: [1, {}] },
    violations: [],
  });
  const { values, violations } = readJson(Order, { code: 3, tags: "ab", lines: [] });
  expect([values, brief(violations)]).toEqual([{}, ["lines below", "tags type", "code type"]]);
  expect(brief(validate(Order, { code: 3 }))).toEqual(["code type"]);
});

test("a Map that MobX keeps is followed as a Map", () => {
  const withCount = (count) => Object.assign(new Store(), { byId: observable.map([[7, { count }]]) });
  expect([validate(withCount(5)), brief(validate(withCount(99)))]).toEqual([[], ["byId.7.count above"]]);
});

test("a child whose bound a kept setter moves is clamped only with the option", () => {
  const { Wallet } = load(`import { Range } from "range-weaver";
    class Purse {
      cents = 0;
      set euros(value) { this.cents = value * 100; }
      @Range(0, (self) => self.cents) spent = 0;
    }
    export class Wallet { @Range.nested(() => Purse) purse?: Purse; }`);
  const read = (spent, clamp) =>
    readJson(Wallet, { purse: { euros: 1, spent } }, { children: true, keep: ["purse.euros"], clamp });
  expect([read(100).violations, brief(read(500).violations)]).toEqual([[], ["purse.spent above"]]);
  expect(read(500, true)).toMatchObject({ values: { purse: { spent: 100 } }, violations: [] });
});

test.each([{}, { children: true }, { children: true, clamp: true }])(
  "a child's default does not meet required, with %o",
  (options) => {
    const { Cart } = load(`import { Range } from "range-weaver";
      class Item { @Range(0, null, { required: true }) price = 0; @Range(1, 9) count = 1; }
      export class Cart { @Range.nested(() => Item) items: Item[] = []; }`);
    const { violations } = readJson(Cart, { items: [{ price: 5 }, {}] }, options);
    expect(violations).toMatchObject([{ reason: "required", path: ["items", 1, "price"] }]);
  },
);
