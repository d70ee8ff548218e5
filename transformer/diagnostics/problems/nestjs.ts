// Ways in which NestJS goes round a guard, or turns a client's mistake into a server error.
import { define } from "../define.js";

export const mappedWithoutRangeDto = define(
  77140,
  "warning",
  (helper: string, name: string, member: string) =>
    `${helper} drops the range of "${member}", because ${name} has no @RangeDto(). Add it, from "range-weaver/nestjs".`,
);

export const siblingInDto = define(
  77141,
  "warning",
  (name: string) =>
    `A bound of "${name}" reads another member, but ValidationPipe fills a DTO key by key, so the setter would judge a half-filled object. Use mode: "validate".`,
);

export const guardedRouteParameter = define(
  77142,
  "warning",
  (name: string, decorator: string) =>
    `RangePipe cannot see the range of "${name}", so a value that it refuses, or text for a number, is answered with a 500. Move the range to a member of a DTO class, and take that with @${decorator}().`,
);

export const erasedDto = define(
  77143,
  "warning",
  (name: string) =>
    `Nest tells a pipe only of a type that is one class, imported as a value, so the ranges of ${name} are not checked here. Write such a class: with PartialType for a part, or with a @Range.nested member for an array.`,
);
