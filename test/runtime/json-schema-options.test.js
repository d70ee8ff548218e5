// JSON Schema for wrap, length and stepBase, and for collections of nested children.
import { Ajv2020 } from "ajv/dist/2020.js";
import { check } from "range-weaver";
import { inputAttributes } from "range-weaver/forms";
import { jsonSchemaOf, schemaOf, sqlCheckOf } from "range-weaver/schema";
import { expect, test } from "vitest";
import { load } from "../support/compile.js";

const { Options, Order, Tree } = load(`import { Range } from "range-weaver";
  export class Options {
    @Range(0, 360, { wrap: true }) hue?: number;
    @Range(1, 101, { step: 2, stepBase: 1 }) odd?: number;
    @Range(2, 10, { step: 2, stepBase: 4 }) even?: number;
    @Range(1, 4.5, { length: true, mode: "throw", exclusiveMin: true }) code?: string;
    @Range(null, 2, { length: true, mode: "throw" }) tags?: string[];
    @Range(2, 4, { length: true, mode: "throw", each: true }) words?: string[];
    @Range(2, null, { length: true, mode: "throw" }) either?: Unknown;
  }
  class Line { @Range(1, 9) qty = 1 }
  export class Order {
    @Range(1, 2, { length: true, mode: "validate", required: true }) @Range.nested(() => Line) lines: Line[] = [];
    @Range.nested(() => Line) bySku: Record<string, Line> = {};
    @Range.nested(() => Line) byDay: Map<string, Line[]> = new Map();
    @Range.nested(() => Line) grid: Line[][] = [];
  }
  export class Tree {
    @Range(0, 9) size = 0;
    @Range.nested(() => Tree) branches: Record<string, Tree> = {};
  }`);

const orNull = (type, keywords) => ({ type: [type, "null"], ...keywords });

test("states wrap, length and stepBase", () => {
  expect(jsonSchemaOf(Options).properties).toEqual({
    hue: orNull("number", { minimum: 0, exclusiveMaximum: 360 }),
    odd: orNull("number", { minimum: 1, maximum: 101, description: "In steps of 2 from 1." }),
    even: orNull("number", { minimum: 2, maximum: 10, multipleOf: 2 }),
    code: orNull("string", { minLength: 2, maxLength: 4 }),
    tags: orNull("array", { maxItems: 2 }),
    words: orNull("array", { items: orNull("string", { minLength: 2, maxLength: 4 }) }),
    either: { anyOf: [orNull("string"), orNull("array")], minLength: 2, minItems: 2 },
  });
  const { tags } = schemaOf(Options)["~standard"].jsonSchema.input({ target: "openapi-3.0" }).properties;
  expect(tags).toEqual({ type: "array", nullable: true, items: {}, maxItems: 2 });
});

test("Ajv and check agree on lengths", () => {
  const isValid = new Ajv2020({ strictTypes: false }).compile(jsonSchemaOf(Options));
  const values = [null, 3, {}, "", "a", "ab", "😀", "😀😀😀😀", "abcde", [], ["ab"], ["a", "ab"], ["ab", "ab", "ab"]];
  for (const member of ["code", "tags", "words", "either"]) {
    for (const value of values)
      expect(isValid({ [member]: value }), `${member} ${JSON.stringify(value)}`).toBe(!check(Options, member, value));
  }
});

test("describes collections, and a length beside nested children", () => {
  const line = orNull("object", { properties: { qty: orNull("number", { minimum: 1, maximum: 9 }) } });
  const { properties, required } = jsonSchemaOf(Order);
  expect(required).toEqual(["lines"]);
  expect(properties).toEqual({
    lines: { type: "array", minItems: 1, maxItems: 2, items: line },
    bySku: orNull("object", { additionalProperties: line }),
    byDay: orNull("object", { additionalProperties: orNull("array", { items: line }) }),
    grid: orNull("array", { items: orNull("array", { items: line }) }),
  });
});

test("a class may hold a record of itself", () => {
  const isValid = new Ajv2020().compile(jsonSchemaOf(Tree));
  expect([9, 10].map((size) => isValid({ branches: { a: { branches: { b: { size } } } } }))).toEqual([true, false]);
});

test("a defined range from elsewhere gives the schema, the input and the constraint that literals give", () => {
  const { Defined } = load(`import { defineRange, Range } from "range-weaver";
    const ranges = [
      defineRange(0, 360, { wrap: true }),
      defineRange(1, 101, { step: 2, stepBase: 1 }),
      defineRange(1, 4.5, { length: true, exclusiveMin: true }),
    ];
    export class Defined {
      @Range(ranges[0]) hue?: number;
      @Range(ranges[1]) odd?: number;
      @Range(ranges[2], { mode: "throw" }) code?: string;
    }`);
  const formats = (target, member) => [
    jsonSchemaOf(target).properties[member],
    inputAttributes(target, member),
    sqlCheckOf(target, member, { dialect: "postgres" }),
  ];
  for (const member of ["hue", "odd", "code"]) expect(formats(Defined, member)).toEqual(formats(Options, member));
});
