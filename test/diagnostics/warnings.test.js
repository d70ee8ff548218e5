import { test } from "vitest";
import { expectMarks, IMPORT } from "./marks.js";

test("the ignore comment silences the warnings of the next line, and nothing else", () => {
  const source = `
    class A {
      // range-weaver-ignore
      @Range(0, 1) a = 5;
      @Range(0, 1) b = 5; // 77101
      //range-weaver-ignore: a reason
      // eslint-disable-next-line
      @Range(0, 1) c = 5;
      // range-weaver-ignored
      @Range(0, 1) d = 5; // 77101
      // range-weaver-ignore

      @Range(0, 1) e = 5; // 77101
      text = "// range-weaver-ignore";
      @Range(0, 1) f = 5; // 77101
      template = \`\${1}
      // range-weaver-ignore\`;
      @Range(0, 1) g = 5; // 77101
      // range-weaver-ignore
      @Range(1, 0) h = 5; // 77001
    }`;
  expectMarks(source);
  expectMarks({ "windows.ts": (IMPORT + source).replaceAll("\n", "\r\n") }, { isolated: true });
});

test("text bounds that look like amounts", () => {
  expectMarks({
    "limits.ts": 'export const TOP = "99.50", PRICE = { min: "0", max: "100" };',
    "main.ts": `${IMPORT}import { PRICE, TOP } from "./limits.js";
    class A {
      @Range("0", "100") a = "0"; // 77106
      @Range("0.00", "9.99") b?: string; // 77106
      @Range("-5", "50") c?: string; // 77106
      @Range("0", null) d?: string; // 77106
      @Range(null, TOP) e?: string; // 77106
      @Range(PRICE) f?: string; // 77106
      @Range("1", () => "500") g?: string; // 77106
      @Range.returns({ max: "1,000" }) h() { return ""; } // 77106
      @Range("00000", "99999") postcode?: string;
      @Range("0100", null) code?: string;
      @Range("0", "z") letter?: string;
      @Range("08:00", "17:30") time?: string;
      @Range("2030-01-01", null) day?: string;
      @Range("0", "100", { compare: (a, b) => Number(a) - Number(b) }) amount?: string;
    }`,
  });
});

test("a bound that reads a parameter property before it is set", () => {
  expectMarks(`
    class A {
      @Range(1, (self) => self.total) a: number = 20; // 77105
      @Range(1, ({ total }) => total, { mode: "throw" }) accessor b: number = 20; // 77105
      @Range(1, (self) => self.half) c: number = 20; // 77105
      @Range(1, function (this: A) { return this["total"]; }) d: number = 20; // 77105
      @Range(1, (self) => self.total) unset?: number;
      @Range(1, (self) => self.total) empty: number | null = null;
      @Range(1, (self) => self.total, { mode: "validate" }) later: number = 20;
      @Range(1, (self) => self.a) field: number = 20;
      constructor(readonly total: number, a: number) {}
      get half(): number { return this.divide(2); }
      divide(by: number): number { return by ? this.total / by : this.half; }
    }
    @Range.param("size", 1, (self) => self.total, { mode: "throw" }) // 77105
    @Range.param("page", 1, (self) => self.total)
    class B { constructor(public size: number, public total: number, public page: number) {} }`);
});

test("an instance that is made before its bound can be read", () => {
  expectMarks(`
    class A {
      static ZERO = A.make(); // 77109
      static MAX = 100;
      static make() { return new this(); }
      @Range(0, A.MAX) cents = 0;
      @Range(0, A.MAX) unset?: number;
      @Range(0, () => A.MAX) live = 0;
    }
    class B {
      static make = () => new B();
      static MAX = 100;
      @Range(0, B.MAX) cents = 0;
    }`);
});
