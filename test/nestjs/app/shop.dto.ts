import * as mapped from "@nestjs/mapped-types";
import { ApiProperty, IntersectionType, OmitType, PartialType, PickType } from "@nestjs/swagger";
import { Expose, Transform, Type } from "class-transformer";
import { Allow, IsDivisibleBy, IsOptional, IsString, ValidateNested } from "class-validator";
import { Decimal } from "decimal.js";
import { Range } from "range-weaver";
import { RangeDto } from "range-weaver/nestjs";

@RangeDto()
export class Item {
  @Range(1, 10, { mode: "throw", integer: true, required: true }) quantity!: number;
  @ApiProperty({ description: "In percent", required: false }) @Range(0, 50) discount?: number;
  @Range(0, 1, { mode: "validate", exclusiveMax: true, step: 0.01 }) share?: number;
  @Range(0, 5, { mode: "warn", onViolation() {} }) mood?: number;
  @IsOptional() @IsString() name?: string;
}

export class ItemChange extends PartialType(Item) {}
export class StrictChange extends mapped.PartialType(Item, { skipNullProperties: false }) {}
export class Discount extends PickType(Item, ["discount"]) {}
export class Rest extends mapped.OmitType(Item, ["quantity"]) {}
export class DeepChange extends PartialType(OmitType(ItemChange, ["discount"])) {}

@RangeDto()
export class Bulk {
  @Range(5, 100, { mode: "throw" }) quantity?: number;
  @Range(1, 3, { mode: "throw" }) boxes?: number;
}
export class BulkItem extends IntersectionType(Item, Bulk) {}

class Even {
  @IsDivisibleBy(2) count!: number;
}
@RangeDto()
export class SmallEven extends Even {
  @Range(0, 10, { mode: "validate" }) override count: number = 0;
}

export const MOST = { min: 1, max: 100 };

@RangeDto()
export class Page {
  @Range(MOST, { integer: true }) limit: number = 20;
  @Range(1, 9, { each: true, mode: "throw" }) ids?: number[];
}
export class PageChange extends PartialType(Page) {}

@RangeDto()
export class Span {
  @Range(0, 100, { mode: "throw" }) start: number = 0;
  @Range((self): number => self.start, 100, { mode: "validate" }) end: number = 10;
}

/** Setters that read each other, which only the order of the keys can keep from a 500. */
export class Window {
  @Allow() @Range(0, (self): number => self.end, { mode: "clamp" }) start: number = 0;
  @Allow() @Range((self): number => self.start, 100, { mode: "throw" }) end: number = 10;
}

@RangeDto()
export class Seats {
  @Allow() private capacity = 8;
  @Range(1, (self): number => self.most, { mode: "validate" }) taken?: number;

  get most(): number {
    return this.capacity;
  }
}
export class SeatsTaken extends PickType(Seats, ["taken"]) {}

@RangeDto()
export class Room {
  #perSeat = 2;
  @Range(1, 8, { mode: "validate" }) capacity: number = 8;
  @Range(0, (self): number => self.capacity * self.#perSeat, { mode: "validate" }) glasses?: number;
  @Range(() => new Date(), null) from?: Date;
  @Range.nested(() => Bulk) byName?: Record<string, Bulk>;
}
export class Glasses extends PickType(Room, ["glasses", "from", "byName"]) {}
export class RoomChange extends PartialType(Room) {}

const compare = (a: Decimal, b: Decimal): number => a.cmp(b);

@RangeDto()
export class Kinds {
  @Range(new Date("2030-01-01"), new Date("2030-12-31"), { mode: "throw" }) due?: Date;
  @Range(0n, 10n ** 20n, { mode: "throw" }) serial?: bigint;
  @Range(new Decimal(0), new Decimal(100), { mode: "throw", compare }) price?: Decimal;
}

@RangeDto()
export class Renamed {
  @Expose({ name: "page_size" }) @Range(1, 10, { mode: "throw" }) pageSize?: number;
}

@RangeDto()
export class Doubled {
  @Transform(({ value }) => value * 2) @Range(0, 10, { mode: "validate" }) count?: number;
}

/** Has no @RangeDto(): its parent's covers it. */
export class Line {
  @Range(1, 99) quantity: number = 1;
  @Range(0, (self): number => self.quantity, { mode: "validate" }) returned?: number;
}

@RangeDto()
export class Order {
  @Range.nested(() => Line) lines?: Line[];
  @Range.nested(() => ItemChange) change?: ItemChange;
  @Type(() => Order) @Range.nested(() => Order) parent?: Order;
}
export class OrderChange extends PartialType(Order) {}

class Extra {
  @IsString() kind!: string;
}
@RangeDto()
export class Wrap extends Extra {
  @Range(1, 3, { mode: "throw" }) sheets?: number;
}
const discriminator = { property: "kind", subTypes: [{ name: "wrap", value: Wrap }] };

/** Has no range of its own, and names its children as class-validator's users do. */
export class Basket {
  @ValidateNested() @Type(() => Item) item?: Item;
  @ValidateNested() @Type(() => Extra, { discriminator, keepDiscriminatorProperty: true }) extras?: Extra[];
}

export class Unguarded {
  @Allow() anything?: unknown;
}
