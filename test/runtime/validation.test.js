import { Readable } from "node:stream";
import vm from "node:vm";
import { autorun, computed, makeObservable, observable } from "mobx";
import { assign, hasRanges, rangesOf, RangeViolationError, validate } from "range-weaver";
import { facts } from "range-weaver/runtime";
import { describe, expect, test } from "vitest";
import { load } from "../support/compile.js";

const classes = (source) => load(`import { Range } from "range-weaver"; export const log = [];\n${source}`);
const brief = (violations) => violations.map(({ member, reason }) => `${member} ${reason}`);

function refusalOf(action) {
  try {
    action();
  } catch (error) {
    expect(error).toBeInstanceOf(RangeViolationError);
    return error;
  }
  expect.unreachable("nothing was thrown");
}

describe("targets and values", () => {
  const { Dial, Tagged, Shelf, Holder, Bare } = classes(`
    export class Dial { @Range(0, 10, { step: 0.5 }) level = 1; }
    export class Tagged { level = 99; get [Symbol.toStringTag]() { return "Tagged"; } }
    export class Shelf extends Map { @Range(0, (self) => self.size, { mode: "throw" }) chosen = 0; }
    export class Holder { @Range.nested(() => Dial) dial; }
    export class Bare { @Range(0, 1) private inner = 0; }`);

  test("hasRanges never throws", () => {
    const { proxy, revoke } = Proxy.revocable(new Dial(), {});
    revoke();
    expect([Dial, new Dial(), class extends Dial {}, Holder].filter((each) => !hasRanges(each))).toEqual([]);
    expect([Bare, Date, {}, Object.create(null), () => {}, null, 5, proxy].filter(hasRanges)).toHaveLength(0);
  });

  test("rangesOf has step only where the rule does", () => {
    expect(rangesOf(Dial).level.step).toBe(0.5);
    expect(rangesOf(Shelf).chosen).not.toHaveProperty("step");
  });

  test.each([
    ["an array", []],
    ["a Promise", Promise.resolve({})],
    ["a stream", Readable.from([])],
    ["a Promise", { __proto__: { constructor: null, then() {} } }],
    ["a Date", new Date()],
    ["an Error", new TypeError("failed")],
    ["a Map", new Map()],
    ["a Map", vm.runInNewContext("new Map()")],
    ["a Map Iterator", new Map().entries()],
    ["a FormData", new FormData()],
    ["a URLSearchParams", new URLSearchParams()],
    ["a Request", new Request("http://127.0.0.1/")],
    ["a Buffer", Buffer.from("{}")],
    ["an ArrayBuffer", new ArrayBuffer(1)],
    ['"{}"', "{}"],
  ])("%s is no record", (name, values) => {
    const found = [{ reason: "type", message: `the values must be an object, got ${name}` }];
    expect(validate(Dial, values)).toMatchObject(found);
    expect(refusalOf(() => assign(new Dial(), values)).violations).toMatchObject(found);
  });

  test("objects of any realm and of users' classes are records", () => {
    const bare = Object.assign(Object.create(null), { level: 99 });
    class Overload extends Error {
      level = 99;
    }
    for (const values of [vm.runInNewContext("({ level: 99 })"), bare, new Tagged(), new Overload()])
      expect(brief(validate(Dial, values))).toEqual(["level above"]);
    const shelf = assign(new Shelf().set(1, 1), { chosen: 1 });
    expect(validate(Shelf, shelf)).toEqual([]);
    expect(() => validate(Shelf, { chosen: 1 })).toThrow(/needs an instance/);
  });

  test("a violation is the caller's own", () => {
    validate(Dial, { level: 11 })[0].message = "changed";
    expect(validate(Dial, { level: 12 })).toMatchObject([{ value: 12, message: "level must be between 0 and 10" }]);
  });
});

