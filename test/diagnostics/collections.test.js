// What the build makes of a nested member's type, and of `each` on anything but a flat array.
import { validate } from "range-weaver";
import { expect, test } from "vitest";
import { compile, load } from "../support/compile.js";

const HEAD = `import { Range } from "range-weaver";
class Line { @Range(1, 9) quantity = 1; }
type Lines = Line[];
type Dictionary<Value = Line> = Record<string, Value>;
type Maybe<Value> = Value | null;
type Json = string | Json[] | { [key: string]: Json };
interface BySku { [sku: string]: Line }
interface Shelves extends Dictionary<Lines> {}
enum Size { Small, Large }
`;

let builds = 0;

function build(member, options) {
  // A warning is printed only once for one place.
  const source = `${HEAD}${"\n".repeat(builds++)}class Order { ${member} }`;
  const { js, errors, warnings } = compile(source, { isolated: true, ...options });
  const codes = [...errors.map(({ code }) => code), ...warnings.map((line) => Number(/TS(\d+)/.exec(line)[1]))];
  return { codes, shape: /child: \w+(?:, (.*?))? }/.exec(js)?.[1] ?? "" };
}

const collection = (...layers) => `collection: ${JSON.stringify(layers).replaceAll(",", ", ")}`;

test.each([
  [": Line", "isArray: false"],
  [": Line[]", "isArray: true"],
  [": Maybe<Readonly<Lines>>", "isArray: true"],
  [": Line | Line[]", ""],
  [": Line[][]", collection("array", "array")],
  [": readonly (ReadonlyArray<Line> | null)[] | undefined", collection("array", "array")],
  [": [Lines, Lines]", collection("array", "array")],
  [": Record<string, Line>", collection("record")],
  [": Partial<Record<Size, Line[]>>", collection("record", "array")],
  [": { [sku: string]: Line | undefined }", collection("record")],
  [": { [Key in Size]?: Line }", collection("record")],
  [": BySku[]", collection("array", "record")],
  [": Shelves", collection("record", "array")],
  [": Dictionary", collection("record")],
  [": Dictionary<Dictionary<Line>>", collection("record", "record")],
  [": Map<string, Line>", collection("map")],
  [": ReadonlyMap<number, Lines> | null = null", collection("map", "array")],
  [" = new Map<string, Line[]>()", collection("map", "array")],
  [": { [Key in keyof typeof Size]: Line }", collection("record")],
  [": any = new Map()", collection("map")],
  [" = new Map()", collection("map")],
  [" = {} as Record<string, Line>", collection("record")],
  [" = [[new Line()]]", collection("array", "array")],
  [": Record<string, any>", ""],
  [": Record<string, unknown>[]", "isArray: true"],
  [": Dictionary<string | number | Size>", ""],
  [": { quantity: number; [key: string]: unknown }", ""],
  [': { [Key in "quantity"]?: Line[Key] }', ""],
  [": { [Key in keyof Line]: Line[Key] }", ""],
])("nested%s", (declared, shape) => {
  expect(build(`@Range.nested(() => Line) lines${declared};`)).toMatchObject({ codes: [], shape });
});

test("the type may be a setter's or a parameter's, and every builder emits the same", () => {
  const setter = "@Range.nested(() => Line) set lines(value: Map<string, Line>) {}";
  expect(build(setter, { builder: "blind text" }).shape).toBe(collection("map"));
  const parameter = "constructor(@Range.nested(() => Line) public lines: BySku) {}";
  expect(build(parameter, { experimentalDecorators: true }).shape).toBe(collection("record"));
});

test.each([
  ": Set<Line>",
  " = new Set<Line>()",
  ": Record<string, ReadonlySet<Line>>",
  ": Line[] | BySku",
  ": Dictionary<Line | Lines>",
  ": Json",
])("nested%s is warned of", (declared) => {
  expect(build(`@Range.nested(() => Line) lines${declared};`).codes).toEqual([77171]);
});

