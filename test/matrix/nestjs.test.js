// RangePipe and RangeDto in real servers, which the Nest CLI has built from test/nestjs/app.
import path from "node:path";
import fc from "fast-check";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { configuration, NEST, nestBuild, send, sourcesIn, start } from "../nestjs/projects.js";
import { REQUESTS } from "../nestjs/requests.js";
import { root, succeeded } from "../support/scratch.js";

const SET_UPS = [
  { nest: 12, type: "module", definesFields: true },
  { nest: 12, type: "commonjs", definesFields: false },
  { nest: 11, type: "module", definesFields: false },
  { nest: 11, type: "commonjs", definesFields: true },
];
const PIPES = ["alone", "default", "transform", "whitelist", "strict", "implicit"];

const value = fc.oneof(
  { arbitrary: fc.integer({ min: -3, max: 12 }), weight: 8 },
  { arbitrary: fc.integer({ min: -50, max: 150 }), weight: 4 },
  fc.constantFrom("5", "2030-06-01", "2031-06-01", "1e999", "", 0.5, 1e308, null),
  fc.jsonValue({ maxDepth: 2 }),
);
const ODD_KEYS = ["constructor", "__proto__", "prototype", "toString", "then", "length", "other"];
const recordOf = (values) =>
  fc
    .tuple(
      fc.record(values, { requiredKeys: [] }),
      fc.array(fc.tuple(fc.constantFrom(...ODD_KEYS), value), { maxLength: 1 }),
    )
    .map(([known, odd]) => Object.fromEntries([...Object.entries(known), ...odd]));
const flat = (...keys) => recordOf(Object.fromEntries(keys.map((key) => [key, value])));
const item = flat("quantity", "discount");
const order = fc.letrec((tie) => ({
  order: recordOf({
    lines: fc.oneof(fc.array(flat("quantity", "returned"), { maxLength: 3 }), value),
    change: item,
    parent: fc.oneof({ maxDepth: 2 }, value, tie("order")),
  }),
})).order;

const within = (given, min, max) => given == null || (typeof given === "number" && given >= min && given <= max);
const itemHolds = (seen) => within(seen.quantity, 1, 10) && within(seen.discount, 0, 50);
const orderHolds = (seen) =>
  seen == null ||
  ((seen.lines ?? []).every(
    (line) => line == null || (within(line.quantity, 1, 99) && within(line.returned, 0, line.quantity ?? Infinity)),
  ) &&
    itemHolds(seen.change ?? {}) &&
    orderHolds(seen.parent));

/** For each route, its bodies, and what must be true of all that its handler sees. */
const ROUTES = {
  item: [item, (seen) => seen.quantity != null && itemHolds(seen)],
  change: [item, itemHolds],
  span: [flat("start", "end"), ({ start, end }) => within(start, 0, 100) && within(end, start ?? -Infinity, 100)],
  seats: [flat("taken", "capacity", "most"), ({ taken, capacity = 8 }) => capacity === 8 && within(taken, 1, 8)],
  kinds: [
    flat("due", "serial", "price"),
    ({ due, serial, price }) =>
      /^(Date 2030-|$)/.test(due ?? "") &&
      /^(bigint \d+)?$/.test(serial ?? "") &&
      within(Number(String(price ?? 0).replace("Decimal", "")), 0, 100),
  ],
  order: [order, orderHolds],
};

