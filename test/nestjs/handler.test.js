// What a handler gets behind RangePipe and a real ValidationPipe. Mapped types are tested in the matrix.
import { createRequire } from "node:module";
import { describe, expect, test } from "vitest";
import { load } from "../support/compile.js";

const require = createRequire(import.meta.url);
const { ValidationPipe } = require("@nestjs/common");
const { Decimal } = require("decimal.js");
const { RangePipe } = require("range-weaver/nestjs");

const SOURCE = `
  import { Exclude, Transform, Type } from "class-transformer";
  import { Allow, ValidateNested } from "class-validator";
  import { Range } from "range-weaver";
  import { RangeDto } from "range-weaver/nestjs";

  @RangeDto() export class Box { @Range(1, 10, { mode: "throw" }) weight!: number; }
  @RangeDto() export class Bag { @Range(1, 3, { mode: "throw" }) weight!: number; }
  export class Shelf {
    @Allow() kind?: string;
    @ValidateNested() @Type(() => Box) byName!: Map<string, Box>;
    @ValidateNested() @Type(() => Box) rows!: Box[][];
    @ValidateNested() @Type((help) => (help.object.kind === "bag" ? Bag : help.object.kind ? Box : String)) any!: object;
    @ValidateNested() plain!: Box;
    @Allow() @Transform(({ value }) => ({ id: value }), { toClassOnly: true }) linked!: Box;
  }
  @RangeDto() export class Store {
    @Range.nested(() => Box) bySku?: Record<string, Box>;
    @Range.nested(() => Box) byId?: Map<string, Box[]>;
    @Range.nested(() => Box) grid?: Box[][];
  }
  @RangeDto() export class Crate {
    @Range(1, 2, { length: true, mode: "throw" }) @Range.nested(() => Box) boxes?: Box[] | null;
  }
  export class Rack { @ValidateNested() @Type(() => Box) boxes: Set<Box> = new Set(); }
  class Room {
    @Allow() rows: number = 2;
    get seats() { return this.rows * 10; }
  }
  @RangeDto() export class Show {
    @ValidateNested() @Type(() => Room) room!: Room;
    @Allow() @Type(() => Date) from?: Date;
    @Range(0, (self) => (self.from ? 0 : self.room.seats), { mode: "throw" }) sold?: number;
  }
  const ApiProperty = () => (prototype: object, member: string) =>
    (Reflect as any).defineMetadata("swagger/apiModelPropertiesArray", [":" + member], prototype);
  export class Parcel { @ApiProperty() box!: Box; }

  @RangeDto() export class Booking {
    most: number = 8;
    private readonly tables: number = 10;
    @Range(1, (self) => self.most, { mode: "validate" }) seats?: number;
    @Range(1, (self) => self.most) towels?: number;
    @Range(1, (self) => self.tables * 4, { mode: "validate" }) guests?: number;
  }
  export class Loan {
    @Allow() @Exclude() most: number = 8;
    @Allow() @Exclude() secret?: string;
    @Allow() @Range(1, (self) => self.most, { mode: "throw" }) books?: number;
  }
  export class Undecorated {
    most: number = 8;
    @Allow() @Range(1, (self) => self.most, { mode: "validate" }) seats?: number;
  }
  class Plan {
    #perTier = 10;
    #known?: number;
    bonus: number = 0;
    @Range(1, 3) tier: number = 2;
    get seats() { return (this.#known ??= this.tier * this.#perTier); }
  }
  @RangeDto() export class Team {
    @Range(0, (self) => self.plans.reduce((sum, plan) => sum + plan.bonus, 0), { mode: "validate" }) extras?: number;
    @Range(1, (self) => self.plans.reduce((sum, plan) => sum + plan.seats, 0), { mode: "validate" }) seats?: number;
    @Range.nested(() => Plan) plans: Plan[] = [];
  }

  let now = Date.UTC(2030, 0, 1), serial = 0;
  @RangeDto() export class Job { @Range(() => new Date(now++), null) runAt?: Date; }
  @RangeDto() export class Search {
    @Range(1, 9, { each: true }) ids?: number[];
    @Range(0, 99) price?: number;
  }
  class Ticket {
    @Range(0, null) serial: number = ++serial;
    @Range(0, 9, { each: true }) marks: number[] = [];
  }
  export class Batch { @Range.nested(() => Ticket) tickets: Ticket[] = []; }
`;

const transformOptions = { enableImplicitConversion: true };
const PIPES = {
  alone: undefined,
  transform: { transform: true },
  whitelist: { whitelist: true },
  both: { transform: true, whitelist: true },
  implicit: { transform: true, whitelist: true, transformOptions },
};

