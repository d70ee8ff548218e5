// Limits that operators keep in PostgreSQL and change without a deploy. A sample that is out is flagged and still saved.
import { PGlite } from "@electric-sql/pglite";
import { Range, validate } from "range-weaver";
import { createLimits } from "range-weaver/limits";

const database = new PGlite();
await database.exec(`
  CREATE TABLE limits (name text PRIMARY KEY, min numeric, max numeric);
  INSERT INTO limits VALUES ('ph', 6.5, 8.5), ('nitrate', NULL, 50), ('oxygen', 5, NULL);
  CREATE TABLE samples (id serial PRIMARY KEY, ph numeric, nitrate numeric, oxygen numeric, flags text[]);
`);

const limits = createLimits({
  async load() {
    const { rows } = await database.query<{ name: string; min: string | null; max: string | null }>(
      "SELECT * FROM limits",
    );
    return Object.fromEntries(rows.map((row) => [row.name, row]));
  },
  ttlMs: 300_000,
});

function warn({ message, value }: { message: string; value: unknown }): void {
  console.log(`Warning: ${message}, measured ${value}`);
}

class Sample {
  @Range(limits.of("ph"), { mode: "warn", label: "pH", onViolation: warn }) ph?: number;
  @Range(limits.of("nitrate"), { mode: "warn", onViolation: warn }) nitrate?: number;
  @Range(limits.of("oxygen"), { mode: "warn", onViolation: warn }) oxygen?: number;
}

async function save(measured: Sample): Promise<void> {
  const sample = Object.assign(new Sample(), measured);
  const flags = validate(sample).map(({ member }) => member);
  await database.query("INSERT INTO samples (ph, nitrate, oxygen, flags) VALUES ($1, $2, $3, $4)", [
    sample.ph,
    sample.nitrate,
    sample.oxygen,
    flags,
  ]);
}

await limits.refresh();
await save({ ph: 9.1, nitrate: 40, oxygen: 4.2 });

console.log("An operator lowers the nitrate limit");
await database.exec("UPDATE limits SET max = 37.5 WHERE name = 'nitrate'");
await save({ ph: 7, nitrate: 40, oxygen: 8 });
await limits.refresh();
await save({ ph: 7, nitrate: 40, oxygen: 8 });

for (const row of (await database.query("SELECT * FROM samples ORDER BY id")).rows) console.log(JSON.stringify(row));
limits.close();
await database.close();
