// What the real @nestjs/swagger makes of wrap, length, stepBase and collections, with and without its CLI plugin.
import { describe, expect, test } from "vitest";
import { configuration, NEST, nestBuild } from "../nestjs/projects.js";
import { node, succeeded } from "../support/scratch.js";

const FILES = {
  "src/order.dto.ts": `import { ApiProperty, ApiSchema } from "@nestjs/swagger";
    import { Range } from "range-weaver";
    import { RangeDto } from "range-weaver/nestjs";
    export const MOST = { max: 1 };
    class Line { @Range(1, 9) qty?: number; }
    class Seat { @Range(1, 9) row?: number; }
    @ApiSchema({ name: "Renamed" }) class Stock { @Range(0, 9) left?: number; }
    @RangeDto() export class Order {
      @Range(0, 360, { wrap: true }) hue?: number;
      @Range(1, 101, { step: 2, stepBase: 1 }) odd?: number;
      @Range(2, 4, { length: true, mode: "throw" }) code?: string;
      @Range(2, 4, { length: true, mode: "throw", each: true }) words?: string[];
      @Range(1, 3, { length: true, mode: "throw" }) ids?: number[];
      @Range(1, 3, { length: true, mode: "throw" }) either?: unknown;
      @ApiProperty({ type: [String] }) @Range(1, 3, { length: true, mode: "throw" }) tags?: string[];
      @Range(MOST, { length: true, mode: "validate", required: true }) @Range.nested(() => Line) lines!: Line[];
      @Range.nested(() => Seat) grid?: Seat[][];
      @Range.nested(() => Stock) bySku?: Record<string, Stock>;
      @ApiProperty({ description: "By day" }) @Range.nested(() => Line) byDay?: Map<string, Line[]>;
      @Range.nested(() => Order) parts?: Record<string, Order>;
    }
    @RangeDto() export class SmallOrder extends Order {
      @Range(0, 2, { length: true, mode: "validate" }) override lines: Line[] = [];
    }`,
  "src/main.ts": `import { Module } from "@nestjs/common";
    import { NestFactory } from "@nestjs/core";
    import { DocumentBuilder, PickType, SwaggerModule } from "@nestjs/swagger";
    import { MOST, Order, SmallOrder } from "./order.dto.js";
    @Module({}) class Empty {}
    class Picked extends PickType(Order, ["code", "ids", "grid"]) {}
    void NestFactory.create(Empty, { logger: ["warn"] }).then((app) => {
      MOST.max = 50;
      const extraModels = [Picked, Order, SmallOrder];
      console.log(JSON.stringify(SwaggerModule.createDocument(app, new DocumentBuilder().build(), { extraModels })));
    });`,
};

const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const arrayOf = (items, limits) => ({ type: "array", items, ...limits });
const recordOf = (additionalProperties) => ({ type: "object", additionalProperties });

describe.each([11, 12])("Nest %i", (nest) => {
  test.each([false, true])("with Swagger's plugin: %s", (hasPlugin) => {
    const plugins = ["range-weaver/transformer", ...(hasPlugin ? ["@nestjs/swagger"] : [])];
    const folder = NEST[nest]()("swagger", { ...configuration({ type: "commonjs", plugins }), ...FILES });
    succeeded(nestBuild(folder));
    const { schemas } = JSON.parse(succeeded(node(folder, "dist/main.js"))).components;
    const { either, ...properties } = schemas.Order.properties;
    const text = { type: "string", minLength: 2, maxLength: 4 };
    const few = { minItems: 1, maxItems: 3 };
    expect(properties).toEqual({
      hue: { type: "number", minimum: 0, maximum: 360, exclusiveMaximum: true },
      odd: { type: "number", minimum: 1, maximum: 101, description: "In steps of 2 from 1." },
      code: text,
      words: arrayOf(text),
      ids: arrayOf(hasPlugin ? { type: "number" } : {}, few),
      tags: arrayOf({ type: "string" }, few),
      lines: arrayOf(ref("Line"), { maxItems: 50 }),
      grid: arrayOf(arrayOf(ref("Seat"))),
      bySku: recordOf(ref("Renamed")),
      byDay: { ...recordOf(arrayOf(ref("Line"))), description: "By day" },
      parts: recordOf(ref("Order")),
    });
    expect(either).toEqual({ oneOf: [{ type: "string" }, arrayOf({})], minLength: 1, maxLength: 3, ...few });
    expect(schemas.Order.required).toContain("lines");
    expect(schemas.SmallOrder.properties.lines).toMatchObject(arrayOf(ref("Line"), { minItems: 0, maxItems: 2 }));
    expect(schemas.Picked.properties).toEqual({ code: text, ids: properties.ids, grid: properties.grid });
    expect(Object.keys(schemas).sort()).toEqual(["Line", "Order", "Picked", "Renamed", "Seat", "SmallOrder"]);
    expect(schemas.Renamed.properties.left).toMatchObject({ minimum: 0, maximum: 9 });
  });
});
