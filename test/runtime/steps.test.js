import { Decimal } from "decimal.js";
import fc from "fast-check";
import { check } from "range-weaver";
import { expect, test } from "vitest";
import { load } from "../support/compile.js";

const STEPS = [0.01, 0.05, 0.3, 2.5, 7, 1000, 1e-7, 1e-25, 0.123456789012345];
const { Price, ...steps } = load(`import { Range } from "range-weaver";
  export class Price { @Range(0, 100_000, { step: 0.01, mode: "throw" }) accessor amount = 0; }
  ${STEPS.map((step, index) => `export class Step${index} { @Range(null, null, { step: ${step} }) x = 0; }`).join("\n")}`);

test("every price from 0.00 to 100,000.00 passes a step of 0.01, and none with a third decimal", () => {
  const price = new Price();
  let thirdDecimalsPassed = 0;
  // Division rounds correctly, so it gives the number that the decimal text would.
  for (let cents = 0; cents <= 10_000_000; cents++) price.amount = cents / 100;
  for (let mills = 1; mills < 100_000_000; mills += 9973)
    if (mills % 10 !== 0 && !check(price, "amount", mills / 1000)) thirdDecimalsPassed++;
  expect([price.amount, thirdDecimalsPassed]).toEqual([100_000, 0]);
});

test("decimal.js gives the same verdict and the same nearest multiple", () => {
  const Exact = Decimal.clone({ precision: 400 });
  const multiples = fc.tuple(fc.integer(), fc.integer({ min: -12, max: 20 })).map(([n, e]) => Number(`${n}e${e}`));
  const values = fc.oneof(multiples, fc.double({ noNaN: true, min: -1e30, max: 1e30 }));
  const property = fc.property(fc.nat(STEPS.length - 1), values, (index, value) => {
    const isMultiple = (number) => new Exact(number).mod(STEPS[index]).isZero();
    const violation = check(steps[`Step${index}`], "x", value);
    expect(violation === null).toBe(isMultiple(value));
    const nearest = new Exact(value).toNearest(STEPS[index], Exact.ROUND_HALF_CEIL).toNumber() + 0;
    if (violation) expect(violation.nearest).toBe(isMultiple(nearest) ? nearest : undefined);
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});
