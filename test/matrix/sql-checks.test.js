// sqlCheckOf against real databases, by itself and through the ORMs that its page shows.
import path from "node:path";
import { sqlCheckOf } from "range-weaver/schema";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { expectAgreement } from "../databases/agreement.js";
import { TOPICS } from "../databases/draws.js";
import { openMysql, openPostgres, openSqlite } from "../databases/engines.js";
import { builtFrom, installed } from "../databases/packages.js";
import { startMariaDb, startPostgres } from "../databases/servers.js";
import { load } from "../support/compile.js";
import { read, run, succeeded } from "../support/scratch.js";

const packages = installed();
const [pg, mysql2] = [packages("pg"), packages("mysql2/promise")];
let mariadb;
const sharedMariaDb = async () => (mariadb ??= await startMariaDb(mysql2));
afterAll(() => mariadb?.stop());

const { Offer } = load(`import { Range } from "range-weaver";
  export class Offer {
    @Range(0, 100_000, { step: 0.01 }) price?: number;
    @Range(0n, null) views?: bigint;
    @Range(new Date("2030-01-01"), null, { mode: "throw", exclusiveMin: true }) start?: Date;
    @Range(2, 4, { mode: "throw", length: true }) code?: string;
  }`);

// For each: the column's type, values that no member could be given and that must not get in, and one that may.
const STRANGERS = {
  sqlite: [
    ["code", "text", ["x'616263'", "'ab' || char(0) || 'cdef'"], "'😀😀😀😀'"],
    ["price", "real", ["'abc'", "x'05'"], "'5'"],
    ["views", "bigint", ["1.5", "'abc'", "1e30"], "2"],
    ["start", "datetime", ["'soon'", "'now'", "'2030-13-01'", "'2030-01-01T02:00+02:00'"], "'2030-01-01T02:00+01:00'"],
  ],
  postgres: [
    ["views", "numeric", ["1.5", "'NaN'", "'Infinity'"], "2.0"],
    ["start", "timestamptz", ["'infinity'", "'2030-01-01 00:00:00.000999Z'"], "'2030-01-01 00:00:00.001Z'"],
  ],
  mysql: [
    ["views", "decimal(9, 2)", ["1.5"], "2.0"],
    ["start", "datetime(6)", ["'2031-01-00'", "'2030-01-01 00:00:00.000999'"], "'2030-01-01 00:00:00.001'"],
  ],
};

describe.each([
  ["sqlite", openSqlite],
  ["postgres", openPostgres],
  ["mysql", async () => openMysql(mysql2, await sharedMariaDb())],
])("%s", (dialect, open) => {
  let engine;
  beforeAll(async () => void (engine = await open()));
  afterAll(() => engine?.close());
  const create = (member, type) =>
    engine.exec(`DROP TABLE IF EXISTS offer;
      CREATE TABLE offer (${member} ${type}, CHECK (${sqlCheckOf(Offer, member, { dialect })}))`);
  const REFUSED = /check constraint|constraint .* failed|incorrect datetime/i;

  test.each(TOPICS)("lets in just the values that check accepts: %s", (topic) =>
    expectAgreement(engine, topic, topic === "number" ? 120 : 40),
  );

  test.each(STRANGERS[dialect])("%s as %s keeps out %j", async (member, type, strangers, allowed) => {
    await create(member, type);
    await engine.exec(`INSERT INTO offer VALUES (${allowed})`);
    for (const value of strangers)
      await expect(engine.exec(`UPDATE offer SET ${member} = ${value}`), value).rejects.toThrow(REFUSED);
  });

  test("prices pass a step of 0.01 in a float column, and a third decimal does not", async () => {
    await create("price", "double precision");
    const cents = Array.from({ length: 10_000 }, (_, index) => ((index * 7919 * 131) % 10_000_001) / 100);
    await engine.exec(`INSERT INTO offer VALUES ${cents.map((price) => `(${price})`)}`);
    for (const price of cents.slice(0, 50))
      await expect(engine.exec(`INSERT INTO offer VALUES (${price.toFixed(2)}1)`)).rejects.toThrow(REFUSED);
  });
});

describe("the page's examples", () => {
  let postgres, client, built;
  beforeAll(async () => {
    built = builtFrom("docs/sql.md");
    postgres = await startPostgres(pg);
    client = new pg.Client(postgres.options);
    await client.connect();
  });
  afterAll(async () => {
    await client?.end();
    await postgres?.stop();
  });

  /** `write` goes round the class. */
  async function expectGuarded(write) {
    await write(10);
    await expect(write(99).catch((error) => Promise.reject(error.cause ?? error))).rejects.toThrow("check constraint");
    expect((await client.query("SELECT level FROM tank")).rows).toEqual([{ level: 10 }]);
    await client.query("DROP TABLE tank");
  }

  test("TypeORM", async () => {
    const { Tank } = built("./out/0.js");
    const { host, port, user: username, database } = postgres.options;
    const options = { type: "postgres", host, port, username, database, entities: [Tank], synchronize: true };
    const source = await new (built("typeorm").DataSource)(options).initialize();
    expect((await source.driver.createSchemaBuilder().log()).upQueries).toEqual([]);
    const { id } = await source.manager.save(new Tank());
    await expectGuarded((level) => source.manager.update(Tank, id, { level }));
    await source.destroy();
  });

  test("TypeORM leaves @Check out on MySQL, in silence", async () => {
    const { Tank } = built("./out/0.js");
    const { socketPath, user: username, database } = (await sharedMariaDb()).options;
    const options = { type: "mysql", socketPath, username, database, entities: [Tank], synchronize: true };
    const source = await new (built("typeorm").DataSource)(options).initialize();
    await source.manager.insert(Tank, { level: 99 });
    expect(await source.query("SELECT level FROM tank")).toEqual([{ level: 99 }]);
    await source.destroy();
  });

  test("MikroORM", async () => {
    const { Tank } = built("./out/1.js");
    const { host, port, user, database: dbName } = postgres.options;
    const orm = await built("@mikro-orm/postgresql").MikroORM.init({ host, port, user, dbName, entities: [Tank] });
    await orm.schema.createSchema();
    expect(await orm.schema.getUpdateSchemaSQL({ wrap: false })).toBe("");
    const manager = orm.em.fork();
    const id = await manager.insert(Tank, { level: 5 });
    await expectGuarded((level) => manager.nativeUpdate(Tank, id, { level }));
    await orm.close();
  });

  test("Drizzle", async () => {
    const { tanks } = built("./out/2.js");
    const folder = path.join(built.resolve("./out/2.js"), "../..");
    const generate = (schema) =>
      run(
        folder,
        "../node_modules/.bin/drizzle-kit",
        "generate",
        "--dialect=postgresql",
        "--name=tank",
        `--schema=${schema}`,
      );
    expect(generate("src/2.ts").output).toContain("range-weaver/transformer");
    succeeded(generate("out/2.js"));
    await client.query(read(folder, "drizzle/0000_tank.sql"));
    const database = built("drizzle-orm/node-postgres").drizzle(client);
    await database.insert(tanks).values({ level: 5 });
    await expectGuarded((level) => database.update(tanks).set({ level }));
  });

  test("a plain migration", async () => {
    await client.query("CREATE TABLE tank (level integer); INSERT INTO tank VALUES (5)");
    await built("./out/3.js").up(client);
    await expectGuarded((level) => client.query("UPDATE tank SET level = $1", [level]));
  });
});
