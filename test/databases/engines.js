// One interface over the three databases.
//
//   types         for each kind, the column types to try
//   hold          puts values in a column without a constraint, and gives back by id those it could hold, as they load
//   admitted      the ids of those that a second table, with the constraint, lets in
//   exec, close
import { PGlite } from "@electric-sql/pglite";
import initSqlJs from "sql.js";

/** Needs quoting in every dialect. */
export const COLUMN = "fill \"level' `\\ é";

const quoted = (name, mark) => mark + name.replaceAll(mark, mark + mark) + mark;
const utcText = (date) => date.toISOString().replace("T", " ").slice(0, -1);
const hasShortYear = (date) => /^[1-9]/.test(date.toISOString());

export async function openSqlite() {
  const database = new (await initSqlJs()).Database();
  const rows = (sql) => database.exec(sql, [], { useBigInt: true })[0]?.values ?? [];
  const write = {
    number: (value) => value,
    bigint: (value) => (BigInt.asIntN(64, value) === value ? String(value) : undefined),
    Date: (date, type) =>
      type === "integer"
        ? date.getTime()
        : !hasShortYear(date)
          ? undefined
          : type === "text"
            ? date.toISOString()
            : utcText(date),
    string: (value) => value,
  };
  const read = {
    number: Number,
    bigint: BigInt,
    Date: (held) => new Date(typeof held === "string" ? held.replace(/Z?$/, "Z") : Number(held)),
    string: String,
  };
  return {
    dialect: "sqlite",
    types: {
      number: ["real", "integer", "decimal(10, 2)"],
      bigint: ["bigint"],
      Date: ["text", "datetime", "integer"],
      string: ["text", "varchar(9) COLLATE NOCASE", "text COLLATE RTRIM"],
    },
    hold(kind, type, values) {
      database.run(`DROP TABLE IF EXISTS held; CREATE TABLE held (id integer PRIMARY KEY, value ${type})`);
      for (const value of values) {
        const given = value === null ? null : write[kind](value, type);
        if (given !== undefined) database.run("INSERT INTO held (value) VALUES (?)", [given]);
      }
      return rows("SELECT id, value FROM held").map(([id, held]) => [id, held === null ? null : read[kind](held)]);
    },
    admitted(type, check) {
      database.run(`DROP TABLE IF EXISTS guarded;
        CREATE TABLE guarded (id integer, ${quoted(COLUMN, '"')} ${type}, CHECK (${check}));
        INSERT OR IGNORE INTO guarded SELECT * FROM held`);
      return rows("SELECT id FROM guarded").flat();
    },
    exec: async (sql) => database.run(sql),
    close: () => database.close(),
  };
}

export async function openPostgres() {
  const database = new PGlite();
  // Far from UTC, which must not matter.
  await database.exec(`SET TIME ZONE 'Pacific/Auckland';
    CREATE FUNCTION hold(given text[], type text) RETURNS void LANGUAGE plpgsql AS $$
    BEGIN
      FOR id IN 1..cardinality(given) LOOP
        BEGIN EXECUTE format('INSERT INTO held VALUES (%s, %L::%s)', id, given[id], type);
        EXCEPTION WHEN data_exception THEN END;
      END LOOP;
    END $$;
    CREATE FUNCTION admit() RETURNS void LANGUAGE plpgsql AS $$
    DECLARE one record;
    BEGIN
      FOR one IN SELECT id FROM held LOOP
        BEGIN INSERT INTO guarded SELECT * FROM held WHERE id = one.id;
        EXCEPTION WHEN check_violation THEN END;
      END LOOP;
    END $$`);
  const timeText = (date) => {
    const year = date.getUTCFullYear();
    const rest = date.toISOString().replace(/^[+-]?\d+/, "");
    return year > 0 ? `${year}${rest}` : `${String(1 - year).padStart(4, "0")}${rest} BC`;
  };
  const read = { number: Number, bigint: BigInt, Date: (text) => new Date(Number(text)), string: String };
  return {
    dialect: "postgres",
    types: {
      number: ["double precision", "real", "integer", "numeric", "numeric(12, 2)"],
      bigint: ["bigint", "numeric"],
      Date: ["timestamptz", "timestamp", "date"],
      string: ["text", 'varchar(9) COLLATE "unicode"'],
    },
    async hold(kind, type, values) {
      await database.exec(`DROP TABLE IF EXISTS held; CREATE TEMP TABLE held (id integer, value ${type})`);
      const given = values.map((value) => (value === null ? null : kind === "Date" ? timeText(value) : String(value)));
      await database.query("SELECT hold($1, $2)", [given, type]);
      const loaded = kind === "Date" ? "extract(epoch FROM value) * 1000" : "value";
      const { rows } = await database.query(`SELECT id, (${loaded})::text AS text FROM held`);
      return rows.map(({ id, text }) => [id, text === null ? null : read[kind](text)]);
    },
    async admitted(type, check) {
      const results = await database.exec(`DROP TABLE IF EXISTS guarded;
        CREATE TEMP TABLE guarded (id integer, ${quoted(COLUMN, '"')} ${type}, CHECK (${check}));
        SELECT admit(); SELECT id FROM guarded`);
      return results.at(-1).rows.map(({ id }) => id);
    },
    exec: (sql) => database.exec(sql),
    close: () => database.close(),
  };
}

