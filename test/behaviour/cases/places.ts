import assert from "node:assert/strict";
import { test } from "node:test";
import * as rw from "range-weaver";
import { Range as Within } from "range-weaver";
import Anonymous from "./default-export.js";
import { write } from "./support.js";

namespace Plant {
  export const MAX = 7;
}
const MAX = 99;
namespace Plant {
  export class Valve {
    @rw.Range(0, MAX) level = 5;
  }
}

test("an anonymous default export", () => {
  assert.deepEqual(
    [write(new Anonymous(), "level", 99), write(new Anonymous(), "fast", 99), Anonymous.name],
    [10, 10, "default"],
  );
});

test("in a namespace, a name means what it means there", () => {
  assert.deepEqual([write(new Plant.Valve(), "level", MAX), MAX], [7, 99]);
});

test("each call of a mixin has its own bounds", () => {
  function Limited<Base extends new (...parameters: any[]) => object>(base: Base, max: number) {
    class Mixed extends base {
      @Within(0, max) level = 1;
      @Within(0, max) accessor fast = 1;
    }
    return Mixed;
  }
  const [Low, High] = [Limited(class {}, 3), Limited(class {}, 8)];
  const stored = [new Low(), new High()].map((each) => [write(each, "level", 99), write(each, "fast", 99)]);
  assert.deepEqual(stored, [
    [3, 3],
    [8, 8],
  ]);
});

test("in a loop, a switch and a method", () => {
  const made: { level: number }[] = [];
  const maker = {
    limit: 4,
    make() {
      class Inner {
        @Within(0, this.limit) level = 1;
      }
      return new Inner();
    },
  };
  for (const max of [2, 3]) {
    switch (typeof max) {
      case "number":
        class Inner {
          @Within(0, max) level = 1;
        }
        made.push(new Inner());
    }
  }
  assert.deepEqual(
    [...made, maker.make()].map((each) => write(each, "level", 99)),
    [2, 3, 4],
  );
});

test("generated names never collide, and shadowed globals do no harm", () => {
  const [Object, Math, Symbol, Array, Date, Number, Infinity] = "shadows";
  const [rangeWeaver, levelRule, levelSlot, levelField, value, result] = [1, 2, 3, 4, 5, 6];
  class Crowded {
    #level = "mine";
    #levelInit = "mine too";
    @Within(0, rangeWeaver + levelRule + levelSlot + levelField, { integer: true }) level = value;
    @Within(0, 1 / 0, { each: true }) list = [1];
    @Within(new globalThis.Date(0), null) day?: globalThis.Date;
    @Within.returns(0, 10) read() {
      return result;
    }
    secrets() {
      return [this.#level, this.#levelInit];
    }
  }
  const crowded = new Crowded();
  assert.deepEqual(
    [crowded.level, write(crowded, "level", 2.6), write(crowded, "level", 99), crowded.read()],
    [5, 3, 10, 6],
  );
  assert.deepEqual(
    [write(crowded, "list", [-1]), write(crowded, "day", new globalThis.Date(-1))],
    [[0], new globalThis.Date(0)],
  );
  assert.deepEqual(
    [crowded.secrets(), Object + Math + Symbol + Array + Date + Number + Infinity],
    [["mine", "mine too"], "shadows"],
  );
});

test("the class keeps its name", () => {
  class Named {
    @Within(0, 1) level = 1;
  }
  assert.equal(Named.name, "Named");
});

test("the comparison stands in the setter itself", () => {
  class Tank {
    @Within(17, 7351) accessor litres = 20;
    @Within(17, 7351) depth = 20;
  }
  assert.match(String(globalThis.Object.getOwnPropertyDescriptor(Tank.prototype, "litres")?.set), /> ?7351/);
  assert.match(String(globalThis.Object.getOwnPropertyDescriptor(new Tank(), "depth")?.set), /> ?7351/);
});

test("an unwoven Range says how to set the build up", () => {
  const unwoven = Reflect.get(rw, "Range");
  for (const call of [unwoven, unwoven.param, unwoven.returns]) {
    assert.throws(() => Reflect.apply(call, undefined, []), /Vitest +range-weaver\/vite[^]*toolchains.md/);
  }
});
