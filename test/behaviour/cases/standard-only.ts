// needs: standard
import assert from "node:assert/strict";
import { test } from "node:test";
import { assign, check, Range, validate } from "range-weaver";
import { refusal, write } from "./support.js";

test("private names", () => {
  class Safe {
    @Range(0, 10) #secret = 1;
    @Range(0, 10) accessor #fast = 1;
    @Range(0, 10) static #shared = 1;
    @Range(0, 10) set #written(value: number) {
      this.#fast = value + this.#fast - 10;
    }
    add(more: number) {
      this.#written = more;
      return [(this.#secret += more), this.#secret, this.#fast++, (Safe.#shared = more), Safe.#shared, #secret in this];
    }
  }
  assert.deepEqual([new Safe().add(99), Object.keys(new Safe())], [[100, 10, 1, 99, 10, true], []]);
});

test("a bound may read private state, which only an instance can give", () => {
  class Tank {
    #capacity = 5;
    spare = 0;
    @Range(0, (self) => self.#capacity + self.spare, { mode: "throw" }) level: number = 1;
  }
  const tank = new Tank();
  assert.equal(refusal(() => (tank.level = 6)).max, 5);
  assert.deepEqual(
    [check(tank, "level", 6)?.reason, validate(tank, { level: 6, spare: 1 }), tank.spare],
    ["above", [], 0],
  );
  assert.deepEqual({ ...assign(tank, { level: 7, spare: 2 }) }, { spare: 2, level: 7 });
  assert.throws(() => validate(Tank, { level: 1 }), /Tank\.level has a bound that reads #private state/);
});

test("class expressions keep their names and their own bounds", () => {
  const Assigned = class {
    @Range(0, 1) level = 0;
  };
  const holder = {
    Property: class {
      @Range(0, 2) level = 0;
    },
  };
  const Own = class Inner {
    static max = 3;
    @Range(0, () => Inner.max) level = 0;
  };
  const mixin = (max: number) =>
    class extends Object {
      @Range(0, max) level = 0;
    };
  const classes = [Assigned, holder.Property, Own, mixin(4), mixin(5)];
  assert.deepEqual(
    classes.map((Each) => write(new Each(), "level", 9)),
    [1, 2, 3, 4, 5],
  );
  assert.deepEqual(
    classes.map((Each) => write(Object.create(Each.prototype), "level", 9)),
    [1, 2, 3, 4, 5],
  );
  // Compilers that lower a static block give the class a name of their own.
  assert.deepEqual(
    classes.slice(0, 3).map(({ name }) => name.replace(/^_|\d+$/g, "")),
    ["Assigned", "Property", "Inner"],
  );
  const instance = new (class {
    @Range(
      0,
      new (class {
        @Range(0, 6) limit = Number("9");
      })().limit,
    )
    level = Number("9");
  })();
  assert.equal(instance.level, 6);
});
