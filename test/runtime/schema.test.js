import { sValidator } from "@hono/standard-validator";
import Ajv from "ajv";
import { Ajv2020 } from "ajv/dist/2020.js";
import fc from "fast-check";
import { Hono } from "hono";
import { jsonSchemaOf, schemaOf } from "range-weaver/schema";
import { expect, test } from "vitest";
import { load } from "../support/compile.js";

const { Order, Wide, LIMIT } = load(`import { Range } from "range-weaver";
  export const LIMIT = { min: 0, max: 5 };
  export class Order {
    @Range(1, 10, { integer: true, required: true, label: "Quantity" }) quantity = 1;
    @Range(0, 1, { mode: "throw", exclusiveMin: true }) share?: number;
    @Range(LIMIT, { each: true }) stars?: number[];
    @Range(0, 1, { mode: "warn", required: true }) weight?: number;
    @Range(0, Infinity) price?: number;
  }
  export class Wide {
    @Range(1n, 9007199254740993n) id?: bigint;
    @Range(new Date("2030-01-01"), null) day?: Date;
    @Range("a", "f") grade?: string;
    @Range(0, (self) => self.limit) guests?: number;
  }`);

test("JSON Schema states the rules, with today's bounds", () => {
  LIMIT.max = 3;
  expect(jsonSchemaOf(Order)).toEqual({
    $schema: "https://json-schema.org/draft/2020-12/schema",
    type: "object",
    properties: {
      quantity: { title: "Quantity", type: "integer", minimum: 1, maximum: 10 },
      share: { type: ["number", "null"], exclusiveMinimum: 0, maximum: 1 },
      stars: { type: ["array", "null"], items: { type: ["number", "null"], minimum: 0, maximum: 3 } },
      weight: {},
      price: { type: ["number", "null"], minimum: 0 },
    },
    required: ["quantity"],
  });
});

test("a bound that it cannot state is left out, never rounded", () => {
  expect(jsonSchemaOf(Wide).properties).toEqual({
    id: { type: ["integer", "null"], minimum: 1, description: "At most 9007199254740993." },
    day: { type: ["string", "null"], format: "date-time", description: "At least 2030-01-01." },
    grade: { type: ["string", "null"], description: "At least a. At most f." },
    guests: { type: ["number", "null"], minimum: 0 },
  });
});

test("Ajv and the Standard Schema agree on JSON data", () => {
  const standard = schemaOf(Order)["~standard"];
  const validators = [
    new Ajv2020().compile(jsonSchemaOf(Order)),
    new Ajv().compile(standard.jsonSchema.input({ target: "draft-07" })),
  ];
  const scalar = fc.constantFrom(-1, 0, 0.5, 1, 1, 1, 3, 10, 11, null, "1");
  const value = fc.oneof({ arbitrary: scalar, weight: 5 }, fc.array(scalar, { maxLength: 2 }));
  const body = fc.record(
    { quantity: value, share: value, stars: value, weight: value, price: value },
    { requiredKeys: [] },
  );
  const verdicts = new Set();
  const property = fc.property(fc.oneof({ arbitrary: body, weight: 9 }, value), (data) => {
    const isValid = !standard.validate(data).issues;
    verdicts.add(isValid);
    expect(validators.map((validate) => validate(data))).toEqual([isValid, isValid]);
  });
  fc.assert(property, { seed: 4, numRuns: 2000 });
  expect(verdicts.size).toBe(2);
});

test("other targets of the JSON Schema extension", () => {
  const { output } = schemaOf(Order)["~standard"].jsonSchema;
  expect(output({ target: "openapi-3.0" }).properties.share).toEqual({
    type: "number",
    nullable: true,
    minimum: 0,
    exclusiveMinimum: true,
    maximum: 1,
  });
  expect(() => output({ target: "draft-03" })).toThrow('no JSON Schema target "draft-03"');
});

test("Hono takes the class as it is: it reports and never clamps", async () => {
  const app = new Hono().post("/", sValidator("json", schemaOf(Order)), (context) =>
    context.json(context.req.valid("json")),
  );
  const post = (body) =>
    app.request("/", { method: "POST", body: JSON.stringify(body), headers: { "content-type": "application/json" } });
  const good = { quantity: 2, weight: 99, note: "kept" };
  expect(await (await post(good)).json()).toEqual(good);
  const refused = await post({ quantity: 99, stars: [1, -1] });
  expect([refused.status, (await refused.json()).error.map(({ path }) => path)]).toEqual([
    400,
    [["quantity"], ["stars", 1]],
  ]);
});

test("it reads what its JSON Schema describes, and otherwise hands back the input itself", () => {
  const { validate } = schemaOf(Wide)["~standard"];
  const body = { id: 5, day: "2031-01-01T00:00:00Z", note: "kept" };
  const { value } = validate(body);
  expect([value, body.id]).toEqual([{ id: 5n, day: new Date("2031-01-01"), note: "kept" }, 5]);
  expect(validate(value).value).toBe(value);
  expect(schemaOf(Order)["~standard"].validate({ quantity: 1, price: Infinity }).value.price).toBe(Infinity);
});

test("a copy cannot be given another prototype", () => {
  const { value } = schemaOf(Wide)["~standard"].validate(JSON.parse('{ "id": 1, "__proto__": { "isAdmin": true } }'));
  expect(value).toStrictEqual({ id: 1n });
});

test("partial requires nothing, in both schemas", () => {
  const { validate, jsonSchema } = schemaOf(Order, { partial: true })["~standard"];
  expect([validate({}).issues, jsonSchema.input({ target: "draft-07" }).required]).toEqual([undefined, undefined]);
  expect(validate({ quantity: null }).issues).toHaveLength(1);
});

test("Hono's query, as text", async () => {
  const app = new Hono().get("/", sValidator("query", schemaOf(Order, { text: true, clamp: true })), (context) =>
    context.json(context.req.valid("query")),
  );
  const get = async (query) => {
    const response = await app.request(`/?${query}`);
    return response.ok ? response.json() : (await response.json()).error.map(({ message }) => message);
  };
  expect(await get("quantity=500&stars=1&price=&sort=up")).toEqual({ quantity: 10, stars: [1], sort: "up" });
  expect(await get("quantity=2&quantity=2&stars=1&stars=2")).toEqual({ quantity: 2, stars: [1, 2] });
  expect(await get("quantity=1&quantity=2&price=free")).toEqual([
    "Quantity must be given only once",
    "price must be a number, such as 1234.5",
  ]);
  expect(await get("quantity=")).toEqual(["Quantity is required and must be between 1 and 10"]);
});

test("Ajv needs multipleOfPrecision for prices", () => {
  const { Offer } = load(`import { Range } from "range-weaver";
    export class Offer { @Range(0, 100, { step: 0.01 }) price?: number }`);
  const verdicts = (options) =>
    [19.99, 1.001].map((price) => new Ajv2020(options).validate(jsonSchemaOf(Offer), { price }));
  expect([verdicts({}), verdicts({ multipleOfPrecision: 6 })]).toEqual([
    [false, false],
    [true, false],
  ]);
});

test("a class without ranges fails at once", () => {
  expect(() => schemaOf(class Bare {})).toThrow("Bare has no ranges");
});
