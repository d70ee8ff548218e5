import assert from "node:assert/strict";
import { test } from "node:test";
import { Range, RangeViolationError } from "range-weaver";
import { refusal, write } from "./support.js";

@Range.param("size", 1, 8)
class Mixer {
  static made = 0;
  static {
    this.made = this.made + 1;
  }
  size: number;
  constructor(size: number) {
    this.size = size;
  }

  @Range.param("left", 0, 1)
  @Range.param("right", 0, 1, { mode: "throw" })
  pan(left: number, right = left / 1000) {
    return [left, right];
  }

  @Range.param("min", 0, (self) => self.size)
  @Range.param("item", { min: 0, max: Number("9") }, { each: true })
  named(min: number, ...item: number[]) {
    return [min, ...item];
  }

  @Range.param("width", 0, 5)
  static destructured({ box: { width = 99 } }: { box: { width?: number } }) {
    return width;
  }

  overloaded(value: number): number;
  overloaded(value: number, unit: string): string;
  @Range.param("value", 0, 1)
  @Range.returns(null, null, { required: true })
  overloaded(value: number, unit?: string): unknown {
    return unit ? value + unit : value;
  }

  @Range.param("raw", null, 1000)
  @Range.returns(0, 100)
  gain(raw: number) {
    const inner = () => {
      return 5000;
    };
    if (raw < 0) return raw;
    for (const step of [1, 2]) if (raw === step) return (inner(), step * 70);
    return raw + inner() / 1000;
  }

  @Range.returns(0, 1, { mode: "throw" })
  careful(log: string[]) {
    try {
      return 5;
    } catch {
      return 0;
    } finally {
      log.push("finally");
    }
  }

  @Range.returns(0, 1, { required: true }) forgetful(give: boolean): number | undefined {
    if (give) return 1;
  }

  @Range.param("raw", 0, null, { mode: "throw" })
  @Range.returns(0, (self) => self.size)
  async later(raw: number) {
    if (raw === 0) return Promise.resolve(500);
    return (await Promise.resolve(raw)) + 1;
  }

  @Range.returns(0, 100) get peak() {
    return 400;
  }
}

test("parameters are checked on entry, after their default", () => {
  const mixer = new Mixer(99);
  assert.deepEqual([mixer.size, Mixer.made, mixer.pan(7), mixer.named(50, -1, 50)], [8, 1, [1, 0.007], [8, 0, 9]]);
  assert.deepEqual([Mixer.destructured({ box: {} }), mixer.overloaded(9), mixer.overloaded(9, "m")], [5, 1, "1m"]);
  const { member, parameter, message, error } = refusal(() => mixer.pan(2000));
  assert.deepEqual([member, parameter, message], ["pan", "right", "right must be between 0 and 1"]);
  assert.equal(error.message, "Mixer.pan(right) must be between 0 and 1, got 2");
});

test("every way out of a method is checked", () => {
  const mixer = new Mixer(1);
  assert.deepEqual(
    [-4, 1, 2, 3, 5000].map((raw) => mixer.gain(raw)),
    [0, 70, 100, 8, 100],
  );
  assert.deepEqual(
    [mixer.peak, mixer.forgetful(true), refusal(() => mixer.forgetful(false)).reason],
    [100, 1, "required"],
  );
  const log: string[] = [];
  assert.equal(refusal(() => mixer.careful(log)).error.message, "Mixer.careful result must be between 0 and 1, got 5");
  assert.deepEqual(log, ["finally"]);
});

test("an async method checks the awaited result, and rejects", async () => {
  const mixer = new Mixer(5);
  assert.deepEqual([await mixer.later(0), await mixer.later(1), await mixer.later(9)], [5, 2, 5]);
  await assert.rejects(mixer.later(-1), RangeViolationError);
});

test("methods keep their name and length", () => {
  const { pan, gain, later } = Mixer.prototype;
  assert.deepEqual(
    [pan, gain, later, Mixer].map(({ name, length }) => `${name}/${length}`),
    ["pan/1", "gain/1", "later/1", "Mixer/1"],
  );
});

