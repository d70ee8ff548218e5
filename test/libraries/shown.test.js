// Loggers and test runners show a guarded object just as they show its twin without @Range.
import { format, inspect } from "node:util";
import * as chai from "chai";
import { describe, expect, test, vi } from "vitest";
import { load } from "../support/compile.js";

const SOURCE = `
  import { Range } from "range-weaver";
  export class Gauge { name = "a"; @Range(0, 10) level = 5; }
  export class Dial extends Gauge { @Range(0, 10) turns = 1; }
  export class Tag { #id = 7; @Range(0, 10) level = 1; get [Symbol.toStringTag]() { return "tag " + this.#id; } }
  export class Described { #id = 7; @Range(0, 10) level = 1; inspect() { return "number " + this.#id; } }
  export class Stack { stack = [1]; inspect = 3; @Range(0, 10) level = 1; }
  export class Ring { @Range(0, 10) level = 1; self = this; }
  export class Frozen { @Range(0, 10) level = 1; constructor() { Object.freeze(this); } }
  export class Failure extends Error {
    #kind = "Failure";
    @Range(400, 599) status = 500;
    constructor() { super("boom", { cause: 1 }); this.stack = "Failure: boom"; }
    get name() { return this.#kind; }
  }`;
const TABLE = `
  export class Table extends Map { @Range(0, 10) level = 1; get [Symbol.toStringTag]() { return "Table"; } }`;
const plain = load(SOURCE.replaceAll(/@Range\(.*?\)/g, ""));

describe.each([true, false])("useDefineForClassFields %s", (useDefineForClassFields) => {
  const woven = () => load(SOURCE, { useDefineForClassFields });
  const guarded = woven();

  test.each(Object.keys(plain))("%s is shown as its twin", (name) => {
    const shown = (value) => [inspect(value), inspect([value], { depth: null }), chai.util.inspect({ value })];
    expect(shown(new guarded[name]())).toEqual(shown(new plain[name]()));
  });

  test("showHidden shows no slot and no hook", () => {
    expect(format("%o", new guarded.Gauge())).toBe(format("%o", new plain.Gauge()));
  });

  test("Vitest's matchers pass, and fail with their own message", () => {
    const [gauge, spy] = [new guarded.Gauge(), vi.fn()];
    spy(gauge);
    expect(spy).toHaveBeenCalledWith(gauge);
    expect([gauge]).toContain(gauge);
    expect(gauge).toStrictEqual(new guarded.Gauge());
    expect(() => expect(gauge).toEqual(Object.assign(new guarded.Gauge(), { level: 6 }))).toThrow(
      "expected Gauge{ name: 'a', level: 5 } to deeply equal Gauge{ name: 'a', level: 6 }",
    );
  });

  test("an object that no constructor ran on is shown as its twin", () => {
    const filled = ({ Gauge }) => inspect(Object.assign(Object.create(Gauge.prototype), { level: 5 }));
    expect(filled(woven())).toBe(filled(plain));
  });

  test("a collection keeps its contents, and a frozen prototype its instances", () => {
    const { Table, Ring } = load(SOURCE + TABLE, { useDefineForClassFields });
    expect(inspect(new Table([[1, 2]]))).toContain("1 => 2");
    expect(chai.util.inspect(new Table())).toContain("level: 1");
    Object.freeze(Ring.prototype);
    expect(new Ring().level).toBe(1);
  });

  test("a library's hook wins", () => {
    const { Gauge, Dial, Tag, Ring, Stack } = woven();
    const tag = new Tag();
    Dial.prototype[inspect.custom] ??= () => "dial";
    expect([inspect(new Dial()), inspect(new Gauge())]).toEqual(["dial", "Gauge { name: 'a', level: 5 }"]);
    Stack.prototype[inspect.custom] ??= () => "stack";
    Gauge.prototype[inspect.custom] ??= () => "gauge";
    Object.setPrototypeOf(Tag.prototype, { [inspect.custom]: () => "base" });
    const ring = Object.assign(new Ring(), { [inspect.custom]: () => "own" });
    expect([new Gauge(), tag, ring, new Stack()].map((each) => inspect(each))).toEqual([
      "gauge",
      "base",
      "own",
      "stack",
    ]);
  });
});
