// Hand-written setters that accept a value only before, or only after, another key.
import fc from "fast-check";
import { assign, RangeViolationError } from "range-weaver";
import { describe, expect, test } from "vitest";
import { runs } from "../properties/runs.js";
import { load } from "../support/compile.js";

const SOURCE = `import { Range } from "range-weaver";
  export const log = [];
  export class Form {
    locked = false;
    #x = 0;
    #note = "";
    #status = "open";
    @Range(0, 10, { onViolation: ({ value }) => log.push(value) }) level = 0;
    @Range(0, 10, { mode: "throw", onViolation: ({ value }) => log.push(value) }) cents = 0;
    @Range(0, 10) set x(value) {
      if (this.locked || value === 7) throw new Error("refused");
      this.#x = value;
    }
    get x() { return this.#x; }
    set note(value) { log.push(value); this.#note = value; }
    get note() { return this.#note; }
    set status(value) { this.#status = value; if (value === "closed") this.locked = true; }
    get status() { return this.#status; }
    set euros(value) { this.cents = value * 100; }
  }`;

describe.each([{}, { builder: "blind text", experimentalDecorators: true, useDefineForClassFields: false }])(
  "%o",
  (setUp) => {
    const { Form, log } = load(SOURCE, setUp);
    const fresh = () => ((log.length = 0), new Form());

    test("keys are written once each, in the order given", () => {
      const form = assign(fresh(), { note: "hi", level: 99, x: 50, locked: true });
      expect([form.note, form.level, form.locked, form.x, log]).toEqual(["hi", 10, true, 10, [99, "hi"]]);
    });

    test("a setter that throws is tried once more, after the other keys", () => {
      const form = assign(Object.assign(fresh(), { locked: true }), { x: 1, note: "hi", locked: false });
      expect([form.x, log]).toEqual([1, ["hi"]]);
    });

    test.each([{ locked: true }, { status: "closed" }])("%o is not taken back to get a value past a setter", (lock) => {
      const form = fresh();
      expect(() => assign(form, { ...lock, note: "hi", x: 1 })).toThrow("refused");
      expect([form.locked, form.status, form.note, form.x, log]).toEqual([false, "open", "", 0, ["hi"]]);
    });

    test("a setter that throws twice gives its error, and nothing changes", () => {
      const form = fresh();
      expect(() => assign(form, { extra: 1, note: "hi", status: "closed", level: 3, x: 7 })).toThrow("refused");
      expect([{ ...form }, form.note, form.status, form.x]).toStrictEqual([{ ...new Form() }, "", "open", 0]);
    });

    test("a hook hears of both tries", () => {
      const form = fresh();
      expect(() => assign(form, { a: 1, b: 2, c: 3, euros: 5 })).toThrow(RangeViolationError);
      expect(log).toEqual([500, 500]);
      expect(() => (form.cents = 11)).toThrow(RangeViolationError);
      expect(log.at(-1)).toBe(11);
    });
  },
);

test("it stores what plain writes with one more try would, and a refusal changes nothing", () => {
  const { Base } = load(`import { Range } from "range-weaver"; export class Base { @Range(0, 1) level = 0; }`);
  const withOneMoreTry = (target, values) => {
    const isRefused = ([key, value]) => {
      try {
        target[key] = value;
      } catch {
        return true;
      }
    };
    Object.assign(target, Object.fromEntries(Object.entries(values).filter(isRefused)));
  };
  const keys = ["a", "b", "c", "d"];
  // A field, or for a setter the value that it needs each other key to have.
  const needs = fc.option(fc.array(fc.constantFrom(null, null, 0, 1), { minLength: 4, maxLength: 4 }), { freq: 3 });
  const seen = { true: 0, false: 0 };
  const property = fc.property(fc.tuple(needs, needs, needs, needs), (members) => {
    class Gates extends Base {}
    const make = () =>
      Object.assign(new Gates(), Object.fromEntries(keys.map((key, at) => [members[at] ? `_${key}` : key, 0])));
    keys.forEach((key, at) => {
      if (!members[at]) return;
      Object.defineProperty(Gates.prototype, key, {
        get() {
          return this[`_${key}`];
        },
        set(value) {
          if (members[at].some((need, other) => other !== at && need !== null && this[keys[other]] !== need))
            throw new Error("refused");
          this[`_${key}`] = value;
        },
      });
    });
    const stores = (write, order) => {
      const gates = make();
      try {
        write(gates, Object.fromEntries(order.map((key) => [key, 1])));
      } catch {
        if (write === assign) expect(gates).toEqual(make());
        return false;
      }
      return keys.every((key) => gates[key] === 1);
    };
    const isStored = stores(assign, keys);
    expect(isStored).toBe(stores(withOneMoreTry, keys));
    seen[isStored]++;
  });
  fc.assert(property, runs(3, 400));
  expect(Math.min(seen.true, seen.false)).toBeGreaterThan(50);
});

test("a guarded member comes right after the setter that its bound reads", () => {
  const { Bar, log } = load(`import { Range } from "range-weaver";
    export const log = [];
    export class Bar {
      #most = 10;
      #done = 0;
      #low = 1;
      #high = 2;
      get most() { return this.#most; }
      set most(value) { this.#most = value; }
      get done() { return this.#done; }
      @Range(0, (self) => self.most) set done(value) { this.#done = value; log.push(value / this.most); }
      get low() { return this.#low; }
      @Range(0, (self) => self.high) set low(value) { this.#low = value; log.push("low"); }
      get high() { return this.#high; }
      @Range((self) => self.low, 99) set high(value) { this.#high = value; log.push("high"); }
      set note(text) { log.push(text); }
    }`);
  assign(new Bar(), { done: 50, most: 200, note: "last" });
  expect(log.splice(0)).toEqual([0.25, "last"]);
  // Two that read each other stay as given.
  assign(new Bar(), { low: 50, high: 60 });
  assign(new Bar(), { high: 60, low: 50 });
  expect(log).toEqual(["low", "high", "high", "low"]);
});