describe.each(SET_UPS)("Nest $nest as $type", ({ nest, type, definesFields }) => {
  let server, urls, document;
  beforeAll(async () => {
    const folder = NEST[nest]()(`servers ${type}`, {
      ...configuration({ type, options: { useDefineForClassFields: definesFields } }),
      ...sourcesIn(path.join(root, "test/nestjs/app")),
    });
    expect(succeeded(nestBuild(folder))).toBe("");
    server = await start(folder);
    ({ urls, document } = JSON.parse(server.line));
  });
  afterAll(() => server?.stop());

  describe.each(["express", "fastify"])("on %s", (platform) => {
    const ask = (pipes, route, body, headers) =>
      send(route.includes("?") ? "GET" : "POST", `${urls[`${platform} ${pipes}`]}/${route}`, body, headers);
    const outcome = async (...request) => {
      const { status, body } = await ask(...request);
      return status < 300 ? body : status === 400 ? { refused: body.message } : status;
    };

    test.each(PIPES)("each request is read or refused, with the pipes %s", async (pipes) => {
      for (const [route, body, wanted] of REQUESTS) {
        const refused = wanted.refused?.map((each) => (each instanceof RegExp ? expect.stringMatching(each) : each));
        const label = `${route} ${JSON.stringify(body)?.slice(0, 80)}`;
        expect.soft(await outcome(pipes, route, body), label).toEqual(refused ? { refused } : wanted);
      }
    });

    test("no JSON gives a 500, or reaches a handler out of range", async () => {
      const requests = Object.entries(ROUTES).map(([route, [bodies]]) =>
        fc.tuple(fc.constant(route), fc.oneof({ arbitrary: bodies, weight: 9 }, fc.jsonValue())),
      );
      const statuses = [];
      const holds = async (pipes, [route, data]) => {
        const { status, body } = await ask(pipes, route, JSON.stringify(data));
        statuses.push(status);
        expect([201, 400]).toContain(status);
        if (status === 201) expect(body).toSatisfy(ROUTES[route][1]);
      };
      const property = fc.asyncProperty(fc.constantFrom(...PIPES), fc.oneof(...requests), holds);
      await fc.assert(property, { seed: nest + type.length + platform.charCodeAt(0), numRuns: 600 });
      expect(statuses.filter((status) => status === 201).length).toBeGreaterThan(60);
    });

    test("a refusal has Nest's shape, and the application's own violation stays a server error", async () => {
      const { body } = await ask("alone", "item", { quantity: 0 });
      expect(body).toEqual({ statusCode: 400, error: "Bad Request", message: ["quantity must be between 1 and 10"] });
      expect(await outcome("transform", "own-fault?")).toBe(500);
    });

    test("whitelist strips what nobody declared, in children too", async () => {
      const body = { isAdmin: true, lines: [{ quantity: 2, isFree: true }] };
      expect(await outcome("whitelist", "order", body)).toEqual({ lines: [{ quantity: 2 }] });
      expect(await outcome("implicit", "order-change", body)).toEqual({ lines: [{ quantity: 2 }] });
      expect(await outcome("alone", "order", body)).toEqual(body);
    });

    test("a mapped type's value that was clamped to the clock is never refused, and its records are stripped", async () => {
      for (let count = 0; count < 60; count++)
        expect((await ask("whitelist", "glasses", { from: "2020-01-01" })).status).toBe(201);
      const body = { byName: { a: { boxes: 1, isFree: true } } };
      expect(await outcome("whitelist", "glasses", body)).toEqual({ byName: { a: { boxes: 1 } } });
    });

    test("a parsed value survives class-transformer", async () => {
      for (const pipes of ["alone", "default", "transform", "implicit"])
        expect(await outcome(pipes, "kinds", { price: "19.99" }), pipes).toEqual({ price: "Decimal 19.99" });
      expect(await outcome("whitelist", "kinds", { price: "19.99" })).toEqual({ price: "19.99" });
    });

    test("a member that comes under another name is read", async () => {
      for (const body of [{ page_size: 3 }, { pageSize: 3 }])
        expect(await outcome("strict", "renamed", body)).toEqual({ pageSize: 3 });
    });

    test("what a @Transform makes is checked too", async () => {
      expect(await outcome("transform", "doubled", { count: 5 })).toEqual({ count: 10 });
      expect(await outcome("transform", "doubled", { count: 6 })).toEqual({
        refused: ["count must be between 0 and 10"],
      });
    });

    test("a PartialType gets no defaults from RangePipe", async () => {
      expect(await outcome("alone", "page-change", {})).toEqual({});
    });

    test("inherited validators stay, and ValidationPipe alone refuses a value without a setter", async () => {
      expect(await outcome("forgotten", "small-even", { count: 4 })).toEqual({ count: 4 });
      expect((await outcome("forgotten", "small-even", { count: 3 })).refused).toEqual([
        "count must be divisible by 2",
      ]);
      expect((await outcome("forgotten", "small-even", { count: 12 })).refused).toEqual([
        "count must be between 0 and 10",
      ]);
      expect((await outcome("forgotten", "discount", { discount: 51 })).refused).toEqual([
        "discount must be between 0 and 50",
      ]);
    });

    test("locale, timeZone, text, and messages in the language of each request", async () => {
      expect(await outcome("local", "item?quantity=2&share=0,25")).toEqual({ quantity: 2, share: 0.25 });
      expect(await outcome("local", "kinds?due=2030-06-01")).toEqual({ due: "Date 2030-05-31T22:00:00.000Z" });
      const form = { "content-type": "application/x-www-form-urlencoded" };
      expect(await outcome("local", "item", "quantity=2&discount=70", form)).toEqual({ quantity: 2, discount: 50 });
      const inLanguage = (language) => outcome("local", "span", { start: -1 }, { "accept-language": language });
      expect(await Promise.all(["de", "en"].map(inLanguage))).toEqual([
        { refused: ["start muss zwischen 0 und 100 liegen"] },
        { refused: ["start must be between 0 and 100"] },
      ]);
    });
  });

  test("Swagger shows the bounds", () => {
    const { Item, ItemChange, Discount, Kinds, Order, Line } = document.components.schemas;
    const quantity = { type: "integer", minimum: 1, maximum: 10 };
    const discount = { type: "number", minimum: 0, maximum: 50, description: "In percent" };
    const share = { type: "number", minimum: 0, maximum: 1, exclusiveMaximum: true, multipleOf: 0.01 };
    const properties = { quantity, discount, share, mood: { type: "number" } };
    expect(Item).toEqual({ type: "object", properties, required: ["quantity"] });
    expect(ItemChange).toEqual({ type: "object", properties });
    expect(Discount.properties).toEqual({ discount });
    expect(Kinds.properties.due).toMatchObject({ type: "string", format: "date-time" });
    expect(Order.properties.lines).toEqual({ type: "array", items: { $ref: "#/components/schemas/Line" } });
    expect(Line.properties.quantity).toEqual({ type: "number", minimum: 1, maximum: 99 });
    expect(document.paths["/page"].get.parameters).toMatchObject([
      { name: "limit", required: false, schema: { type: "integer", minimum: 1, maximum: 80 } },
      { name: "ids", required: false, schema: { type: "array", items: { type: "number", minimum: 1, maximum: 9 } } },
    ]);
  });
});