describe("what a bound sees", () => {
  const { Keyed, Lazy, Scaled, Wider, keys } = classes(`
    export const keys = new WeakMap();
    export class Keyed { factor = 1; @Range(0, (self) => keys.get(self)?.(self.factor), { mode: "validate" }) level = 0; }
    export class Lazy {
      side = 2;
      private known;
      get area() { return (this.known ??= this.side ** 2); }
      @Range(0, (self) => self.area, { mode: "validate" }) used = 0;
    }
    export class Scaled {
      private cents = 100;
      set euros(value) { this.cents = value * 100; }
      get euros() { return this.cents / 100; }
      set title(value) { log.push(value); }
      @Range(0, (self) => self.cents, { mode: "validate" }) spent = 0;
    }
    export class Narrow { @Range(0, 1) level = 0; @Range(0, 1) other = 0; }
    export class Wider extends Narrow { @Range(0, 9) level = 0; }`);

  test("a WeakMap needs the instance, even a frozen one", () => {
    const keyed = new Keyed();
    keys.set(keyed, (factor) => factor * 10);
    expect(validate(keyed, { level: 20, factor: 2 })).toEqual([]);
    expect(brief(validate(keyed, { level: 21, factor: 2 }))).toEqual(["level above"]);
    expect(brief(validate(Object.freeze(keyed), { level: 21 }))).toEqual(["level above"]);
    expect(() => validate(Keyed, { level: 21 })).toThrow(/Keyed\.level has a bound that needs an instance/);
  });

  test("a getter remembers nothing of the proposed state, with facts or without", () => {
    class Untold extends Lazy {
      get area() {
        return super.area;
      }
    }
    for (const lazy of [new Lazy(), new Untold()]) {
      expect(validate(lazy, { side: 3, used: 9 })).toEqual([]);
      expect({ ...lazy }).toEqual({ side: 2, known: undefined, used: 0 });
    }
  });

  test("a bound that only a setter could work out never counts as met", () => {
    expect(validate(new Scaled(), { euros: 0.1, spent: 50 })).toMatchObject([
      { reason: "type", message: "spent cannot be checked until euros has been set" },
    ]);
    expect(validate(new Scaled(), { euros: 1, title: "lunch", spent: 50 })).toEqual([]);
  });

  test("data cannot reach #private state by its name, nor spoil a getter unnoticed", () => {
    const { Vault } = classes(`export class Vault {
      #most = 5;
      factor = 1;
      room = { size: 1 };
      get seats() { return this.room.size; }
      set seats(size) { this.room = { size }; }
      @Range(0, (self) => self.#most * self.factor, { mode: "validate" }) level;
      @Range(0, (self) => self.seats, { mode: "validate" }) guests;
    }`);
    const vault = new Vault();
    expect(brief(validate(vault, { level: 6, "#most": 9 }))).toEqual(["level above"]);
    expect(Object.keys(vault)).toEqual(Object.keys(new Vault()));
    for (const target of [vault, Vault])
      expect(brief(validate(target, { guests: 1, room: null }))).toEqual(["guests type"]);
    expect(brief(validate(Object.freeze(vault), { level: 1, factor: 2 }))).toEqual(["level type"]);
  });

  test("a protected member of a base class elsewhere is safe once it is declared", () => {
    const { liftOn } = classes(`export const liftOn = (Base) => class extends Base {
      declare protected rated: number;
      @Range(0, (self) => self.rated, { mode: "validate" }) load = 0;
    };`);
    const Lift = liftOn(
      class {
        rated = 600;
      },
    );
    expect(brief(validate(new Lift(), { load: 900, rated: 5000 }))).toEqual(["load above"]);
  });

  test("a getter that MobX remembers sees the given values, and no reaction runs", () => {
    const { Hall } = classes(`export class Hall {
      rows = 2;
      get seats() { return this.rows * 10; }
      @Range(0, (self) => self.seats, { mode: "throw" }) accessor sold = 0;
    }`);
    const hall = makeObservable(new Hall(), { rows: observable, seats: computed });
    const seen = [];
    const stop = autorun(() => seen.push(hall.seats));
    expect(validate(hall, { rows: 3, sold: 30 })).toEqual([]);
    expect([brief(validate(hall, { rows: 1, sold: 11 })), seen]).toEqual([["sold above"], [20]]);
    stop();
  });

  test("a replaced rule no longer counts", () => {
    expect([validate(Wider, { level: 9 }), brief(validate(Wider, { level: 9, other: 9 }))]).toEqual([
      [],
      ["other above"],
    ]);
  });

  test("JavaScript without facts still tells misuse from bad data", () => {
    const { Old } = classes(`export class Old {
      #most = 5;
      @Range(0, (self) => self.#most, { mode: "throw" }) level = 0;
      @Range(0, (self) => self.room.size, { mode: "throw" }) guests;
    }`);
    delete Old.prototype[facts];
    expect(() => validate(Old, { level: 1 })).toThrow(/needs an instance/);
    expect(brief(validate(Old, { guests: 1, room: null }))).toEqual(["guests type"]);
    expect(brief(validate(new Old(), { level: 6, guests: 1, room: { size: 1 } }))).toEqual(["level above"]);
  });
});

