import { describe, expect, test } from "vitest";
import { compile } from "../support/compile.js";

const IMPORTS = [
  'import { Range } from "range-weaver";',
  'import { RangeDto, RangePipe } from "range-weaver/nestjs";',
  'import { Body, Query, Param, ParseIntPipe, ParseArrayPipe } from "@nestjs/common";',
  'import { PartialType, PickType, OmitType, IntersectionType } from "@nestjs/swagger";',
].join(" ");

/** Each line that ends in a code must get that warning, and no other line any. */
function expectMarkedWarnings(files, options = { isolated: true }) {
  const { errors, warnings } = compile(files, { experimentalDecorators: true, ...options });
  const marked = Object.entries(files).flatMap(([name, text]) =>
    text.split("\n").flatMap((line, index) => (/\/\/ \d+$/.test(line) ? `${name}:${index + 1} ${line.slice(-5)}` : [])),
  );
  const found = warnings.map((line) => line.replace(/\((\d+),\d+\): warning TS(\d+)[^]*/, ":$1 $2"));
  expect(errors).toEqual([]);
  expect(found.sort()).toEqual(marked.sort());
  return warnings;
}

const inOneFile = (text) => expectMarkedWarnings({ "main.ts": IMPORTS + text });

describe("mapped types", () => {
  test("a guarded class without @RangeDto() is reported where a range would be dropped", () => {
    const [first] = inOneFile(`
      import * as mapped from "@nestjs/mapped-types";
      import { PartialType as Other } from "./own.js";
      class Create { @Range(1, 10) quantity = 1; name = ""; }
      class Derived extends Create {}
      @RangeDto() class Covered extends Create {}
      class Grown extends Covered { @Range(0, 1) share = 0; }
      class Inner { @Range(0, 1) private share = 0; @Range(0, 1) static count = 0; }
      class A extends PartialType(Create) {} // 77140
      class B extends mapped.PartialType(Derived) {} // 77140
      class C extends PartialType(Covered) {}
      class D extends PartialType(Grown) {} // 77140
      class E extends PickType(Create, ["name"] as const) {}
      class F extends PickType(Create, ["quantity"]) {} // 77140
      class G extends OmitType(Create, ["quantity"]) {}
      class H extends PartialType(OmitType(Create, ["name"])) {} // 77140
      class I extends PickType(PartialType(Create), ["name"]) {}
      class J extends IntersectionType(Covered, Create) {} // 77140
      class K extends PickType(Create, keys) {} // 77140
      class L extends PartialType(Inner) {}
      class M extends Other(Create) {}
      class N extends PartialType(Create) { @Range(1, 5) quantity = 1; }
      const Base = PartialType(Create); // 77140
      class O extends Base {}
      export const Alone = PartialType(Create); // 77140
    `);
    expect(first).toContain('PartialType drops the range of "quantity", because Create has no @RangeDto().');
  });

  test("also across files", () => {
    const create = `${IMPORTS}
      export class Create { @Range(1, 10) quantity = 1; }
      @RangeDto() export class Covered { @Range(1, 10) quantity = 1; }`;
    const main = `import { PartialType } from "@nestjs/swagger";
      import { Create, Covered } from "./create.js";
      export class Update extends PartialType(Create) {} // 77140
      export class Fine extends PartialType(Covered) {}`;
    const controller = `import { Body } from "@nestjs/common";
      import type { Create } from "./create.js";
      import { Fine } from "./main.js";
      export class Orders {
        one(@Body() body: Create) {} // 77143
        many(@Body() body: Fine[]) {} // 77143
        fine(@Body() body: Fine) {}
      }`;
    expectMarkedWarnings({ "create.ts": create, "main.ts": main, "controller.ts": controller }, { types: [] });
  });
});

test("a bound that reads a sibling in a DTO needs mode validate", () => {
  inOneFile(`
    @RangeDto() class Span {
      start = 0;
      @Range((self) => self.start, 100) clamped = 10; // 77141
      @Range(0, (self) => self.start, { mode: "throw" }) thrown = 0; // 77141
      @Range((self) => self.start, 100, { mode: "validate" }) validated = 10;
      @Range(() => 0, 100) changing = 10;
    }
    class Model { start = 0; @Range((self) => self.start, 100) end = 10; }
  `);
});

test("a range on a single route parameter is reported, unless it can only clamp a number", () => {
  inOneFile(`
    class Orders {
      a(@Query("limit") @Range(1, 100) limit: number) {} // 77142
      @Range.param("id", 1, null) // 77142
      b(@Param("id") id: number) {}
      @Range.param("limit", 1, 100) // 77142
      c(@Query() { limit }: { limit: number }) {}
      d(@Query("limit", ParseIntPipe) @Range(1, 100) limit: number) {}
      e(@Query("limit", new ParseIntPipe()) @Range(1, 100, { mode: "throw" }) limit: number) {} // 77142
      f(@Query("page") page: string, @Range(1, 100) limit: number) {}
    }
  `);
});

test("a type that hides its guarded class from pipes is reported", () => {
  inOneFile(`
    class Line { @Range(1, 10) quantity = 1; }
    class Plain { name = ""; }
    class Orders {
      a(@Body() line: Line) {}
      b(@Body() lines: Line[]) {} // 77143
      c(@Body(RangePipe) line: Partial<Line>) {} // 77143
      d(@Body(new ParseArrayPipe({ items: Line })) lines: readonly Line[]) {} // 77143
      e(@Query() line: Line | Plain) {} // 77143
      f(@Body(new OwnPipe()) lines: Line[]) {}
      g(@Body() rest: Plain[], other: Line[]) {}
    }
  `);
});
