// needs: newest standard
import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { test } from "node:test";
import { Range } from "range-weaver";

const { expect } = createRequire(import.meta.url)("chai");

class Gauge {
  @Range(0, 10) level = 5;
}
const other = Object.assign(new Gauge(), { level: 6 });

test("Chai", () => {
  expect([new Gauge()]).to.deep.include(new Gauge());
  assert.throws(() => expect(new Gauge()).to.deep.equal(other), {
    message: "expected Gauge{ level: 5 } to deeply equal Gauge{ level: 6 }",
  });
});