describe("assign", () => {
  const { Trip, Doubled, Guarded, Shared, Timed, Mirror, log } = classes(`
    export class Trip {
      set title(value) { log.push(value); }
      @Range(0, (self) => self.last, { mode: "throw" }) first = 1;
      @Range((self) => self.first, 99, { mode: "throw" }) last = 2;
    }
    export class Doubled {
      stored = 2;
      @Range(0, 10, { mode: "throw" }) set level(value) { this.stored = value * 2; }
      get level() { return this.stored; }
    }
    export class Guarded {
      room = 9;
      set cap(value) { if (value < this.level) throw new Error("too low"); this.room = value + 0; }
      set reset(_) { this.level = 0; }
      @Range(0, 9) level = 5;
    }
    const LIMITS = { max: 1 };
    export class Shared { set most(value) { LIMITS.max = value; } @Range(LIMITS, { mode: "throw" }) level = 0; }
    let now = 0;
    export class Timed { @Range(() => ++now, null) due; }
    export class Mirror {
      room = 9;
      @Range(0, (self) => self.room) set level(value) { this.held = value; if (this.twin) this.twin.level = value; }
      get level() { return this.held; }
    }`);

  test("runs no setter for what it can refuse beforehand", () => {
    const { violations } = refusalOf(() => assign(new Trip(), { title: "north", first: 9, last: 8 }));
    expect([brief(violations), log]).toEqual([["first above", "last below"], []]);
  });

  test("undoes a setter that turns a good value into a bad one", () => {
    const doubled = new Doubled();
    expect(refusalOf(() => assign(doubled, { level: 8, extra: 1 })).violations[0].value).toBe(16);
    expect({ ...doubled }).toEqual({ stored: 2 });
  });

  test("finds the order that setters need", () => {
    expect({ ...assign(new Guarded(), { cap: 2, level: 1 }) }).toEqual({ room: 2, level: 1 });
    expect(assign(new Guarded(), { level: 7, reset: true }).level).toBe(7);
    expect(assign(new Shared(), { level: 50, most: 60 }).level).toBe(50);
  });

  test("clamps to a clock, and ignores constructor", () => {
    const timed = assign(new Timed(), { due: -1, constructor: 1 });
    expect([timed.due > 0, timed.constructor]).toEqual([true, Timed]);
  });

  test("vouches for no second object", () => {
    const twin = Object.assign(new Mirror(), { room: 2 });
    assign(Object.assign(new Mirror(), { twin }), { level: 8 });
    expect(twin.level).toBe(2);
  });
});

describe("big input", () => {
  const { Lists, log } = classes(`export class Lists {
    @Range(0, 1, { each: true, mode: "warn", onViolation: () => log.push(1) }) noted;
    @Range(0, 1, { each: true }) cured;
    @Range(0, 1, { each: true, mode: "throw" }) strict;
  }`);
  const many = Array(3000).fill(5);
  const count = (violations, member) => violations.filter((each) => each.member === member).length;

  test("errors come before what clamping cures, and that before warnings", () => {
    const found = validate(Lists, { noted: many, cured: [...many, NaN], strict: [5, 5] });
    expect(["noted", "cured", "strict"].map((member) => count(found, member))).toEqual([0, 998, 2]);
    expect(found.at(-3)).toMatchObject({ index: 3000, reason: "type" });
    expect(count(validate(Lists, { noted: many, cured: [5] }), "cured")).toBe(1);
  });

  test("children past the limit are still searched for errors", () => {
    const { Crate } = classes(`
      class Item { @Range(0, 1, { mode: "warn" }) noted; @Range(0, 1) cured; }
      export class Crate { @Range.nested(() => Item) items; }`);
    const items = [...many.map(() => ({ noted: 5, cured: 5 })), { cured: NaN }, { cured: "5" }];
    const found = validate(Crate, { items });
    expect(["noted", "cured"].map((member) => count(found, member))).toEqual([0, 1000]);
    expect(found.slice(-2).map(({ path }) => path[1])).toEqual([3000, 3001]);
    expect(count(validate(Crate, { items: many.map(() => ({ noted: 5 })) }), "noted")).toBe(1000);
  });

  test("an error names ten", () => {
    const { violations, message } = refusalOf(() => assign(new Lists(), { noted: many, strict: many }));
    expect([violations.length, message.split("; ").length]).toEqual([1000, 11]);
    expect(message).toMatch(/strict\[9\] must be between 0 and 1, got 5; and at least 990 more$/);
  });

  test("clamping and onViolation have no limit", () => {
    const lists = assign(new Lists(), { noted: many, cured: many });
    expect([log.length, new Set(lists.cured)]).toEqual([3000, new Set([1])]);
  });
});

