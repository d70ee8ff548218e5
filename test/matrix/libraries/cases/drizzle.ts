// needs: newest standard postgres
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { sql } from "drizzle-orm";
import { drizzle } from "drizzle-orm/node-postgres";
import { check, getTableConfig, integer, pgTable } from "drizzle-orm/pg-core";
import { Range, validate } from "range-weaver";
import { sqlCheckOf } from "range-weaver/schema";
import { breaksConstraint, url } from "./support.js";

class Tank {
  @Range(0, 10) level = 5;
}
const tanks = pgTable("tank", { level: integer().notNull() }, () => [
  check("level_in_range", sql.raw(sqlCheckOf(Tank, "level", { dialect: "postgres" }))),
]);

const database = drizzle(url);
after(() => database.$client.end());
await database.execute(sql`create table ${tanks} (level integer not null)`);

test("an instance can be inserted; rows are plain, and validate judges them", async () => {
  await database.insert(tanks).values([Object.assign(new Tank(), { level: 99 }), { level: 99 }]);
  const rows = await database.select().from(tanks).orderBy(tanks.level);
  assert.deepEqual(rows, [{ level: 10 }, { level: 99 }]);
  assert.deepEqual([validate(Tank, rows[0]).length, validate(Tank, rows[1]).length], [0, 1]);
});

test("the table's constraint stops inserts and updates", async () => {
  await database.update(tanks).set({ level: 10 });
  const [constraint] = getTableConfig(tanks).checks;
  await database.execute(sql`alter table ${tanks} add check (${constraint.value})`);
  await breaksConstraint(database.insert(tanks).values({ level: 99 }));
  await breaksConstraint(database.update(tanks).set({ level: sql`${tanks.level} + 1` }));
});
