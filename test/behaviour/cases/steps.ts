import assert from "node:assert/strict";
import { test } from "node:test";
import { check, Range } from "range-weaver";
import { refusal, throwsBadBounds, write } from "./support.js";

const CENT = 0.01;
const unseen = <Value>(value: Value) => value;

class Offer {
  ceiling = 1;
  @Range(0, 100_000, { step: CENT, mode: "throw" }) price = 0;
  @Range(0.05, 0.95, { step: 0.1 }) accessor volume = 0.5;
  @Range(-1, (self) => self.ceiling, { step: 0.25 }) trim = 0;
  @Range(0, null, { step: 0.4, integer: true }) pairs = 0;
  @Range(1n, 99n, { step: 5 }) crates = 5n;
  @Range(null, null, { step: 3 }) thirds = 0;
  @Range(0, 1, { step: 0.5, each: true }) halves: number[] = [];

  @Range.param("amount", 0, 10, { step: 0.05 })
  pay(amount: number) {
    return amount;
  }
}

test("step is judged in decimal", () => {
  const offer = new Offer();
  for (const price of [0.07, 0.29, 1.1, 19.99, 99_999.99]) assert.equal(write(offer, "price", price), price);
  const { reason, step, nearest, message } = refusal(() => (offer.price = 1.001));
  assert.deepEqual(
    { reason, step, nearest, message },
    { reason: "integer", step: 0.01, nearest: 1, message: "price must be a multiple of 0.01 between 0 and 100000" },
  );
  assert.equal(check(Offer, "price", 0.1 + 0.2)?.reason, "integer");
});

test("a clamp stores the nearest multiple in range, as a person would write it", () => {
  const offer = new Offer();
  const stored = [0.1 + 0.2, 0.68, 0.35, 0.06, 7, -1].map((volume) => write(offer, "volume", volume));
  assert.deepEqual(stored, [0.3, 0.7, 0.4, 0.1, 0.9, 0.1]);
  assert.deepEqual([offer.pay(1.234), write(offer, "halves", [0.2, 0.3, 9])], [1.25, [0, 0.5, 1]]);
  assert.equal(write(offer, "trim", -0.1), 0);
});

test("step under a changing bound", () => {
  const offer = new Offer();
  offer.ceiling = 0.6;
  assert.equal(write(offer, "trim", 5), 0.5);
  class Narrow {
    @Range(0.1, () => 0.2, { step: 0.25 }) gap?: number;
  }
  throwsBadBounds(() => (new Narrow().gap = 0.15), /Narrow\.gap: no value fits/);
});

test("step with integer, and on a bigint", () => {
  const offer = new Offer();
  assert.deepEqual([write(offer, "pairs", 0.8), write(offer, "pairs", 3), write(offer, "pairs", 4)], [0, 4, 4]);
  assert.deepEqual(
    [0n, 12n, 13n, 99n].map((crates) => write(offer, "crates", crates)),
    [5n, 10n, 15n, 95n],
  );
});

test("a number too large to come to rest on a multiple is refused", () => {
  const offer = new Offer();
  assert.equal(refusal(() => (offer.thirds = 1e20)).reason, "integer");
  assert.deepEqual([write(offer, "thirds", 3e20), write(offer, "thirds", Infinity)], [3e20, Infinity]);
});

test("integer takes its kind from bounds that only the run time knows", () => {
  class Counts {
    @Range(unseen(0n), unseen(9n), { integer: true }) big = unseen(1n);
    @Range(unseen(0), unseen(9), { integer: true }) small = unseen(1);
  }
  const counts = new Counts();
  assert.deepEqual([write(counts, "big", 99n), write(counts, "small", 2.6)], [9n, 3]);
  assert.equal(refusal(() => write(counts, "big", 1)).reason, "type");
});
