// Limits as real drivers give them, on both sides of Greenwich.
import { Decimal } from "decimal.js";
import { readForm } from "range-weaver/forms";
import { createLimits } from "range-weaver/limits";
import { afterAll, afterEach, beforeAll, describe, expect, test, vi } from "vitest";
import { builtFrom, installed } from "../databases/packages.js";
import { startMariaDb, startPostgres } from "../databases/servers.js";
import { load } from "../support/compile.js";

const packages = installed();
const [pg, mysql2, Sqlite] = ["pg", "mysql2/promise", "libsql"].map((name) => packages(name));

let postgres, mariadb;
beforeAll(async () => void ([postgres, mariadb] = [await startPostgres(pg), await startMariaDb(mysql2)]));
afterAll(() => Promise.all([postgres?.stop(), mariadb?.stop()]));
afterEach(() => void vi.unstubAllEnvs());

const { entityWith } = load(`import { Range } from "range-weaver";
  export function entityWith(bounds) {
    class Entity {
      @Range(bounds) number?: number;
      @Range(bounds) bigint?: bigint;
      @Range(bounds) date?: Date;
      @Range(bounds, { compare: (a, b) => a.cmp(b) }) decimal?: Decimal;
    }
    return new Entity();
  }`);

// Each stores one row in columns of a type, and gives it back as it loads. The keys are not in lower case.
const statements = (type, sides) => [
  `CREATE TEMPORARY TABLE limits (low ${type}, high ${type})`,
  `INSERT INTO limits VALUES (${sides.map((side) => `'${side}'`)})`,
  'SELECT low AS "Min", high AS "MAX" FROM limits',
];

const fromPg = (types) => async (type, sides) => {
  const client = new pg.Client(postgres.options);
  if (types) client.setTypeParser(...types);
  await client.connect();
  const results = await client.query(statements(type, sides).join(";")).finally(() => client.end());
  return results.at(-1).rows[0];
};

const fromMysql2 = (options) => async (type, sides) => {
  const connection = await mysql2.createConnection({ ...mariadb.options, ...options, multipleStatements: true });
  const [results] = await connection.query(statements(type, sides).join(";")).finally(() => connection.end());
  return results.at(-1)[0];
};

const fromSqlite = (safeIntegers) => async (type, sides) => {
  const database = new Sqlite(":memory:");
  const [create, insert, select] = statements(type, sides);
  database.exec(`${create}; ${insert}`);
  const [row] = database.prepare(select).safeIntegers(safeIntegers).all();
  database.close();
  return row;
};

// Set up as the page says.
const DRIVERS = {
  pg: fromPg([pg.types.builtins.DATE, String]),
  mysql2: fromMysql2({ timezone: "Z", supportBigNumbers: true }),
  libsql: fromSqlite(true),
};

async function entityUnder(from, type, ...sides) {
  const limits = createLimits({ load: async () => ({ row: await from(type, sides) }) });
  const entity = entityWith(limits.of("row"));
  await limits.refresh();
  return entity;
}

const EXTREMES = {
  number: [-1e30, 1e30],
  bigint: [-(10n ** 30n), 10n ** 30n],
  decimal: [new Decimal("-1e30"), new Decimal("1e30")],
  date: [new Date("1000-01-01"), new Date("9000-01-01")],
};
const clamped = (entity, member) => EXTREMES[member].map((value) => Object.assign(entity, { [member]: value })[member]);
const amounts = (entity) => ["number", "bigint", "decimal"].flatMap((member) => clamped(entity, member).map(String));
const DAYS = ["2029-12-31", "2030-01-01", "2030-01-31", "2030-02-01"];
const allowedDays = (entity) => DAYS.filter((date) => readForm(entity, { date }).violations.length === 0);

function moveTo(zone) {
  vi.stubEnv("TZ", zone);
  expect(new Date("2030-01-01").getHours()).toBe({ UTC: 0, "Europe/Berlin": 1, "America/New_York": 19 }[zone]);
}

