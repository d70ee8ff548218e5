// inputAttributes with wrap, length and stepBase, and for the fields of rows.
import { JSDOM } from "jsdom";
import { attributesToHtml, inputAttributes } from "range-weaver/forms";
import { check } from "range-weaver";
import { expect, test } from "vitest";
import { load } from "../support/compile.js";

const { Order, Line } = load(`import { Range } from "range-weaver";
  export class Line {
    @Range(1, 9) qty = 1;
    @Range(0, (self) => self.qty, { mode: "validate" }) returned = 0;
    @Range(1, 5, { each: true }) stars?: number[];
    @Range.nested(() => Line) parts?: Line[];
  }
  export class Order {
    @Range(0, 360, { wrap: true }) hue = 0;
    @Range(1, 13, { wrap: true, integer: true }) month = 1;
    @Range(0, 100, { step: 2, stepBase: 1 }) odd = 1;
    @Range(null, 9, { step: 2, stepBase: 1 }) lowOdd = 1;
    @Range(0, 9, { step: 1, stepBase: 0.5 }) half = 0.5;
    @Range(2, 5, { length: true, mode: "throw", exclusiveMax: true, required: true }) code: string = "ab";
    @Range(null, 4, { length: true, mode: "throw" }) either?: Unknown;
    @Range(2, 4, { length: true, mode: "warn" }) advised?: string;
    @Range(2, 4, { length: true, mode: "throw", each: true }) words?: string[];
    @Range(2, 4, { length: true, mode: "validate", required: true }) tags?: string[];
    @Range(1, 2, { length: true, mode: "validate" }) @Range.nested(() => Line) lines: Line[] = [];
    @Range.nested(() => Line) first?: Line;
    @Range.nested(() => Line) untold?: Unknown;
    @Range.nested(() => Line) bySku: Record<string, Line> = {};
    @Range.nested(() => Line) byId: Map<number, Line> = new Map();
    @Range.nested(() => Line) grid: Line[][] = [];
  }`);

test.each([
  ["hue", { type: "number", min: "0", max: "360", step: "any" }],
  ["month", { type: "number", min: "1", max: "12", step: "1" }],
  ["odd", { type: "number", min: "1", max: "99", step: "2" }],
  ["lowOdd", { type: "number", max: "9", step: "any" }],
  ["code", { type: "text", minlength: "2", maxlength: "4", required: "required" }],
  ["either", { type: "text", maxlength: "4" }],
  ["either[]", { type: "text" }],
  ["advised", { type: "text", "data-limit-min": "2", "data-limit-max": "4" }],
  ["words[]", { type: "text", minlength: "2", maxlength: "4" }],
  ["tags", { type: "text" }],
  ["tags[0]", { type: "text" }],
])("%s", (name, attributes) => {
  expect(inputAttributes(Order, name)).toEqual({ name, ...attributes });
});

test.each(["odd", "half", "month"])("an input for %s allows what check allows", (name) => {
  const input = JSDOM.fragment(`<input ${attributesToHtml(inputAttributes(Order, name))}>`).firstChild;
  for (let value = -1; value <= 14; value += 0.5) {
    input.value = value;
    expect(input.validity.valid, input.value).toBe(check(Order, name, value) === null);
  }
});

test.each([
  "lines[0].qty",
  "lines[0][qty]",
  "lines.0.qty",
  "lines[__index__].qty",
  "lines[0].parts[12].qty",
  "first.qty",
  "untold.qty",
  "untold[3].qty",
  "bySku[M6 x 1.5].qty",
  "byId.7.qty",
  "grid[0][1].qty",
])("the row's field %s keeps its name", (name) => {
  expect(inputAttributes(Order, name)).toEqual({ name, type: "number", min: "1", max: "9", step: "any" });
});

test("an element has the range of its array", () => {
  for (const name of ["first.stars[]", "first.stars[0]"])
    expect(inputAttributes(Order, name)).toMatchObject({ name, max: "5" });
});

test("a bound that reads self is that of the instance's own row", () => {
  const line = Object.assign(new Line(), { qty: 4 });
  const order = Object.assign(new Order(), { lines: [line], byId: new Map([[7, line]]) });
  const names = ["lines[0].returned", "byId[7].returned", "lines[1].returned", "first.returned"];
  expect(names.map((name) => inputAttributes(order, name).max)).toEqual(["4", "4", undefined, undefined]);
});

test.each([
  ["lines[0].sku", "Line.sku has no range"],
  ["lines.qty", "Write it like lines[0].name"],
  ["grid[0].qty", "Write it like grid[0][0].name"],
  ["hue[0]", '"hue[0]" goes deeper than Order.hue'],
  ["lines[0", "Order.lines[0 has no range"],
  ["__proto__.qty", "Order.__proto__ has no range"],
])("%s is an error", (name, message) => {
  expect(() => inputAttributes(Order, name)).toThrow(message);
});

test("a length needs a text input", () => {
  expect(() => inputAttributes(Order, "code", { type: "number" })).toThrow("Use one of: text");
});
