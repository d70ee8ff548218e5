import { createRequire } from "node:module";
import { defineRange, RangeViolationError, rangesOf, validate, assign } from "range-weaver";
import { createLimits } from "range-weaver/limits";
import * as runtime from "range-weaver/runtime";
import { describe, expect, test, vi } from "vitest";
import { BUILDERS, compile } from "../support/compile.js";

const require = createRequire(import.meta.url);

/** Compiles a file that imports its ranges, so that the build cannot see into them. */
function withRanges(ranges, source, options) {
  const header = `import { Range } from "range-weaver"; import { ${Object.keys(ranges)} } from "./ranges";`;
  const { js, errors } = compile(header + source, { isolated: true, module: "commonjs", ...options });
  expect(errors).toEqual([]);
  const exports = {};
  new Function("exports", "require", js)(exports, (name) => (name === "./ranges" ? ranges : require(name)));
  return exports;
}

const Percent = defineRange(0, 100, { integer: true });
const Port = defineRange(1, 65535, { integer: true, mode: "throw" });

describe("as a value", () => {
  test("its functions work detached, and ignore the mode", () => {
    expect([-5, 12.5, -0.2, 250, Infinity].map(Percent.clamp)).toEqual([0, 13, 0, 100, 100]);
    expect([0, 1.4, 1e6].map(Port.clamp)).toEqual([1, 1, 65535]);
    expect([50, 101, 1.5, NaN, "5", 5n, null, undefined, [5]].filter(Percent.includes)).toEqual([50]);
    expect([7, 8].map(Percent.assert)).toEqual([7, 8]);
    expect([7, 101].map(Percent.check)).toEqual([
      null,
      {
        member: "value",
        mode: "clamp",
        reason: "above",
        value: 101,
        min: 0,
        max: 100,
        nearest: 100,
        message: "value must be between 0 and 100",
      },
    ]);
    for (const value of [NaN, "5", null, undefined]) expect(() => Percent.clamp(value)).toThrow(RangeViolationError);
    expect([Object.isFrozen(Percent), Percent.min, defineRange(0, null).max]).toEqual([true, 0, null]);
  });

  test("a message names the given name, else the label", () => {
    const Volume = defineRange(0, 11, { label: "Volume" });
    expect(() => Volume.assert(12)).toThrow(/^Volume must be between 0 and 11, got 12$/);
    expect(() => Volume.assert(12, "gain")).toThrow(/^gain must be between 0 and 11, got 12$/);
    expect(() => Volume.clamp(NaN)).toThrow(/^Volume must be a number between 0 and 11, got NaN$/);
    expect(Volume["~standard"].validate(12)).toEqual({ issues: [{ message: "Volume must be between 0 and 11" }] });
    expect(Volume["~standard"].validate(3)).toEqual({ value: 3 });
  });

  test("assert and clamp call onViolation, and the rest do not", () => {
    const onViolation = vi.fn();
    const range = defineRange(0, 1, { mode: "warn", onViolation });
    expect([range.includes(2), range.check(2).reason, range.clamp(2)]).toEqual([false, "above", 1]);
    expect(() => range.assert(3)).toThrow(RangeViolationError);
    expect(onViolation.mock.calls.map(([{ value }]) => value)).toEqual([2, 3]);
  });

  test("an exclusive bound has a nearest value only with a step", () => {
    const Share = defineRange(0, 1, { exclusiveMin: true });
    expect([0, Number.MIN_VALUE, 1].map(Share.includes)).toEqual([false, true, true]);
    expect([Share.clamp(2), defineRange(0, 9, { exclusiveMin: true, integer: true }).clamp(0)]).toEqual([1, 1]);
    expect(() => Share.clamp(0)).toThrow(RangeViolationError);
    expect(defineRange(0, Infinity, { exclusiveMax: true }).includes(Infinity)).toBe(false);
  });

  test("bounds that change are read at each use", () => {
    const [object, limits] = [{ min: 0, max: 5 }, createLimits({ load: () => ({}) })];
    limits.set("stock", { min: "0", max: "5" });
    const ranges = [defineRange(object), defineRange(0, () => object.max), defineRange(limits.of("stock"))];
    expect(ranges.map((range) => range.clamp(9))).toEqual([5, 5, 5]);
    object.max = 7;
    limits.set("stock", { min: "0", max: "7" });
    expect(ranges.flatMap((range) => [range.clamp(9), range.max])).toEqual(Array(6).fill(7));
    object.max = -1;
    expect(() => ranges[1].includes(0)).toThrow("no value fits between min 0 and max -1");
  });

  test.each([{ exclusiveMax: true }, { exclusiveMax: true, mode: "throw" }, { wrap: true }])(
    "an empty list has no index, whatever the mode (%o)",
    (options) => {
      for (const Index of [defineRange(0, () => 0, options), defineRange({ min: 0, max: 0 }, options)]) {
        expect([Index.max, Index.includes(0), Index.check(0).reason]).toEqual([0, false, "above"]);
        expect(() => Index.assert(0)).toThrow(RangeViolationError);
        expect(() => Index.clamp(0)).toThrow("no value fits between min 0 and max 0");
      }
    },
  );

  test("a date bound is never handed out", () => {
    const start = new Date("2030-01-01");
    const Season = defineRange(start, null);
    for (const date of [start, Season.min, Season.clamp(new Date(0))]) date.setTime(0);
    expect(Season.min).toEqual(new Date("2030-01-01"));
  });

  test("a range of a range keeps its options", () => {
    expect(() => defineRange(Percent, { label: "Load" }).assert(1.5)).toThrow(/^Load must be a whole number/);
  });

  test.each([
    [[10, 0], "no value fits"],
    [[0.2, 0.8, { integer: true }], "no value fits"],
    [[0], "max is undefined"],
    [[0, { integer: true }], "needs a min or a max"],
    [[NaN, 1], "min must be"],
    [[0, 1n], "max must be"],
    [[0, (self) => self.max], "no self"],
    [[0, 1, { intger: true }], "intger"],
    [[0, 1, { toString: true }], "toString"],
    [[0, 1, { integer: "yes" }], "integer"],
    [[0, 1, { step: 0 }], "step"],
    [[0, 1, { mode: "wrap" }], "mode"],
    [[0, 1, { each: true }], "at the member"],
    [[0, 1, { mode: "validate" }], "at the member"],
    [[0, 1, { stepBase: 1 }], "Add step"],
    [[0, null, { wrap: true }], "two finite bounds"],
    [[0, 10, { wrap: true, step: 3 }], "multiple of 3"],
    [[0, 10, { wrap: true, mode: "throw" }], 'needs mode "clamp"'],
    [[0, 10, { length: true, integer: true }], "does not go with"],
    [["a", "b", { length: true }], "valid number"],
    [["a", "b", { integer: true }], "integer and step are for numbers, not for a string"],
    [[new Date(0), null, { step: 1 }], "not for a Date"],
    [[null, -1, { length: true }], "no value fits between min 0 and max -1"],
    [[{ min: 5, max: 1 }], "no value fits between min 5 and max 1"],
    [[{ min: NaN, max: 1 }], "min must be"],
    [[0, 1, "throw"], 'options must be an object, got "throw"'],
    [[{ min: 1, max: 9, integer: true }], "Write defineRange(bounds, { integer: ... })"],
    [[{ min: 1, max: 9, integer: true, mode: "throw" }, { integer: true }], "mode would be ignored"],
    [[{ min: 0, maximum: 9 }], "maximum would be ignored. Rename it to max"],
    [[{ Min: 0, max: 9 }], "Min would be ignored. Rename it to min"],
  ])("%o throws at once", (given, message) => {
    expect(() => defineRange(...given)).toThrow(message);
    expect(() => defineRange(...given)).not.toThrow(RangeViolationError);
  });

  test("a bounds object may have other keys, and options that the call gives too", () => {
    const row = { id: 7, label: "Stock", min: 0, max: 10, maximum: 99, step: 5, required: false, length: 3 };
    expect([7, 50].map(defineRange(row, { step: row.step }).clamp)).toEqual([5, 10]);
    expect(defineRange(row, { step: 1 }).clamp(7)).toBe(7);
  });
});

