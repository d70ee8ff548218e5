// needs: standard
import assert from "node:assert/strict";
import { test } from "node:test";
import { inspect } from "node:util";
import { Range } from "range-weaver";

class Gauge {
  @Range(0, 10) level = 5;
}
const other = Object.assign(new Gauge(), { level: 6 });

test("node:util and node:assert", () => {
  class Tag extends Gauge {
    #id = 7;
    get [Symbol.toStringTag]() {
      return `tag ${this.#id}`;
    }
  }
  assert.equal(inspect([new Gauge(), new Tag()]), "[ Gauge { level: 5 }, Tag [tag 7] { level: 5 } ]");
  assert.throws(
    () => assert.deepEqual(new Gauge(), other),
    /\+ +level: \[Getter\/Setter: 5\]\n- +level: \[Getter\/Setter: 6\]/,
  );
});