/** Takes mysql2/promise and what `startMariaDb` gives. */
export async function openMysql(driver, { options }) {
  const connection = await driver.createConnection({
    ...options,
    multipleStatements: true,
    supportBigNumbers: true,
    bigNumberStrings: true,
    dateStrings: true,
    charset: "utf8mb4",
  });
  const query = async (...given) => (await connection.query(...given))[0];
  await query("SET time_zone = '+12:00'");
  const write = {
    number: (value) => (Number.isFinite(value) ? String(value) : undefined),
    bigint: String,
    Date: (date) => (hasShortYear(date) ? utcText(date) : undefined),
    string: String,
  };
  const read = {
    number: Number,
    bigint: (text) => (text.endsWith(".99") ? NaN : BigInt(text.split(".")[0])),
    Date: (text) => new Date(`${text}Z`),
    string: String,
  };
  const fill = (rows) => query("DELETE FROM held; INSERT IGNORE INTO held VALUES ?", [rows]);
  return {
    dialect: "mysql",
    types: {
      number: ["double", "float", "int", "decimal(12, 2)"],
      bigint: ["bigint", "bigint unsigned", "decimal(65)", "decimal(30, 2)"],
      Date: ["datetime(3)", "datetime", "date", "timestamp(3) NULL"],
      string: ["varchar(9) CHARSET utf8mb4", "text COLLATE utf8mb4_bin", "varchar(9) CHARSET latin1"],
    },
    async hold(kind, type, values) {
      await query(`DROP TEMPORARY TABLE IF EXISTS held; CREATE TEMPORARY TABLE held (id int, value ${type})`);
      const given = values.map((value) => (value === null ? null : write[kind](value)));
      await fill([...given.filter((value) => value !== undefined).entries()]);
      // A FLOAT loads with six digits, so the value that it stands for is the one that it gives back.
      await fill((await query("SELECT * FROM held")).map(({ id, value }) => [id, value]));
      await query("DELETE FROM held WHERE CONCAT(value) LIKE '0000-00-00%'");
      return (await query("SELECT * FROM held")).map(({ id, value }) => [
        id,
        value === null ? null : read[kind](value),
      ]);
    },
    async admitted(type, check) {
      // IGNORE also hides a warning that would fail an ordinary statement, so what it lets in goes in again.
      const results = await query(`DROP TEMPORARY TABLE IF EXISTS guarded;
        CREATE TEMPORARY TABLE guarded (id int, ${quoted(COLUMN, "`")} ${type}, CHECK (${check}));
        INSERT IGNORE INTO guarded SELECT * FROM held; SELECT id FROM guarded`);
      const ids = results.at(-1).map(({ id }) => id);
      await query("INSERT INTO guarded SELECT * FROM held WHERE id IN (?)", [[-1, ...ids]]);
      return ids;
    },
    exec: query,
    close: () => connection.end(),
  };
}