describe.each(Object.keys(DRIVERS))("%s", (name) => {
  const from = DRIVERS[name];

  test.each([
    ["integer", "-5", "1000", ["-5", "1000", "-5", "1000", "-5", "1000"]],
    ["bigint", "1", "9007199254740993", ["1", "9007199254740992", "1", "9007199254740993", "1", "9007199254740993"]],
    ["decimal(12, 2)", "-0.10", "85.5", ["-0.1", "85.5", "0", "85", "-0.1", "85.5"]],
    ["double precision", "0.1", "2.5e3", ["0.1", "2500", "1", "2500", "0.1", "2500"]],
    ["varchar(20)", "\u221240", "Infinity", ["-40", "1e+30", "-40", String(10n ** 30n), "-40", "1e+30"]],
  ])("%s bounds a number, a bigint and a Decimal", async (type, min, max, expected) => {
    expect(amounts(await entityUnder(from, type, min, max))).toEqual(expected);
  });

  describe.each(["UTC", "Europe/Berlin", "America/New_York"])("in %s", (zone) => {
    test("a DATE allows its first day and its last", async () => {
      moveTo(zone);
      const entity = await entityUnder(from, "date", "2030-01-01", "2030-01-31");
      expect(allowedDays(entity)).toEqual(["2030-01-01", "2030-01-31"]);
    });

    test("a time is the same instant", async () => {
      moveTo(zone);
      const [type, offset] = name === "pg" ? ["timestamptz", "Z"] : ["datetime(3)", ""];
      const entity = await entityUnder(from, type, `2030-01-01 08:00:00${offset}`, `2030-07-01 17:30:00.25${offset}`);
      expect(clamped(entity, "date")).toEqual([new Date("2030-01-01T08:00Z"), new Date("2030-07-01T17:30:00.250Z")]);
    });
  });
});

test.each([
  ["pg", fromPg()],
  ["mysql2", fromMysql2()],
])("left as it is, %s gives a DATE as local midnight", async (_, from) => {
  const allowedIn = async (zone) => (moveTo(zone), allowedDays(await entityUnder(from, "date", DAYS[1], DAYS[2])));
  expect([await allowedIn("Europe/Berlin"), await allowedIn("America/New_York")]).toEqual([[DAYS[1]], [DAYS[2]]]);
});

test.each([
  ["mysql2", fromMysql2()],
  ["libsql", fromSqlite(false)],
])("left as it is, %s rounds a BIGINT past 2^53", async (_, from) => {
  expect(clamped(await entityUnder(from, "bigint", "1", "9007199254740993"), "bigint")).toEqual([1n, 2n ** 53n]);
});

test.each([
  ["date", "date"],
  ["timestamptz", "date"],
  ["numeric", "number"],
  ["numeric", "decimal"],
  ["double precision", "bigint"],
])("PostgreSQL's infinite %s leaves a %s free", async (type, member) => {
  for (const from of [fromPg(), DRIVERS.pg])
    expect(clamped(await entityUnder(from, type, "-infinity", "infinity"), member)).toEqual(EXTREMES[member]);
});

test.each(["numeric", "double precision"])("PostgreSQL's NaN as a %s fails the load", async (type) => {
  await expect(entityUnder(DRIVERS.pg, type, "0", "NaN")).rejects.toThrow('The limit "row" has a max that is not');
});

describe("the page's entity with DECIMAL columns", () => {
  let built;
  beforeAll(() => void (built = builtFrom("docs/limits.md")));

  test.each(["postgres", "mysql"])("saves, loads and refuses on %s", async (type) => {
    const { Product } = built("./out/0.js");
    const { user: username, ...address } = (type === "postgres" ? postgres : mariadb).options;
    const options = { type, ...address, username, entities: [Product], synchronize: true };
    const source = await new (built("typeorm").DataSource)(options).initialize();
    const values = { weight: 9.99, price: "99999999999999999.99" };
    const { id } = await source.manager.save(Object.assign(new Product(), values));
    const reload = () => source.manager.findOneByOrFail(Product, { id });

    const product = await reload();
    expect({ ...product }).toEqual({ id, ...values });
    product.price = "200.00";
    for (const price of ["-0.01", "100000000000000000.01", "abc", 5])
      expect(() => (product.price = price)).toThrow(built("range-weaver").RangeViolationError);
    await source.query("UPDATE product SET weight = NULL, price = NULL");
    expect({ ...(await reload()) }).toEqual({ id, weight: null, price: null });
    await source.query("UPDATE product SET weight = 500.01");
    await expect(reload()).rejects.toThrow("Product.weight must be");
    await source.destroy();
  });
});
