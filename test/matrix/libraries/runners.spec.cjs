// Run by Jest and by Vitest. Each must treat the woven class as it treats its twin without @Range.
/* global expect, test, jest, vi */
const woven = require("./woven.cjs");
const plain = require("./plain.cjs");

const mock = () => (typeof vi === "undefined" ? jest : vi).fn();

test.each([new woven.Gauge()])("a title shows %o", () => {
  expect(expect.getState().currentTestName).toContain("level: 5");
  expect(expect.getState().currentTestName).not.toContain("range-weaver");
});

test("a snapshot", () => {
  expect(new woven.Gauge()).toMatchInlineSnapshot(`
    Gauge {
      "level": 5,
      "name": "a",
    }
  `);
});

test("matchers pass", () => {
  const [gauge, spy] = [new woven.Gauge(), mock()];
  spy(gauge);
  expect(spy).toHaveBeenCalledWith(new woven.Gauge());
  expect([gauge]).toContain(gauge);
  expect(gauge).toEqual({ name: "a", level: 5 });
  expect(gauge).toStrictEqual(new woven.Gauge());
  expect(gauge).toMatchObject({ level: 5 });
  expect(Object.assign(gauge, { level: 99 })).toHaveProperty("level", 10);
});

test.each(["toBe", "toEqual", "toStrictEqual", "toMatchObject"])("%s fails with the same words", (matcher) => {
  function failure({ Gauge }) {
    try {
      expect(new Gauge())[matcher](Object.assign(new Gauge(), { level: 6 }));
    } catch (error) {
      return error.message;
    }
  }
  expect(failure(woven)).toContain("6");
  expect(failure(woven)).toBe(failure(plain));
});
