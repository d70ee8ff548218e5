// What a bound sees of values that are not written yet, and that looking leaves no trace.
import { effect, reactive } from "@vue/reactivity";
import { autorun, makeObservable, observable } from "mobx";
import { assign, check, readJson, validate } from "range-weaver";
import { readForm } from "range-weaver/forms";
import { facts } from "range-weaver/runtime";
import { schemaOf } from "range-weaver/schema";
import { describe, expect, test } from "vitest";
import { load } from "../support/compile.js";

const classes = (source, options) => load(`import { Range } from "range-weaver";\n${source}`, options);
const brief = (violations) => violations.map(({ member, path, reason }) => `${path?.join(".") ?? member} ${reason}`);
const faults = (...given) => brief(readJson(...given).violations);

describe("no cache keeps a pending value", () => {
  test.each([
    ["a #private field", "#known;", "(this.#known ??= this.rows * 10)"],
    ["a private field", "private known;", "(this.known ??= this.rows * 10)"],
    ["a private object", "private cache = {};", "(this.cache.seats ??= this.rows * 10)"],
    ["a #private object", "#cache = {};", "(this.#cache.seats ??= this.rows * 10)"],
    ["a private Map", "private cache = new Map();", "this.cache.get(1) ?? this.cache.set(1, this.rows * 10).get(1)"],
    ["a #private Map", "#cache = new Map();", "this.#cache.get(1) ?? this.#cache.set(1, this.rows * 10).get(1)"],
    ["a public object", "_cache = {};", "(this._cache.seats ??= this.rows * 10)"],
    ["a public Map", "cache = new Map();", "this.cache.get(1) ?? this.cache.set(1, this.rows * 10).get(1)"],
    ["a public object beside #private state", "#per = 10; cache = {};", "(this.cache.seats ??= this.rows * this.#per)"],
    ["a private array", "private cache = [];", "(this.cache[0] ??= this.rows * 10)"],
    ["a #private array", "#cache = [];", "(this.#cache[0] ??= this.rows * 10)"],
    [
      "a Map's existing entry",
      "#cache = new Map([[1, 0]]);",
      "this.#cache.get(1) || this.#cache.set(1, this.rows * 10).get(1)",
    ],
    [
      "a property of its own",
      "",
      'Object.defineProperty(this, "seats", { value: this.rows * 10, configurable: true }).seats',
    ],
  ])("in %s", (_, storage, body) => {
    const { Hall } = classes(`export class Hall {
      @Range(1, 100, { mode: "throw" }) rows = 2;
      ${storage}
      get seats() { return ${body}; }
      @Range(0, (self) => self.seats, { mode: "throw" }) sold;
    }`);
    const hall = new Hall();
    expect(faults(hall, { rows: 5000, sold: 900 }, { partial: true })).toEqual(["rows above"]);
    expect(brief(validate(hall, { rows: 1, sold: 15 }))).toEqual(["sold above"]);
    hall.rows = 3;
    expect(hall.seats).toBe(30);
  });

  test("nor one that no snapshot reaches", () => {
    class Venue {
      #known;
      get seats() {
        return (this.#known ??= this.rows * 10);
      }
    }
    const { hallOn } = classes(`export const hallOn = (Base) => class extends Base {
      rows = 2;
      @Range(0, (self) => self.seats, { mode: "throw" }) sold;
    };`);
    const hall = new (hallOn(Venue))();
    validate(hall, { rows: 5000, sold: 5 });
    expect(hall.seats).toBe(20);
  });

  test("nor one in JavaScript that tells nothing of its #private fields", () => {
    const { Hall } = classes(`export class Hall {
      rows = 2;
      #known;
      #most = 50;
      get most() { return this.#most; }
      set most(value) { this.#most = value; }
      get seats() { return Math.min(this.#most, (this.#known ??= this.rows * 10)); }
      @Range(0, (self) => self.seats, { mode: "throw" }) sold;
    }`);
    const told = Hall.prototype[facts]();
    Hall.prototype[facts] = () => ({ ...told, privates: undefined });
    const hall = new Hall();
    expect(brief(validate(hall, { rows: 5000, most: 4, sold: 5 }))).toEqual(["sold above"]);
    expect([hall.most, hall.seats]).toEqual([50, 20]);
  });
});

describe("no effect runs", () => {
  const { Cart, Seats } = classes(`
    const limitOf = (cart) => cart.cap * (cart.bonus ?? 1) * cart.factor;
    export class Cart {
      private _cap = 10;
      private known;
      size = 1;
      get cap() { return this._cap; }
      set cap(value) { this._cap = value; }
      get factor() { return (this.known ??= this.size); }
      most = () => this.size * 5;
      @Range(0, (self) => limitOf(self), { mode: "throw" }) count;
      @Range(0, (self) => self.most(), { mode: "throw" }) gifts;
    }
    export class Seats {
      #perRow = 10;
      rows = 2;
      @Range(0, (self) => self.rows * self.#perRow, { mode: "throw" }) accessor sold = 0;
      @Range(0, (self) => self.rows * self.#perRow) accessor held = 0;
    }`);

  test("on a Vue object", () => {
    const cart = reactive(new Cart());
    let runs = 0;
    effect(() => [runs++, cart.cap, cart.bonus, JSON.stringify(cart)]);
    expect(validate(cart, { cap: 20, bonus: 2, size: 3, count: 120, gifts: 15 })).toEqual([]);
    expect(brief(validate(cart, { cap: 20, size: 2, count: 41, gifts: 11 }))).toEqual(["count above", "gifts above"]);
    expect([runs, cart.cap, cart.factor]).toEqual([1, 10, 1]);
  });

  test("on any other proxy", () => {
    const writes = [];
    const traps = ["set", "defineProperty", "deleteProperty"].map((trap) => [trap, () => writes.push(trap)]);
    const cart = new Proxy(new Cart(), Object.fromEntries(traps));
    expect(validate(cart, { cap: 20, size: 2, count: 40 })).toEqual([]);
    expect(validate(cart, { size: 2, gifts: 1 })[0].message).toMatch(/^gifts cannot be checked/);
    expect(writes).toEqual([]);
  });

  test("under MobX with #private state, where only assign can tell", () => {
    const seats = makeObservable(new Seats(), { rows: observable });
    const seen = [];
    const stop = autorun(() => seen.push(seats.rows));
    expect(validate(seats, { rows: 5, sold: 50 })[0].message).toMatch(/^sold cannot be checked/);
    expect([validate(seats, { sold: 20 }), seen]).toEqual([[], [2]]);
    stop();
    expect(assign(seats, { sold: 50, held: 99, rows: 5 })).toMatchObject({ sold: 50, held: 50, rows: 5 });
    expect(() => assign(seats, { sold: 31, rows: 3 })).toThrow("sold must be between 0 and 30");
    expect([seats.rows, seats.sold]).toEqual([5, 50]);
  });
});

describe("a child is seen through its class", () => {
  const { Team, Order, Plan } = classes(`
    export class Plan {
      private perTier = 10;
      @Range(1, 3, { mode: "validate" }) tier = 1;
      get maxSeats() { return this.tier * 10; }
      get maxGuests() { return this.tier * this.perTier; }
    }
    export class Team {
      @Range.nested(() => Plan) plan = new Plan();
      @Range(1, (self) => self.plan.maxSeats, { mode: "throw" }) seats = 1;
      @Range(0, (self) => self.plan.maxGuests, { mode: "validate" }) guests;
    }
    class Line {
      price = 0;
      @Range(1, 9) count = 1;
      total() { return this.price * this.count; }
    }
    export class Order {
      @Range(0, (self) => self.lines.reduce((sum, line) => sum + line.total(), 0), { mode: "throw" }) refund;
      @Range.nested(() => Line) lines: Line[] = [];
    }`);
  const calls = {
    validate: (Type, data) => brief(validate(Type, data)),
    "validate, on an instance": (Type, data) => brief(validate(new Type(), data)),
    readJson: (Type, data) => faults(Type, data),
    "readJson, with children": (Type, data) =>
      faults(Type, data, { children: true, keep: Type === Order ? ["lines.price"] : [] }),
    schemaOf: (Type, data) =>
      (schemaOf(Type)["~standard"].validate(data).issues ?? []).map(({ path }) => `${path} above`),
    assign(Type, data) {
      try {
        return assign(new Type(), data) && [];
      } catch (error) {
        return brief(error.violations);
      }
    },
  };

  test.each(Object.entries(calls))("by %s", (_, call) => {
    expect(call(Team, { plan: { tier: 3 }, seats: 30 })).toEqual([]);
    expect(call(Team, { plan: { tier: 1, maxSeats: 9999 }, seats: 5000 })).toEqual(["seats above"]);
    const lines = [
      { price: 5, count: 2, total: 1e6 },
      { price: 1, count: 1 },
    ];
    expect([call(Order, { lines, refund: 11 }), call(Order, { lines, refund: 12 })]).toEqual([[], ["refund above"]]);
  });

  test("also where the instance holds it as plain data", () => {
    const team = assign(new Team(), { plan: { tier: 2 } });
    expect([check(team, "seats", 20), check(team, "seats", 21).max]).toEqual([null, 20]);
  });

  test("data cannot give its private state", () => {
    const body = { plan: { tier: 1, perTier: 999 }, guests: 10 };
    expect(validate(Team, body)[0].message).toMatch(/^guests cannot be checked/);
    expect(faults(Team, { ...body, guests: 11 }, { children: true })).toEqual(["guests above"]);
    expect(validate(Team, { plan: new Plan(), guests: 10 })).toEqual([]);
  });
});

describe("an ignored key can only narrow a range", () => {
  const { Coupon, Sheet, Stay } = classes(`
    export class Coupon {
      type = "fixed";
      @Range(0, (self) => (self.type === "percent" ? 100 : 10000)) value = 0;
      get isPercent() { return this.type === "percent"; }
    }
    export class Sheet {
      @Range.nested(() => Coupon) best?: Coupon;
      @Range.nested(() => Coupon) all?: Coupon[];
      @Range(0, (self) => (self.best.isPercent ? 9 : 5), { mode: "validate" }) uses;
      @Range(0, (self) => (self.best.isPercent ? 1 : 5), { mode: "validate" }) stack;
    }
    export class Stay {
      rooms = 2;
      from = new Date("2030-01-01");
      @Range(0, (self) => self.rooms, { mode: "validate" }) keys;
      @Range(0, (self) => self.rooms * 2, { mode: "validate" }) guests;
      @Range((self) => self.from, null, { mode: "validate" }) to?: Date;
    }`);
  const percent = () => Object.assign(new Coupon(), { type: "percent" });

  test("the value must be in range with it and without", () => {
    for (const target of [Coupon, new Coupon()]) {
      expect(faults(target, { type: "percent", value: 5000 })).toEqual(["value above"]);
      expect(faults(target, { type: "percent", value: 50 })).toEqual([]);
    }
    expect(faults(percent(), { type: "fixed", value: 5000 })).toEqual(["value above"]);
    expect(brief(readForm(Coupon, new URLSearchParams("type=percent&value=5000")).violations)).toEqual(["value above"]);
  });

  test("clamp takes the narrower range", () => {
    const clamped = (target, type) => readJson(target, { type, value: 5000 }, { clamp: true });
    for (const result of [clamped(Coupon, "percent"), clamped(percent(), "fixed")])
      expect(result).toEqual({ values: { value: 100 }, violations: [] });
  });

  test("one that the bound cannot use does not count", () => {
    const body = { rooms: "one", from: "2031-01-01", keys: 2, guests: 4, to: "2030-06-01" };
    expect(faults(new Stay(), body)).toEqual([]);
    expect(readForm(new Stay(), { rooms: "", guests: "4" }).violations).toEqual([]);
    expect(faults(new Stay(), { ...body, keys: 3 })).toEqual(["keys above"]);
  });

  test.each([false, true])("in children too, with children: %s", (children) => {
    const best = { type: "percent" };
    expect(faults(Sheet, { all: [{ ...best, value: 5000 }] }, { children })).toEqual(["all.0.value above"]);
    expect(faults(Sheet, { best, uses: 9, stack: 5 }, { children })).toEqual(["uses above", "stack above"]);
    expect(faults(Sheet, { best, uses: 9 }, { children, keep: ["best.type"] })).toEqual([]);
  });

  test("keep makes it count in full", () => {
    expect(readJson(percent(), { type: "fixed", value: 5000 }, { keep: ["type"] })).toEqual({
      values: { type: "fixed", value: 5000 },
      violations: [],
    });
  });
});

test("a later clamp moves a bound that reads its backing field", () => {
  const { Tank } = classes(`export class Tank {
    private _cap = 5;
    @Range(0, (self) => self._cap) level = 0;
    @Range(0, 5) set cap(value) { this._cap = value; }
    get cap() { return this._cap; }
  }`);
  expect(faults(new Tank(), { level: 18, cap: 21 }, { clamp: true })).toEqual(["level above"]);
});

test("a value that was clamped to a clock stays in range", () => {
  const { Job, Plan } = classes(`
    let now = Date.UTC(2030, 0, 1);
    export class Job {
      lead = 0;
      @Range(() => new Date(now++), null) runAt?: Date;
      @Range((self) => new Date(now++ + self.lead), null) remindAt?: Date;
      @Range(0, 9) tries;
    }
    export class Plan { @Range.nested(() => Job) jobs: Job[] = []; }`);
  const job = { runAt: "2020-01-01", remindAt: "2020-01-01", tries: 99, lead: 0 };
  expect(faults(new Job(), job, { clamp: true })).toEqual([]);
  expect(readForm(new Job(), { ...job, tries: "99" }, { clamp: true }).violations).toEqual([]);
  expect(schemaOf(Plan, { clamp: true })["~standard"].validate({ jobs: [job] }).issues).toBeUndefined();

  const { values, violations } = readJson(Plan, { jobs: [job] }, { clamp: true, children: true });
  expect([violations, assign(new Plan(), values).jobs[0].runAt.getUTCFullYear()]).toEqual([[], 2030]);
});
