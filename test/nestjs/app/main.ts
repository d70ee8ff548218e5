// Serves the DTOs on each platform behind each set of pipes, and prints the addresses as one line of JSON.
import "reflect-metadata";
import { AsyncLocalStorage } from "node:async_hooks";
import type { IncomingMessage } from "node:http";
import { Body, Controller, Get, Module, Param, ParseIntPipe, Post, Query, ValidationPipe } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { ExpressAdapter } from "@nestjs/platform-express";
import { FastifyAdapter } from "@nestjs/platform-fastify";
import { DocumentBuilder, SwaggerModule } from "@nestjs/swagger";
import { Decimal } from "decimal.js";
import { Range } from "range-weaver";
import { RangePipe } from "range-weaver/nestjs";
import * as dto from "./shop.dto.js";

/** What a handler was given, with the kinds that JSON would lose. */
function seen(data: unknown): string {
  return JSON.stringify(data ?? null, function (key, value) {
    const given = this[key];
    if (given instanceof Date || given instanceof Decimal)
      return `${given instanceof Date ? "Date" : "Decimal"} ${value}`;
    return typeof given === "bigint" ? `bigint ${given}` : value;
  });
}

// prettier-ignore
@Controller()
class Shop {
  @Post("item") item(@Body() body: dto.Item) { return seen(body); }
  @Post("change") change(@Body() body: dto.ItemChange) { return seen(body); }
  @Post("strict-change") strictChange(@Body() body: dto.StrictChange) { return seen(body); }
  @Post("deep-change") deepChange(@Body() body: dto.DeepChange) { return seen(body); }
  @Post("discount") discount(@Body() body: dto.Discount) { return seen(body); }
  @Post("rest") rest(@Body() body: dto.Rest) { return seen(body); }
  @Post("bulk-item") bulkItem(@Body() body: dto.BulkItem) { return seen(body); }
  @Post("small-even") smallEven(@Body() body: dto.SmallEven) { return seen(body); }
  @Post("page-change") pageChange(@Body() body: dto.PageChange) { return seen(body); }
  @Post("span") span(@Body() body: dto.Span) { return seen(body); }
  @Post("window") window(@Body() body: dto.Window) { return seen(body); }
  @Post("seats") seats(@Body() body: dto.Seats) { return seen(body); }
  @Post("seats-taken") seatsTaken(@Body() body: dto.SeatsTaken) { return seen(body); }
  @Post("glasses") glasses(@Body() body: dto.Glasses) { return seen(body); }
  @Post("room-change") roomChange(@Body() body: dto.RoomChange) { return seen(body); }
  @Post("kinds") kinds(@Body() body: dto.Kinds) { return seen(body); }
  @Post("renamed") renamed(@Body() body: dto.Renamed) { return seen(body); }
  @Post("doubled") doubled(@Body() body: dto.Doubled) { return seen(body); }
  @Post("order") order(@Body() body: dto.Order) { return seen(body); }
  @Post("order-change") orderChange(@Body() body: dto.OrderChange) { return seen(body); }
  @Post("basket") basket(@Body() body: dto.Basket) { return seen(body); }
  @Post("unguarded") unguarded(@Body() body: dto.Unguarded) { return seen(body); }
  @Post("part") part(@Body("item") item: dto.Item) { return seen(item); }
  @Get("page") page(@Query() query: dto.Page) { return seen(query); }
  @Get("page/:limit") path(@Param() parameters: dto.Page) { return seen(parameters); }
  @Get("kinds") queryKinds(@Query() query: dto.Kinds) { return seen(query); }
  @Get("item") queryItem(@Query() query: dto.Item) { return seen(query); }
  @Get("single") single(@Query("limit", ParseIntPipe) @Range(1, 100) limit: number) { return seen(limit); }
  @Get("own-fault") ownFault() { new dto.Item().quantity = 99; }
}

@Module({ controllers: [Shop] })
class ShopModule {}

const language = new AsyncLocalStorage<string | undefined>();
const ranges = () => new RangePipe({ parse: { price: (text) => new Decimal(text) } });
const transformOptions = { enableImplicitConversion: true };

const PIPES = {
  alone: () => [ranges()],
  default: () => [ranges(), new ValidationPipe()],
  transform: () => [ranges(), new ValidationPipe({ transform: true })],
  whitelist: () => [ranges(), new ValidationPipe({ whitelist: true })],
  strict: () => [ranges(), new ValidationPipe({ transform: true, whitelist: true, forbidNonWhitelisted: true })],
  implicit: () => [ranges(), new ValidationPipe({ transform: true, whitelist: true, transformOptions })],
  forgotten: () => [new ValidationPipe({ whitelist: true })],
  local: () => [
    new RangePipe({
      locale: "de-DE",
      timeZone: "Europe/Berlin",
      text: true,
      messages: (_violation, { label, min, max }) =>
        language.getStore() === "de" ? `${label} muss zwischen ${min} und ${max} liegen` : undefined,
    }),
  ],
};

async function start(): Promise<void> {
  const urls: Record<string, string> = {};
  let document: unknown;
  // The document must have the bounds of the moment when it is made.
  dto.MOST.max = 80;
  for (const [platform, Adapter] of Object.entries({ express: ExpressAdapter, fastify: FastifyAdapter })) {
    for (const [name, pipes] of Object.entries(PIPES)) {
      const app = await NestFactory.create(ShopModule, new Adapter(), { logger: false });
      app.use((request: IncomingMessage, _response: unknown, next: () => void) =>
        language.run(request.headers["accept-language"], next),
      );
      await app.useGlobalPipes(...pipes()).listen(0, "127.0.0.1");
      urls[`${platform} ${name}`] = await app.getUrl();
      document ??= SwaggerModule.createDocument(app, new DocumentBuilder().build());
    }
  }
  console.log(JSON.stringify({ urls, document }));
}

void start();
