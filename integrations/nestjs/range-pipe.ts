import { BadRequestException, type ArgumentMetadata, type PipeTransform } from "@nestjs/common";
import type { AnyObject } from "../../runtime/install/properties.js";
import type { SchemaOptions } from "../../runtime/read/options.js";
import { readerOf } from "../../runtime/read/reader.js";
import type { Violation } from "../../runtime/types.js";
import { Arrival } from "./arriving.js";
import { isClass } from "./classes.js";
import { excessIn } from "./extent.js";
import { handOn } from "./leaving.js";
import { isGuarded, shapeOf, type Shape } from "./shape.js";
import { targetFor, targetForChild } from "./stand-in.js";

export interface RangePipeOptions extends Pick<SchemaOptions, "messages" | "parse" | "locale" | "timeZone"> {
  /** Reads text in bodies as it is read in a query, for an application that takes HTML forms. */
  text?: boolean | undefined;
}

/**
 * Hands a body, query or route parameter object of a guarded class on read, clamped and in range, or answers 400.
 * List it before `ValidationPipe`.
 */
export class RangePipe implements PipeTransform {
  private readonly options: RangePipeOptions;
  private readonly readers = new Map<string, ReturnType<typeof readerOf>>();

  constructor({ messages, parse, locale, timeZone, text }: RangePipeOptions = {}) {
    this.options = { messages, parse, locale, timeZone, text };
    // An unknown locale or time zone should stop the start, not each request.
    this.reader(true, true, 0);
  }

  transform(value: unknown, { type, metatype, data: key }: ArgumentMetadata): unknown {
    // What a custom decorator gives is the application's own, and no fault of the client.
    if (type === "custom" || !isClass(metatype) || !isGuarded(metatype)) return value;
    // One segment of a path is text. With a class for its type, it is a key that a later pipe looks up.
    if (type === "param" && key) return value;
    const excess = excessIn(value);
    if (excess) throw new BadRequestException([excess]);

    const shape = shapeOf(metatype);
    const isLeftOut = value === undefined || (value === null && Boolean(key));
    const read = this.read(shape, isLeftOut ? {} : value, type !== "body" || Boolean(this.options.text));
    return isLeftOut && key ? value : handOn(shape, value, read);
  }

  private read(shape: Shape, given: unknown, isText: boolean): AnyObject {
    const arrival = new Arrival(shape, given);
    const { rounds } = arrival;
    let { data } = arrival;
    // One rule's clamping may break another of the same member, so then each looks again.
    for (const clamps of rounds > 1 ? [true, false] : [true]) {
      for (let round = 0; round < rounds; round++) {
        const { value, violations } = this.reader(isText, clamps, round)(targetFor(shape, Object(data), round), data);
        const errors = violations.filter(({ mode }) => mode !== "warn");
        if (errors.length > 0) throw new BadRequestException(errors.map(messageOf));
        data = value;
      }
    }
    return data as AnyObject;
  }

  private reader(text: boolean, clamp: boolean, round: number): ReturnType<typeof readerOf> {
    const key = `${text} ${clamp} ${round}`;
    if (!this.readers.has(key)) {
      const defaultsOf = (child: object, record: object): object => targetForChild(child, record as AnyObject, round);
      this.readers.set(key, readerOf({ ...this.options, text, clamp, defaultsOf }));
    }
    return this.readers.get(key)!;
  }
}

/** As ValidationPipe writes a child's: "lines.0.quantity must be …". */
function messageOf({ path = [], index, message }: Violation): string {
  return [...path.slice(0, index === undefined ? -1 : -2), message].join(".");
}