test("a parameter property is guarded from then on, in its place", () => {
  let reports = 0;
  @Range.param("y", 0, 10, { onViolation: () => reports++ })
  class Point {
    label = "point";
    given: number;
    constructor(
      public x: number,
      readonly y: number,
      private z = 3,
    ) {
      this.given = y;
    }
  }
  const point = new Point(99, 99);
  assert.equal(JSON.stringify(point), '{"x":99,"y":10,"z":3,"label":"point","given":10}');
  assert.deepEqual([reports, write(point, "y", -1)], [1, 0]);
});

test("a base class never sees an unchecked argument", () => {
  class Base {
    limit = 4;
    constructor(public seen: number[]) {}
  }
  @Range.param("plain", 0, 1)
  @Range.param("kept", 0, 2)
  @Range.param("late", 0, (self) => self.limit)
  class Derived extends Base {
    after: number;
    constructor(
      plain: number,
      public kept: number,
      late: number,
    ) {
      super([plain, kept]);
      this.after = late;
    }
  }
  const derived = new Derived(9, 9, 9);
  assert.deepEqual({ ...derived }, { seen: [1, 2], limit: 4, kept: 2, after: 4 });
  assert.equal(write(derived, "kept", 9), 2);
});

test("an initialiser sees a parameter property exactly when a plain one would", () => {
  class Base {
    @Range(0, 1) guarded = 1;
  }
  class Guarded extends Base {
    @Range(0, 10) override guarded: number = Reflect.get(this, "given") ?? 3;
    constructor(public given: number) {
      super();
    }
  }
  class Plain {
    plain: number = Reflect.get(this, "given") ?? 3;
    constructor(public given: number) {}
  }
  assert.equal(new Guarded(7).guarded, new Plain(7).plain);
});

test("a return that is cancelled leaves no result behind", () => {
  const fail = (): never => assert.fail("closing failed");
  const failsToClose: Iterable<number> = {
    [Symbol.iterator]: () => ({ next: () => ({ done: false, value: 50 }), return: fail }),
  };
  class Sensor {
    @Range.returns(0, 100) thrown(): number | undefined {
      try {
        try {
          return 50;
        } finally {
          fail();
        }
      } catch {
        // The reading is lost.
      }
    }
    @Range.returns(0, 100) jumped(cancels: boolean): number | undefined {
      attempt: try {
        return 500;
      } finally {
        // eslint-disable-next-line no-unsafe-finally -- the very thing under test
        if (cancels) break attempt;
      }
    }
    @Range.returns(0, 100) iterated(): number | undefined {
      try {
        for (const reading of failsToClose) return reading;
      } catch {
        // Likewise.
      }
    }
  }
  const sensor = new Sensor();
  assert.deepEqual(
    [sensor.thrown(), sensor.jumped(true), sensor.jumped(false), sensor.iterated()],
    [undefined, undefined, 100, undefined],
  );
});

test("a promise from a method that is not async is checked when it settles", async () => {
  const load = async (score: number) => score;
  class Service {
    limit = 100;
    @Range.returns(0, (self) => self.limit) score() {
      return load(500);
    }
    @Range.returns(0, 100) cached(isCached: boolean): number | Promise<number> {
      return isCached ? 500 : load(-5);
    }
    @Range.returns(0, 100, { mode: "throw" }) get strict() {
      return load(500);
    }
  }
  const service = new Service();
  assert.deepEqual([await service.score(), service.cached(true), await service.cached(false)], [100, 100, 0]);
  await assert.rejects(service.strict, RangeViolationError);
});

test("a bound from a static getter or method is ready for the class's own instances", () => {
  class Money {
    static SCALE = 10;
    static get MAX() {
      return this.SCALE * 10;
    }
    static LOWEST: number;
    static {
      this.LOWEST = 5;
    }
    static min() {
      return Money.LOWEST;
    }
    static of(cents: number) {
      return Object.assign(new this(), { cents });
    }
    static readonly RICH = Money.of(500);
    static readonly ZERO = new Money();
    // @ts-ignore: with standard decorators, TypeScript takes this for a use before the declaration
    @Range(Money.min(), Money.MAX) cents: number = Number("0");
  }
  assert.deepEqual([Money.ZERO.cents, Money.RICH.cents], [5, 100]);
});
