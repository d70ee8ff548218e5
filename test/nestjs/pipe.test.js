// What needs no server. The matrix sends real requests.
import { createRequire } from "node:module";
import { describe, expect, test } from "vitest";
import { load } from "../support/compile.js";

const require = createRequire(import.meta.url);
const { ValidationPipe } = require("@nestjs/common");
const { validateSync } = require("class-validator");
const { RangePipe } = require("range-weaver/nestjs");

const SOURCE = `
  import { Range } from "range-weaver";
  import { createLimits } from "range-weaver/limits";
  import { RangeDto } from "range-weaver/nestjs";

  @RangeDto() export class Line {
    static most = 99;
    @Range(1, Line.most) quantity = 1;
    @Range(0, 1, { mode: "validate" }) share?: number;
    @Range(0, 5, { mode: "throw" }) accessor stars = 0;
  }
  @RangeDto() export class Order { @Range.nested(() => Line) lines: Line[] = []; }
  export class Tags { @Range(0, 9, { each: true }) ids?: number[]; }
  export class Built {
    @Range(1, 9, { mode: "throw" }) size: number;
    constructor(from: { size: number }) { this.size = from.size; }
  }
  export class Secret {
    #most = 3;
    @Range(0, 1, { mode: "throw" }) private share = 0;
    @Range(0, (self) => self.most, { mode: "validate" }) count = 0;
    get most() { return this.#most; }
  }
  export class Unloaded { @Range(createLimits({ load: () => ({}) }).of("size")) size?: number; }
  export class Link { @Range(0, 1, { mode: "validate" }) share = 0; @Range.nested(() => Link) next?: Link; }
  export class Empty {}
  export class Misused { @Range.nested(() => Empty) child?: Empty; }
`;

const body = (metatype, value) => new RangePipe().transform(value, { type: "body", metatype });

function refusal(metatype, value) {
  try {
    return body(metatype, value);
  } catch (error) {
    return error.getResponse?.().message ?? error;
  }
}

describe.each([true, false])("with experimentalDecorators %s", (experimentalDecorators) => {
  const dto = load(SOURCE, { experimentalDecorators });

  test("a body is clamped and filled, and the request's own is not written", () => {
    const given = Object.freeze({ lines: Object.freeze([Object.freeze({ quantity: 500 })]) });
    expect(body(dto.Order, given)).toEqual({ lines: [{ quantity: 99, stars: 0 }] });
    expect(refusal(dto.Order, { lines: [{ stars: 6 }] })).toEqual(["lines.0.stars must be between 0 and 5"]);
  });

  test("RangeDto gives class-validator the ranges", () => {
    const errors = validateSync(Object.assign(new dto.Line(), { share: 2 }));
    expect(errors.map(({ constraints }) => constraints)).toEqual([{ range: "share must be between 0 and 1" }]);
  });

  test("an instance that an earlier pipe has made stays that instance", async () => {
    const about = { type: "body", metatype: dto.Order };
    const order = await new ValidationPipe({ transform: true }).transform({ lines: [{ stars: 2 }] }, about);
    const [line] = order.lines;
    expect(body(dto.Order, order)).toBe(order);
    expect(order.lines[0]).toBe(line);
    line.share = 2;
    expect(refusal(dto.Order, order)).toEqual(["lines.0.share must be between 0 and 1"]);
  });

  test("instances may hold each other", () => {
    const link = new dto.Link();
    link.next = Object.assign(new dto.Link(), { next: link });
    expect(body(dto.Link, link).next.next).toBe(link);
  });

  test("private state bounds the data, and data cannot reach it", () => {
    expect(body(dto.Secret, { count: 3, share: 9 })).toEqual({ count: 3 });
    expect(refusal(dto.Secret, { count: 4, most: 9 })).toEqual(["count must be between 0 and 3"]);
  });

  test("a class whose constructor needs arguments is judged without defaults", () => {
    expect(body(dto.Built, { size: 2 })).toEqual({ size: 2 });
    expect(refusal(dto.Built, { size: 10 })).toEqual(["size must be between 1 and 9"]);
  });

  test("a body of null, and an array that is mostly gaps, are refused", () => {
    expect(refusal(dto.Tags, null)).toEqual([expect.stringContaining("must be an object, got null")]);
    expect(refusal(dto.Tags, { ids: Object.assign([], { 4e9: 1 }) })).toEqual(["an array has too many gaps"]);
  });

  test("faults of the application are not blamed on the client", () => {
    expect(refusal(dto.Unloaded, { size: 1 })).toBeInstanceOf(Error);
    expect(refusal(dto.Misused, {}).message).toContain("Empty has no ranges");
  });

  test("other parameters are left alone", () => {
    const given = { quantity: 500 };
    expect(new RangePipe().transform(given, { type: "custom", metatype: dto.Line })).toBe(given);
    expect(new RangePipe().transform("7", { type: "param", data: "id", metatype: dto.Line })).toBe("7");
    for (const metatype of [undefined, Object, Array, String, { A: 1 }, dto.Empty])
      expect(body(metatype, given)).toBe(given);
  });
});

test("an unknown time zone stops the start", () => {
  expect(() => new RangePipe({ timeZone: "Mars/Olympus" })).toThrow("Mars/Olympus");
});
