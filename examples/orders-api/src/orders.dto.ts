// Each range is written once, here. The 400s, the Swagger page and the table's constraints all come from it.
import { OmitType, PartialType } from "@nestjs/swagger";
import { ArrayNotEmpty, Length } from "class-validator";
import { Range } from "range-weaver";
import { RangeDto } from "range-weaver/nestjs";

@RangeDto()
export class Line {
  @Length(1, 40) product!: string;
  @Range(1, 99, { mode: "throw", integer: true, required: true }) quantity!: number;
  @Range(0, 10_000, { mode: "throw", step: 0.01, required: true }) price!: number;
}

@RangeDto()
export class NewOrder {
  @Range(0, 50, { mode: "throw", integer: true }) discountPercent?: number;
  @Range(8, 20, { mode: "throw", integer: true }) deliverFromHour?: number;
  // ValidationPipe fills a DTO key by key, so a bound that reads a sibling has no setter.
  @Range((self): number => self.deliverFromHour ?? 8, 20, { mode: "validate", integer: true })
  deliverUntilHour?: number;
  @ArrayNotEmpty() @Range.nested(() => Line) lines!: Line[];
}

export class OrderChange extends PartialType(OmitType(NewOrder, ["lines"])) {}

export class Order extends NewOrder {
  id!: number;
}

@RangeDto()
export class Page {
  @Range(1, 50, { integer: true }) limit?: number = 20;
  @Range(0, 1_000_000, { integer: true }) offset?: number = 0;
}
