import assert from "node:assert/strict";
import { test } from "node:test";
import { Range, rangesOf, type Bounds } from "range-weaver";
import { refusal, throwsBadBounds, write } from "./support.js";

test("an arrow function is read on every write, and not for a missing value", () => {
  let reads = 0;
  class Room {
    capacity: number | null | undefined = 4;
    @Range(0, (self) => (reads++, self.capacity)) guests: number | null = 0;
  }
  const room = new Room();
  assert.equal(write(room, "guests", 9), 4);
  room.capacity = 2;
  assert.equal(room.guests, 4);
  assert.equal(write(room, "guests", 9), 2);
  for (const open of [null, undefined]) {
    room.capacity = open;
    assert.equal(write(room, "guests", 9), 9);
  }
  room.guests = null;
  assert.equal(reads, 5);
});

test("a bounds object is taken once and read on every write", () => {
  let limit: { min?: number | null; max?: number | null } = { min: 0, max: 100 };
  class Air {
    @Range(limit) humidity = 50;
    @Range({ max: 5 }) written = 0;
  }
  const [air, first] = [new Air(), limit];
  limit = { max: 1 };
  first.max = 60;
  assert.equal(write(air, "humidity", 80), 60);
  delete first.min;
  assert.deepEqual([write(air, "humidity", -80), write(air, "written", -80), write(air, "written", 6)], [-80, -80, 5]);
  for (const bad of [{}, undefined, 5]) {
    throwsBadBounds(() => {
      class Bad {
        @Range(bad as Bounds) value = 1;
      }
      return Bad;
    }, /Bad\.value: a bounds object needs a min or a max/);
  }
});

test("bad bounds name the member and leave the old value, in every mode", () => {
  const limit: Record<string, unknown> = { min: 0, max: 10 };
  class Tank {
    @Range(limit as Bounds) clamps = 1;
    @Range(limit as Bounds, { mode: "throw" }) throws = 1;
    @Range(limit as Bounds, { mode: "warn" }) warns = 1;
    @Range(limit as Bounds, { integer: true }) whole = 1;
  }
  const tank = new Tank();
  for (const bad of [
    { min: 11, max: 10 },
    { min: NaN, max: null },
    { min: null, max: "100" },
    { min: 0n, max: 10 },
  ]) {
    Object.assign(limit, bad);
    for (const member of ["clamps", "throws", "warns"] as const)
      throwsBadBounds(() => (tank[member] = 5), new RegExp(`Tank.${member}:`));
  }
  Object.assign(limit, { min: 0.2, max: 0.8 });
  throwsBadBounds(() => (tank.whole = 5), /Tank.whole: no value fits/);
  assert.deepEqual({ ...tank }, { clamps: 1, throws: 1, warns: 1, whole: 1 });
});

test("a guarded member that is declared later reads as undefined", () => {
  const seen: unknown[] = [];
  class Pair {
    @Range(0, (self) => (seen.push(self.end, self.last), self.end), { mode: "throw" }) accessor start: number = 1;
    @Range((self) => self.start, 9, { mode: "throw" }) accessor end: number = 2;
    @Range(0, 9) last: number = 3;
  }
  const pair = new Pair();
  assert.deepEqual(seen, [undefined, undefined]);
  assert.equal(refusal(() => (pair.start = 3)).max, 2);
  assert.equal(refusal(() => (pair.end = 0)).min, 1);
});

test("the clock as a bound", () => {
  class Log {
    @Range(null, () => new Date(), { mode: "throw" }) written?: Date;
  }
  const log = new Log();
  log.written = new Date();
  assert.equal(refusal(() => (log.written = new Date(Date.now() + 60_000))).reason, "above");
});

test("a bound may name its own class", () => {
  class Volume {
    @Range(0, () => Volume.loudest) level = 0;
    @Range(0, (self) => self.loudest) static quietest: number = 0;
    static loudest = 11;
  }
  assert.deepEqual([write(new Volume(), "level", 99), write(Volume, "quietest", 99)], [11, 11]);
});

test("a bound gets the instance however it asks for it", () => {
  class Room {
    capacity = 4;
    @Range(0, function (this: Room) {
      return this.capacity;
    })
    guests = 0;
    @Range(0, (...given: Room[]) => given[0].capacity) accessor chairs = 0;
  }
  const room = new Room();
  assert.deepEqual([write(room, "guests", 99), write(room, "chairs", 99)], [4, 4]);
  assert.deepEqual(
    [rangesOf(room).guests?.max, rangesOf(Room).guests?.max, rangesOf(Room).chairs?.max],
    [4, undefined, undefined],
  );
});

test("a constructor parameter's bound sees a guarded parameter property", () => {
  @Range.param("size", 0, 9)
  @Range.param("used", 0, (self: Shelf) => self.size)
  class Shelf {
    declare kept: number;
    constructor(
      public size: number,
      used: number,
    ) {
      this.kept = used;
    }
  }
  assert.equal(new Shelf(3, 8).kept, 3);
});