describe("on a member", () => {
  test.each(BUILDERS)("an imported range brings its options, and those at the member win (%s)", (builder) => {
    const Code = defineRange(2, 4, { length: true, mode: "throw" });
    const { Server } = withRanges(
      { Percent, Port, Code },
      `export class Server {
        @Range(Percent) load = 5;
        @Range(Percent, { integer: false }) accessor share = 5;
        @Range(Port) port?: number = 80;
        @Range(Port, { mode: "clamp", required: true }) spare = 81;
        @Range(Port, { exclusiveMin: true }) high = 81;
        @Range(Percent, { each: true }) loads: number[] = [];
        @Range(Code) code = "ab";
        @Range(Code) pair: string[] = ["a", "b"];
        @Range.param("port", Port) listen(port: number) { return port; }
        @Range.returns(Percent) twice(value: number) { return value * 2; }
      }`,
      { builder },
    );
    const given = { load: 12.5, share: 12.5, port: null, spare: 1e6, loads: Object.freeze([1.5, null, 101]) };
    const server = Object.assign(new Server(), given);
    expect([server.load, server.share, server.port, server.spare]).toEqual([13, 12.5, null, 65535]);
    expect([server.loads, server.twice(70), server.listen(8)]).toEqual([[2, null, 100], 100, 8]);
    const refused = { port: 1.5, spare: null, high: 1, loads: 5, code: "a", pair: "ab", load: "5" };
    for (const [member, value] of Object.entries(refused))
      expect(() => (server[member] = value), member).toThrow(RangeViolationError);
    expect(() => server.listen(0)).toThrow("Server.listen(port) must be between 1 and 65535, got 0");
    expect(rangesOf(Server).port).toMatchObject({ min: 1, max: 65535, integer: true, mode: "throw" });
  });

  test("a range in warn mode reports once, also where a clamp is checked twice", () => {
    const onViolation = vi.fn();
    const { Sub } = withRanges(
      { Soft: defineRange(0, 1, { mode: "warn", onViolation }) },
      `const same = (value) => value, wrapped = (method) => function () { return method.call(this); };
      @Range.param("given", Soft)
      export class Sub extends Object {
        @Range(Soft) @same accessor kept = 0;
        constructor(public given: number) { super(); }
        @Range.returns(Soft) @wrapped result() { return 4; }
      }`,
    );
    const sub = Object.assign(new Sub(2), { kept: 3 });
    expect([sub.given, sub.kept, sub.result()]).toEqual([2, 3, 4]);
    expect(onViolation.mock.calls.map(([{ value }]) => value)).toEqual([2, 3, 4]);
  });

  test("for length, a type that the initialiser asserts is the written type", () => {
    const { A } = withRanges(
      { Short: defineRange(1, 2, { length: true, mode: "throw" }) },
      `type Either = string | string[];
      export class A {
        @Range(Short) text = "a" as string | string[];
        @Range(1, 2, { length: true, mode: "throw" }) list = ["a"] as Either;
        @Range(Short) fixed = ["a"] as const;
      }`,
    );
    expect(Object.assign(new A(), { text: ["a", "b"], list: "ab" })).toMatchObject({ text: ["a", "b"], list: "ab" });
    expect(() => (new A().fixed = "a")).toThrow("must be an array");
  });

  test("validate and assign see it beside members with literal bounds", () => {
    const { Server } = withRanges(
      { Port, Percent },
      "export class Server { @Range(0, 9) retries = 1; @Range(Port) port = 80; @Range(Percent) load = 1 }",
    );
    expect(validate(Server, { port: 1.5, load: 101 }).map(({ reason }) => reason)).toEqual(["integer", "above"]);
    expect(assign(new Server(), { port: 443, load: 101 })).toMatchObject({ port: 443, load: 100 });
  });

  test.each([
    ["@Range(Share) x = 1", "mode"],
    ["@Range(Name) x = 'ab'", "mode"],
    ['@Range(Name, { mode: "throw" }) x = 1', "a number has no length"],
    ['@Range(Hue, { mode: "throw" }) x = 1', 'needs mode "clamp"'],
    ["@Range(Hue) x: number[] = []", "each"],
    ["@Range(Hue) x?: Date", "A.x"],
    ["@Range(PLAIN, { exclusiveMin: true }) x = 1", "mode"],
    ["@Range({ ...Hue }) x = 1", "wrap would be lost"],
  ])("%s throws when the class is defined", (member, message) => {
    const ranges = {
      Share: defineRange(0, 1, { exclusiveMin: true }),
      Name: defineRange(1, 9, { length: true }),
      Hue: defineRange(0, 360, { wrap: true }),
      PLAIN: { min: 0, max: 5 },
    };
    expect(() => withRanges(ranges, `class A { ${member} }`)).toThrow(message);
  });

  test("a range of this file is inlined, and its expressions are evaluated once", () => {
    const source = `import { defineRange } from "range-weaver";
      export const heard = [];
      const Level = defineRange({ min: 0, max: 10 }, { integer: true });
      const Gain = defineRange(0, () => limit.max, { onViolation: (heard.push("made"), ({ member }) => heard.push(member)) });
      const Late = defineRange(0, highest, { mode: "throw" });
      export class Amp { @Range(Level) level = 1; @Range(Gain) gain = 1; @Range(Late) late = 1; }`;
    const { Amp, heard } = withRanges({ limit: { max: 3 }, highest: () => 4 }, source);
    expect({ ...Object.assign(new Amp(), { level: 12, gain: 12 }) }).toEqual({ level: 10, gain: 3, late: 1 });
    expect(heard).toEqual(["made", "gain"]);
    expect(() => (new Amp().late = 5)).toThrow("between 0 and 4");
    expect(compile(`import { Range } from "range-weaver";${source}`, { isolated: true }).js).toContain("value > 10");
  });

  test("the rules of 0.1 and 0.2 take a range only if they lose none of its options", () => {
    const makers = [
      (bounds) => runtime.rule({ path: "A.x", member: "x", kind: "number", mode: "clamp", bounds }),
      (bounds) => runtime.checkedObject(runtime.basicRule("A.x", { bounds })),
      (bounds) => runtime.fullRule("A.x", { bounds, label: "X" }),
    ];
    for (const make of makers) {
      expect(() => make(Percent)).toThrow("A.x: integer would be lost");
      expect(make(defineRange(1, 2)).bounds).toMatchObject({ min: 1, max: 2 });
    }
  });
});
