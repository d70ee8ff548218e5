import { BadRequestException, type ArgumentMetadata, type PipeTransform } from "@nestjs/common";
import type { SchemaOptions } from "../../runtime/data/options.js";
import { refuseNonRecord } from "../../runtime/data/read.js";
import { isRecord } from "../../runtime/data/records.js";
import { JSON_BODY, readerFor, TEXT_OR_VALUES, type Reader } from "../../runtime/data/sources.js";
import { walk } from "../../runtime/data/walk.js";
import type { Violation } from "../../runtime/types.js";
import { isClass } from "./classes.js";
import { RequestBuilder } from "./request.js";
import { isGuarded, shapeOf, type Shape } from "./shape.js";
import { sizeProblemOf } from "./size-limit.js";

/** The options of `RangePipe`. */
export interface RangePipeOptions extends Pick<SchemaOptions, "messages" | "parse" | "locale" | "timeZone"> {
  /**
   * Reads text in bodies as it is read in a query, for an application that takes HTML forms.
   * The default is `false`, which refuses text for a number in a body.
   */
  text?: boolean | undefined;
}

/**
 * A pipe that converts, clamps and checks a body, query or route parameters whose class has ranges, or answers 400.
 * List it before `ValidationPipe`.
 *
 * @example
 * app.useGlobalPipes(new RangePipe(), new ValidationPipe({ transform: true, whitelist: true }));
 */
export class RangePipe implements PipeTransform {
  private readonly bodyReader: Reader;
  private readonly textReader: Reader;

  /** @throws {RangeError} If the locale or time zone is unknown. */
  constructor(options: RangePipeOptions = {}) {
    this.textReader = readerFor(TEXT_OR_VALUES, options);
    this.bodyReader = options.text ? this.textReader : readerFor(JSON_BODY, options);
  }

  /** Nest calls this for each parameter of a handler. */
  transform(value: unknown, { type, metatype, data: key }: ArgumentMetadata): unknown {
    // What a custom decorator gives is the application's own, and no fault of the client.
    if (type === "custom" || !isClass(metatype) || !isGuarded(metatype)) return value;
    // One segment of a path is text. With a class for its type, it is a key that a later pipe looks up.
    if (type === "param" && key) return value;
    const problem = sizeProblemOf(value);
    if (problem) throw new BadRequestException([problem]);

    const isLeftOut = value === undefined || (value === null && Boolean(key));
    const output = read(shapeOf(metatype), isLeftOut ? {} : value, type === "body" ? this.bodyReader : this.textReader);
    return isLeftOut && key ? value : output;
  }
}

function read(shape: Shape, data: unknown, reader: Reader): object {
  if (!isRecord(data, shape.table.prototype)) throw badRequest(refuseNonRecord(data, reader));
  const builder = new RequestBuilder(reader.source.isTyped);
  const { state, failures } = walk(() => builder.stateOf(shape, data), { reader, clamp: true, builder });
  const errors = failures.map(({ violation }) => violation).filter(({ mode }) => mode !== "warn");
  if (errors.length > 0) throw badRequest(errors);
  builder.fill(state, []);
  return builder.outputOf(state);
}

function badRequest(errors: Violation[]): BadRequestException {
  // Both sides of an IntersectionType may say the same of one member.
  return new BadRequestException([...new Set(errors.map(messageOf))]);
}

/** As ValidationPipe writes a child's: "lines.0.quantity must be …". The message starts with the member's name. */
function messageOf({ member, path = [], message }: Violation): string {
  return [...path.slice(0, Math.max(path.lastIndexOf(member), 0)), message].join(".");
}