test.each([
  [": number[]", []],
  [": number[] | number", []],
  [": Iterable<number>", []],
  [": number", [77006]],
  [": number[][]", [77172]],
  [": Record<string, number>", [77172]],
  [" = new Map<string, number>()", [77172]],
  [": Set<number>", [77172]],
  [" = new Float64Array(3)", [77172]],
])("each on values%s", (declared, codes) => {
  expect(build(`@Range(0, 9, { each: true }) values${declared};`).codes).toEqual(codes);
});

test("with compare, the elements may be arrays", () => {
  expect(build("@Range([1], [2], { each: true, compare: (a, b) => a[0] - b[0] }) v: number[][];").codes).toEqual([]);
});

test("a member takes one @Range.nested, and beside it no range of values", () => {
  expect(build("@Range.nested(() => Line) @Range.nested(() => Line) line: Line;").codes).toEqual([77013]);
  expect(build("@Range.nested(() => Line) @Range(0, 9) line;").codes).toEqual([77013]);
});

test("a range of lengths can stand beside it, in either order", () => {
  const [length, nested] = ['@Range(1, 2, { length: true, mode: "throw" })', "@Range.nested(() => Line)"];
  for (const decorators of [`${length} ${nested}`, `${nested} ${length}`]) {
    const { Order } = load(`${HEAD}export class Order { ${decorators} lines: Line[] = [new Line()]; }`);
    expect(() => (new Order().lines = [])).toThrow(/between 1 and 2/);
    const found = validate(Order, { lines: [{ quantity: 1 }, { quantity: 1 }, { quantity: 99 }] });
    expect(found.map(({ member }) => member)).toEqual(["lines", "quantity"]);
  }
});

test("types show the collections that a written type hides, and change nothing that is emitted", () => {
  const types = `export class Line { quantity = 1; }
    export class Bag extends Map<string, number> {}
    export type Lines = Line[];
    export type BySku = Record<string, Line>;
    export type BySize = Partial<Record<"small" | "large", Line>>;
    export type ById = Map<string, Lines>;
    export type Unique = Set<Line>;
    export type Loose = Record<string, string | number | boolean>;
    export type Prices = Map<string, number>;
    export interface Data { quantity: number; [key: string]: unknown }`;
  const main = `import { Range } from "range-weaver";
    import { Bag, Line, type Lines, type BySku, type BySize, type ById } from "./types.js";
    import type { Unique, Loose, Prices, Data } from "./types.js";
    declare function load(): Line[][];
    export class Order {
      @Range.nested(() => Line) flat?: Lines;
      @Range.nested(() => Line) loose?: Loose;
      @Range.nested(() => Line) data?: Data;
      @Range.nested(() => Bag) bags?: Bag[];
      @Range.nested(() => Line) bySku?: BySku | null;
      @Range.nested(() => Line) bySize?: BySize;
      @Range.nested(() => Line) byId: ById = new Map();
      @Range.nested(() => Line) rows?: Lines[];
      @Range.nested(() => Line) loaded = load();
      @Range.nested(() => Line) unique?: Unique;
      @Range(0, 9, { each: true }) prices?: Prices;
    }`;
  const files = { "main.ts": main, "types.ts": types };
  const { js, warnings } = compile(files, { lib: ["es2022"], types: [] });
  const said = (line) => /TS(\d+).*?"(\w+)"(?:.*as in (.*)\.)?/.exec(line).slice(1).join(" ").trim();
  expect(warnings.map(said)).toEqual([
    "77170 bySku Record<string, Line>",
    "77170 bySize Record<string, Line>",
    "77170 byId Map<string, Line[]>",
    "77170 rows Line[][]",
    "77170 loaded Line[][]",
    "77171 unique",
    "77172 prices",
  ]);
  expect(js.match(/collection: .*?]/g)).toEqual([collection("map")]);
});