describe.each([true, false])("with useDefineForClassFields %s", (useDefineForClassFields) => {
  const dto = load(SOURCE, {
    experimentalDecorators: true,
    emitDecoratorMetadata: true,
    useDefineForClassFields,
    isolated: false,
  });

  /** What the handler gets, as JSON would have it, or the messages of the 400. */
  async function send(pipes, metatype, value, type = "body") {
    const about = { type, metatype };
    const parse = { price: (text) => new Decimal(text) };
    try {
      const read = new RangePipe({ parse }).transform(value, about);
      const given = PIPES[pipes] ? await new ValidationPipe(PIPES[pipes]).transform(read, about) : read;
      return JSON.parse(JSON.stringify(given, (_, each) => (each instanceof Map ? Object.fromEntries(each) : each)));
    } catch (error) {
      if (error.status !== 400) throw error;
      return error.getResponse().message;
    }
  }

  describe.each(Object.keys(PIPES))("behind the pipes %s", (pipes) => {
    test("every child that class-transformer would build is followed", async () => {
      const shelf = (weight) => ({ byName: { a: { weight } }, rows: [[{ weight }]], kind: "bag", any: { weight } });
      const range = "weight must be between 1 and";
      expect(await send(pipes, dto.Shelf, shelf(3))).toEqual(shelf(3));
      expect(await send(pipes, dto.Shelf, shelf(4))).toEqual([`any.${range} 3`]);
      expect(await send(pipes, dto.Shelf, { ...shelf(99), kind: "box", plain: { weight: 99 } })).toEqual(
        ["byName.a", "rows.0.0", "any", "plain"].map((path) => `${path}.${range} 10`),
      );
    });

    test("so are the collections of Range.nested", async () => {
      const store = (box) => ({
        bySku: { toString: { ...box }, b: { ...box } },
        byId: { 7: [{ ...box }] },
        grid: [[box]],
      });
      const isStripped = PIPES[pipes]?.whitelist;
      const [given, kept] = [{ weight: 5, isFree: true }, { weight: 5 }];
      expect(await send(pipes, dto.Store, { ...store(given), bySku: { b: given } })).toEqual({
        ...store(isStripped ? kept : given),
        bySku: { b: isStripped ? kept : given },
      });
      expect(await send(pipes, dto.Store, store({ weight: 0 }))).toHaveLength(4);
    });

    test("a key under @Exclude() moves no bound", async () => {
      expect(await send(pipes, dto.Loan, { most: 99, books: 50 })).toEqual(["books must be between 1 and 8"]);
      expect(await send(pipes, dto.Loan, { most: 1, books: 5 })).toMatchObject({ books: 5 });
      expect(await send("alone", dto.Loan, { secret: "s" })).toEqual({ secret: "s" });
    });

    test("so is one that only Swagger's decorator gives a type", async () => {
      expect(await send(pipes, dto.Parcel, { box: { weight: 99 } })).toEqual(["box.weight must be between 1 and 10"]);
    });

    test("a Set may be left at its default", async () => {
      expect(Object.keys(await send(pipes, dto.Rack, {}))).toEqual(["boxes"]);
      expect(await send(pipes, dto.Rack, { boxes: [{ weight: 0 }] })).toEqual([
        "boxes.0.weight must be between 1 and 10",
      ]);
    });

    test("a bound sees a child without ranges through its class", async () => {
      expect(await send(pipes, dto.Show, { room: { seats: 99 }, sold: 21 })).toEqual(["sold must be between 0 and 20"]);
      expect(await send(pipes, dto.Show, { room: { rows: 3 }, sold: 30 })).toEqual({ room: { rows: 3 }, sold: 30 });
      expect(await send(pipes, dto.Show, { room: {}, from: "2030-01-01", sold: 0 })).toMatchObject({ sold: 0 });
    });

    test("children with a length may be null", async () => {
      expect(await send(pipes, dto.Crate, { boxes: null })).toEqual({ boxes: null });
      expect(await send(pipes, dto.Crate, { boxes: [] })).toEqual(["boxes must have between 1 and 2 items"]);
    });

    test("a child is judged with its defaults and its private state", async () => {
      const plans = [{}, { tier: 9, seats: 999 }];
      expect(await send(pipes, dto.Team, { plans, seats: 51 })).toEqual(["seats must be between 1 and 50"]);
    });

    test("a value that was clamped to a clock stays in range", async () => {
      expect((await send(pipes, dto.Job, { runAt: "2020-01-01" })).runAt).toMatch(/^2030/);
    });

    test("a query drops empty elements, and passes over another class's parser", async () => {
      expect(await send(pipes, dto.Search, { ids: ["1", "", " "], price: "500" }, "query")).toEqual({
        ids: [1],
        price: 99,
      });
      expect(await send(pipes, dto.Search, { ids: ["", ""] }, "query")).toEqual({});
    });
  });

  test.each(["whitelist", "both", "implicit"])("what %s strips reads as the default", async (pipes) => {
    for (const metatype of [dto.Booking, dto.Undecorated])
      expect(await send(pipes, metatype, { seats: 500, most: 1000 })).toEqual(["seats must be between 1 and 8"]);
    expect(await send(pipes, dto.Booking, { towels: 500, most: 1000, guests: 40 })).toEqual({ towels: 8, guests: 40 });
    expect(await send(pipes, dto.Team, { plans: [{ bonus: 9 }], extras: 9 })).toEqual([
      "extras must be between 0 and 0",
    ]);
    expect(await send(pipes, dto.Team, { plans: [{}, { tier: 3 }], seats: 50 })).toMatchObject({ seats: 50 });
  });

  test.each(["alone", "transform"])("without whitelist, %s, the handler gets the key, so it counts", async (pipes) => {
    expect(await send(pipes, dto.Booking, { seats: 500, most: 1000 })).toMatchObject({ seats: 500, most: 1000 });
  });

  test("what no child is made of is left to its @Transform", async () => {
    expect(await send("transform", dto.Shelf, { linked: "7", any: "text" })).toEqual([
      "nested property any must be either object or array",
    ]);
    expect(await send("transform", dto.Shelf, { linked: "7" })).toEqual({ linked: { id: "7" } });
  });

  test("each child gets defaults of its own", () => {
    const { tickets } = new RangePipe().transform({ tickets: [{}, {}, {}, {}] }, { type: "body", metatype: dto.Batch });
    expect(["serial", "marks"].map((key) => new Set(tickets.map((ticket) => ticket[key])).size)).toEqual([4, 4]);
  });
});