describe("nested members", () => {
  const { Part, Bolt, Kit, Lost, log } = classes(`
    export class Part {
      @Range(0, () => (log.push(1), 9), { mode: "validate" }) size = 1;
      @Range(0, 9, { mode: "warn" }) wear;
      @Range.nested(() => Part) parts?: Part[];
      @Range.nested(() => Part) spare?: Part;
    }
    export class Bolt extends Part { @Range(1, 2, { mode: "validate" }) pitch = 1; }
    export class Kit { name = "old"; @Range.nested(() => Part) either; }
    export class Lost { @Range.nested(() => Date) when; }`);
  const paths = (...given) => validate(...given).map(({ path }) => path.join("."));
  const chain = (length) => Array.from({ length }).reduce((spare) => ({ spare }), { size: 1 });

  test("the shape must be the written one", () => {
    expect(validate(Part, { parts: {}, spare: [] }).map(({ message }) => message)).toEqual([
      "parts must be an array, got an object",
      "spare must be an object, got an array",
    ]);
    expect(paths(Part, { parts: [null, "x", new Map(), [{}]], spare: null })).toEqual([
      "parts.1",
      "parts.2",
      "parts.3",
    ]);
    expect([paths(Kit, { either: { size: 10 } }), paths(Kit, { either: [{ size: 10 }] })]).toEqual([
      ["either.size"],
      ["either.0.size"],
    ]);
  });

  test("an instance answers to its own class", () => {
    expect(paths(Part, { spare: Object.assign(new Bolt(), { pitch: 3 }) })).toEqual(["spare.pitch"]);
  });

  test("a class expression can name itself", () => {
    const { Link } = classes(`export const Link = class Self {
      @Range(0, 1) weight = 0;
      @Range.nested(() => Self) to?: Self;
    };`);
    expect(paths(Link, { to: { weight: 2 } })).toEqual(["to.weight"]);
  });

  test("a child without ranges is misuse", () => {
    expect(() => validate(Lost, { when: {} })).toThrow(/on when needs a class with ranges, but its function gave Date/);
  });

  test("over 100 levels are one violation", () => {
    expect(validate(Part, chain(100))).toEqual([]);
    expect(validate(Part, { parts: [chain(100), chain(100_000)] })).toMatchObject([
      { reason: "type", message: "spare is nested more than 100 levels deep" },
    ]);
  });

  test("depth is that of the shortest way", () => {
    const parts = Array.from({ length: 300 }, () => ({}));
    parts.forEach((part, index) => (part.spare = parts[index + 1] ?? { size: 10 }));
    expect(paths(Part, { parts })).toEqual(["parts.299.spare.size"]);
  });

  test("a shared child is judged once", () => {
    const top = Array.from({ length: 60 }).reduce((spare) => ({ size: 1, spare, parts: [spare, spare] }), { size: 10 });
    log.length = 0;
    expect([validate(Part, top).length, log.length]).toEqual([1, 61]);
  });

  test("assign checks the given children, and writes nothing if one fails", () => {
    const kit = new Kit();
    const { violations } = refusalOf(() => assign(kit, { name: "new", either: [{ size: 10 }] }));
    expect([violations[0].path, kit.name, kit.either]).toEqual([["either", 0, "size"], "old", undefined]);

    const part = Object.assign(new Part(), { size: 10, spare: { size: 10 } });
    expect(assign(part, { size: 1, parts: [{ wear: 99, spare: part }] }).size).toBe(1);
  });
});
