// What woven classes tell the runtime of their state.
import { describe, expect, test } from "vitest";
import { BUILDERS, compile, load } from "../support/compile.js";

const IMPORT = 'import { Range } from "range-weaver";\n';
const FACTS = Symbol.for("range-weaver.facts");

const factsOf = ({ prototype }) => (Object.hasOwn(prototype, FACTS) ? prototype[FACTS]() : {});

function privatesOf(Class, instance = new Class()) {
  let saved;
  factsOf(Class).privates?.(instance, (values) => (saved = values));
  return saved;
}

describe("privates", () => {
  const ACCOUNT = `${IMPORT}export const calls: string[] = [];
    export class Account {
      static #count = 0;
      #cache = "empty";
      accessor #note = "none";
      @Range(0, 10) #secret = 3;
      @Range(0, 10) accessor level = 4;
      @Range(0, 10) field = 5;
      get #derived() { calls.push("getter"); return 1; }
      #method() {}
      set everything(value: number) { this.#cache = this.#note = "full"; this.#secret = this.level = value; }
      show() { return [this.#cache, this.#note, this.#secret, this.level]; }
    }`;

  const setUps = [...BUILDERS.map((builder) => ({ builder })), { target: "es2017" }];
  test.each(setUps)("reads and writes every #private field, past its check: %o", (options) => {
    const { Account, calls } = load(ACCOUNT, options);
    const account = new Account();
    const saved = privatesOf(Account, account);
    expect(saved).toEqual(["empty", "none", 3, 4]);
    account.everything = 9;
    factsOf(Account).privates(account, () => saved);
    expect(account.show()).toEqual(saved);
    factsOf(Account).privates(account, () => ["a", "b", 99, 99]);
    expect(account.show()).toEqual(["a", "b", 99, 99]);
    expect(calls).toEqual([]);
    expect(() => privatesOf(Account, new Proxy(account, {}))).toThrow(TypeError);
  });

  test.each([
    ["a bound that reads self", "#max = 1; @Range(0, (self) => self.#max) x = 0;", [1]],
    ["a getter that a parent's bound may run", "#sum = 1; @Range(0, 9) x = 0; get sum() { return this.#sum; }", [1]],
    ["no code that the runtime could run", "#count = 1; @Range(0, 9) x = 0; add() { this.#count++; }", undefined],
    ["a quoted name that starts with #", '"#max" = 1; @Range(0, (self) => self["#max"]) x = 0;', undefined],
    ["only slots of ours", "@Range(0, 9) accessor x = 0; get double() { return this.x * 2; }", undefined],
  ])("a class with %s", (_, members, expected) => {
    expect(privatesOf(load(`${IMPORT}export class A { ${members} }`).A)).toEqual(expected);
  });

  test("a class with private code and no private field can still tell a proxy", () => {
    const { A } = load(`${IMPORT}export class A { #max() { return 1; } @Range(0, (self) => self.#max()) x = 0; }`);
    expect([new A(), new Proxy(new A(), {})].map(factsOf(A).isBranded)).toEqual([true, false]);
  });

  test("Svelte's state is left out", () => {
    const { js } = compile(
      `${IMPORT}class A {
        #plain = 1; #state = $state(1); #derived = $derived(1); #late;
        @Range(0, 9) level = $state(1);
        constructor() { this.#late = $state(1); }
        set other(value) {}
      }`,
      { isolated: true },
    );
    expect(js).toContain("swap([self.#plain])");
  });

  test("base classes and subclasses in the file tell of their own fields, with no range of their own", () => {
    const classes = load(`export class Early { #early = 0; set early(value: number) { this.#early = value; } }
      ${IMPORT}
      export class Base extends Early { #name = "base"; set name(value: string) { this.#name = value; } }
      export class Ranged extends Base { @Range(0, 9) x = 0; }
      export class Sub extends Ranged { @Range(0, 9) #sum = 7; get sum() { return this.#sum; } }
      export class Quiet extends Ranged { #other = 1; }
      export class Unrelated { #name = ""; set name(value: string) { this.#name = value; } }`);
    const told = Object.entries(classes).map(([name, Class]) => [name, privatesOf(Class)]);
    expect(Object.fromEntries(told)).toEqual({ Base: ["base"], Sub: [7] });
  });
});

test("a class with fixed bounds tells what its setters do", () => {
  const { Line } = load(`${IMPORT}export class Line {
    @Range(1, 9) quantity = 1;
    _price = 0;
    get price() { return this._price; }
    set price(value) { this._price = value; }
    set cents(value: number) { this.price = value / 100; }
  }`);
  expect(factsOf(Line)).toMatchObject({ stores: { price: "_price" }, writes: { cents: ["price", "_price"] } });
});

describe("facts and warnings agree on what a bound reads", () => {
  let count = 0;
  test.each([
    "(self) => self.end",
    '(self) => self["end"]',
    "(self) => self[`end`]",
    '(self) => (self as any)["end" as const]',
    "({ end }) => end",
    "function () { const { end } = this; return end; }",
  ])("%s", (bound) => {
    // A warning is printed only once for one place and text.
    const name = `start${++count}`;
    const source = `${IMPORT}export class Span { @Range(0, ${bound}) ${name} = 0; end = 9; }`;
    expect(compile(source, { isolated: true }).warnings).toEqual([expect.stringContaining("TS77102")]);
    expect(factsOf(load(source).Span).bounds).toEqual({ [name]: ["end"] });
  });

  test("through a function in a field, and a parameter's default", () => {
    const { Room } = load(`${IMPORT}export class Room {
      size = 9; spare = 1;
      limit = function () { return this.free(); };
      free(spare = this.spare) { return this.size - spare; }
      @Range(0, (self) => self.limit()) guests = 0;
    }`);
    expect(factsOf(Room).reads).toEqual({ limit: ["free"], free: ["spare", "size"] });
  });
});
