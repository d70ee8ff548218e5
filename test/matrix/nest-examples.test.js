// examples/orders-api and the program in docs/nestjs.md, built and driven as a reader would.
import path from "node:path";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { configuration, EXAMPLE, NEST, nestBuild, send, sourcesIn, start } from "../nestjs/projects.js";
import { consumer } from "../support/consumer.js";
import { node, read, root, succeeded } from "../support/scratch.js";

describe("the orders API", () => {
  let folder, server, url;
  beforeAll(async () => {
    const settings = ["package.json", "nest-cli.json", "tsconfig.json"].map((name) => [name, read(EXAMPLE, name)]);
    folder = NEST[12]()("orders-api", { ...Object.fromEntries(settings), ...sourcesIn(path.join(EXAMPLE, "src")) });
    expect(succeeded(nestBuild(folder))).toBe("");
    server = await start(folder);
    url = /(http:\S+)\/docs/.exec(server.line)[1];
  });
  afterAll(() => server?.stop());

  const line = { product: "Nail", quantity: 3, price: 19.99 };
  const post = (order) => send("POST", `${url}/orders`, order);

  test("stores an order, without the keys that nobody declared", async () => {
    const { status, body } = await post({ id: 77, discountPercent: 5, lines: [{ ...line, isFree: true }] });
    expect(status).toBe(201);
    expect(body).toEqual({ id: 1, discountPercent: 5, deliverFromHour: null, deliverUntilHour: null, lines: [line] });
    expect((await send("GET", `${url}/orders/1`)).body).toEqual(body);
  });

  test("refuses bad lines, and says which", async () => {
    const { status, body } = await post({ lines: [line, { ...line, quantity: -5, price: 1.001 }] });
    expect(status).toBe(400);
    expect(body.message).toEqual([
      "lines.1.quantity must be between 1 and 99",
      expect.stringMatching(/^lines.1.price/),
    ]);
    for (const lines of [undefined, null, [], [null], [[line]], line, [{}]])
      expect((await post({ lines })).status, JSON.stringify(lines)).toBe(400);
  });

  test("holds a PATCH against the stored order", async () => {
    const { id } = (await post({ deliverFromHour: 9, deliverUntilHour: 12, lines: [line] })).body;
    const patch = (change) => send("PATCH", `${url}/orders/${id}`, change);
    expect((await patch({ deliverFromHour: 14 })).body.message).toEqual(["deliverUntilHour must be between 14 and 20"]);
    expect((await patch({ discountPercent: 51 })).status).toBe(400);
    expect((await patch({ deliverUntilHour: 16, deliverFromHour: 14, id: 1 })).status).toBe(200);
    expect((await patch({ discountPercent: 10 })).status).toBe(200);
    const stored = { id, discountPercent: 10, deliverFromHour: 14, deliverUntilHour: 16, lines: [line] };
    expect((await send("GET", `${url}/orders/${id}`)).body).toEqual(stored);
  });

  test("clamps the size of a page", async () => {
    for (let count = 0; count < 51; count++) await post({ lines: [line] });
    const list = (query) => send("GET", `${url}/orders${query}`);
    const pages = await Promise.all(["", "?limit=500", "?limit=-1"].map(list));
    expect(pages.map(({ body }) => body.length)).toEqual([20, 50, 1]);
    expect((await list("?limit=all")).status).toBe(400);
  });

  test("has a Swagger page with the bounds", async () => {
    expect(await (await fetch(`${url}/docs`)).text()).toContain("swagger-ui");
    const { Line, OrderChange, Order } = (await send("GET", `${url}/docs-json`)).body.components.schemas;
    expect(Line.properties.price).toEqual({ type: "number", minimum: 0, maximum: 10_000, multipleOf: 0.01 });
    for (const { properties } of [OrderChange, Order]) expect(properties.discountPercent.maximum).toBe(50);
    expect(OrderChange.required).toBeUndefined();
  });

  test("its table refuses what goes round the API", () => {
    const script = `import "reflect-metadata";
      import { openDatabase } from "./dist/database.js";
      const database = (await openDatabase()).run("INSERT INTO lines VALUES (1, 'Nail', 3, 19.99)");
      try { database.run("UPDATE lines SET quantity = 100"); } catch (error) { console.log(error.message); }`;
    expect(succeeded(node(folder, "--input-type=module", "-e", script))).toContain("CHECK constraint failed");
  });
});

test("the program in the docs gives the answers in their table", async () => {
  const page = read(root, "docs/nestjs.md");
  const blocks = [...page.matchAll(/^```ts matrix\n\/\/ (.*)\n([^]*?)^```/gm)];
  const folder = NEST[12]()("docs", {
    ...configuration(),
    ...Object.fromEntries(blocks.map(([, name, code]) => [`src/${name}`, code])),
    "nest-cli.json": /^```json\n([^]*?)^```/m.exec(page)[1],
  });
  expect(succeeded(nestBuild(folder))).toBe("");
  const { line: url, stop } = await start(folder);
  onTestFinished(stop);
  const rows = [...page.matchAll(/^\| `(GET|POST|PATCH) (\S+?)(?: (\S+))?` \| (\d+) \| `(.*)` \|$/gm)];
  expect(rows).toHaveLength(5);
  for (const [, method, route, body, status, answer] of rows)
    expect(await send(method, url + route, body)).toEqual({ status: Number(status), body: JSON.parse(answer) });
});

test("RangePipe needs only Nest, and RangeDto says what it lacks", () => {
  const folder = consumer(["@nestjs/common@12.7.2", "reflect-metadata@0.2.2", "rxjs@7.8.2", "typescript@6.0.3"])(
    "bare",
    {
      "tsconfig.json": configuration()["tsconfig.json"],
      "src/main.ts": `import { Range } from "range-weaver";
      import { RangeDto, RangePipe } from "range-weaver/nestjs";
      class Page { @Range(1, 100) limit = 20; }
      console.log(JSON.stringify(new RangePipe().transform({ limit: "500" }, { type: "query", metatype: Page })));
      try { RangeDto(); } catch (error) { console.log((error as Error).message); }`,
    },
  );
  succeeded(node(folder, "../node_modules/.bin/range-weaver", "build", "--types", "reflect-metadata"));
  expect(succeeded(node(folder, "dist/main.js"))).toMatch(/^\{"limit":100}\n@RangeDto\(\) needs class-validator/);
});
