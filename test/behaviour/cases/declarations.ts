import assert from "node:assert/strict";
import { test } from "node:test";
import { Range } from "range-weaver";
import { definesFields, refusal, write } from "./support.js";

test("every kind of declaration is guarded", () => {
  class Shapes {
    @Range(0, 10) accessor fast = 1;
    @Range(0, 10) accessor "quoted fast" = 1;
    @Range(0, 10) accessor unset: number | undefined;
    @Range(0, 10) readonly fixed: number;
    @Range(0, 10) "max-speed" = 1;
    @Range(0, 10) 'a "b" \\ ${c}\n' = 1;
    @Range(0, 10) größe = 1;
    @Range(0, 10) 7 = 1;
    @Range(0, 10) optional?: number;
    @Range(0, 10) definite!: number;
    @Range(0, 10) static shared = 1;
    @Range(0, 10) static unsetShared?: number;
    @Range(0, 10) static accessor sharedFast = 1;
    constructor() {
      this.fixed = 99;
    }
  }
  const shapes = new Shapes();
  assert.deepEqual(
    [shapes.fixed, shapes.unset, shapes.optional, Shapes.unsetShared],
    [10, undefined, undefined, undefined],
  );
  for (const member of [
    "fast",
    "quoted fast",
    "unset",
    "max-speed",
    'a "b" \\ ${c}\n',
    "größe",
    7,
    "optional",
    "definite",
  ] as const) {
    assert.deepEqual([write(shapes, member, 99), write(shapes, member, -1)], [10, 0]);
  }
  for (const member of ["shared", "unsetShared", "sharedFast"] as const) assert.equal(write(Shapes, member, 99), 10);
  assert.deepEqual([new Shapes().fast, Object.hasOwn(shapes, "fast")], [1, false]);
});

test("a field without an initialiser has a key exactly when a plain one would", () => {
  class Sparse {
    @Range(0, 10) first?: number;
    second = 1;
  }
  const sparse = new Sparse();
  assert.deepEqual(Object.keys(sparse), definesFields ? ["first", "second"] : ["second"]);
  refusal(() => (sparse.first = NaN));
  assert.deepEqual([sparse.first, Object.keys(sparse).length], [undefined, definesFields ? 2 : 1]);
  sparse.first = 99;
  assert.equal(JSON.stringify(sparse), definesFields ? '{"first":10,"second":1}' : '{"second":1,"first":10}');
});

test("a hand-written setter gets the clamped value, wherever the decorator sits", () => {
  const log: number[] = [];
  class Written {
    @Range(0, 10) set own(min: number) {
      log.push(min);
    }
    @Range({ min: 0, max: Number("5") }) get pair() {
      return log.length;
    }
    set pair(max) {
      log.push(max);
    }
    @Range(0, 3) static set shared(value: number) {
      log.push(value);
    }
  }
  const written = new Written();
  written.own = written.pair = Written.shared = 99;
  assert.deepEqual(log, [3, 5, 10]);
});

test("initialisers run once, in source order, and are checked", () => {
  const steps: string[] = [];
  const step = (name: string, value: number) => (steps.push(name), value);
  class Ordered {
    static before = step("static", 50);
    @Range(0, 10) static shared = step("shared", this.before);
    a = step("a", 1);
    @Range(0, step("bound", 10)) b = step("b", this.a + 50);
    @Range(0, 5) accessor c = step("c", this.b);
    d = step("d", this.c);
  }
  assert.equal(JSON.stringify(new Ordered()), '{"a":1,"b":10,"d":5}');
  assert.deepEqual([steps, Ordered.shared], [["bound", "static", "shared", "a", "b", "c", "d"], 10]);
  class Strict {
    @Range(0, 1, { mode: "throw" }) accessor value = Number("2");
  }
  assert.equal(refusal(() => new Strict()).value, 2);
});

test("a static initialiser can already use the class", () => {
  class Colour {
    static white = new Colour(999);
    @Range(0, 255) red!: number;
    constructor(red: number) {
      this.red = red;
    }
  }
  assert.deepEqual({ ...Colour.white }, { red: 255 });
});

test("members without semicolons stay apart", () => {
  // prettier-ignore
  class Terse {
    a = 1
    @Range.param("by", 0, 1) *steps(by: number) { yield by }
    b = 2
    @Range(0, 1) c = 1
    d = 3
  }
  assert.deepEqual([{ ...new Terse() }, [...new Terse().steps(9)]], [{ a: 1, b: 2, c: 1, d: 3 }, [1]]);
});

test("a subclass inherits the guard, and its own @Range replaces it", () => {
  class Base {
    @Range(0, 10) x = 1;
    @Range(0, 10) y = 1;
    @Range(0, 10) z = 1;
    @Range(0, 10) accessor fast = 1;
    @Range(0, 10) accessor relayed = 1;
    @Range(0, 10) static shared = 1;
    @Range(0, 10) static accessor sharedFast = 1;
  }
  class Derived extends Base {
    @Range(-5, 50) override x = 20;
    declare y: number;
    @Range(0, 10, { mode: "validate" }) override z = 20;
    @Range(-5, 50) override accessor fast = 20;
    override get relayed() {
      return super.relayed;
    }
    override set relayed(value) {
      super.relayed = value * 2;
    }
  }
  const derived = new Derived();
  assert.equal(JSON.stringify(derived), '{"x":20,"y":1,"z":20}');
  assert.deepEqual(
    (["x", "y", "z", "fast", "relayed"] as const).map((member) => write(derived, member, 99)),
    [50, 10, 99, 50, 10],
  );
  assert.deepEqual(
    { ...Object.assign(Object.create(Derived.prototype), { x: 99, y: 99, z: 99 }) },
    { x: 50, y: 10, z: 99 },
  );
  assert.equal(write(new Base(), "x", 99), 10);
  assert.deepEqual([write(Derived, "shared", 99), Base.shared, write(Derived, "sharedFast", 99)], [10, 1, 10]);
});

test("redeclaring without an initialiser replaces the rule too", () => {
  class Base {
    @Range(0, 10) x?: number = 1;
  }
  class Derived extends Base {
    // @ts-ignore: under define semantics the compiler warns that this resets the value
    @Range(0, 50) override x?: number;
  }
  assert.deepEqual([new Derived().x, write(new Derived(), "x", 99)], [definesFields ? undefined : 1, 50]);
});

test("an accessor that the constructor sets reads as undefined until it is set", () => {
  const seen: unknown[] = [];
  const look = (point: { y: number }) => seen.push(point.y);
  class Point {
    @Range(1, 10) accessor x: number;
    @Range(1, 10) accessor y!: number;
    constructor(x: number, way?: string) {
      this.x = x;
      if (way === "return") return;
      if (way === "look") look(this);
      this.y = x;
    }
  }
  class Branch {
    @Range(1, 10) accessor y!: number;
    constructor(y?: number) {
      if (y !== undefined) this.y = y;
    }
  }
  class Adds {
    @Range(1, 10) accessor y: number;
    constructor() {
      this.y = look(this);
    }
  }
  class Tracked extends Point {
    override get x() {
      return super.x;
    }
    override set x(value: number) {
      seen.push(super.x);
      super.x = value;
    }
  }
  const made = [new Point(99, "return"), new Point(99, "look"), new Branch(), new Adds(), new Tracked(5)];
  assert.deepEqual(seen, [undefined, undefined, undefined]);
  assert.deepEqual(
    made.map(({ y }) => y),
    [undefined, 10, undefined, 2, 5],
  );
});
