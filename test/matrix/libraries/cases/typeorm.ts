// needs: legacy postgres
import "reflect-metadata";
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { Range } from "range-weaver";
import { sqlCheckOf } from "range-weaver/schema";
import { Check, Column, DataSource, Entity, PrimaryColumn } from "typeorm";
import { breaksConstraint, url } from "./support.js";

@Entity()
@Check(sqlCheckOf(Tank, "level", { dialect: "postgres" }))
class Tank {
  @PrimaryColumn() id: number = 1;
  @Column() @Range(0, 10) level: number = 5;
  @Column() @Range(0, 10) unconstrained: number = 5;
}

const database = await new DataSource({ type: "postgres", url, entities: [Tank], synchronize: true }).initialize();
after(() => database.destroy());
const tanks = database.getRepository(Tank);
const stored = async (id: number) => (await database.query("select * from tank where id = $1", [id]))[0];

test("new, created, merged and loaded entities are guarded", async () => {
  await tanks.save(tanks.create({ level: 99 }));
  assert.equal((await stored(1)).level, 10);
  await tanks.save(Object.assign(await tanks.findOneByOrFail({ id: 1 }), { level: -1 }));
  assert.equal((await stored(1)).level, 0);
  assert.equal(tanks.merge(new Tank(), { level: 99 }).level, 10);
});

test("update, insert and save of a plain object store any value, and loading clamps it", async () => {
  await tanks.update(1, { unconstrained: 99 });
  await tanks.insert({ id: 2, level: 5, unconstrained: 99 });
  await tanks.save({ id: 3, level: 5, unconstrained: 99 });
  for (const id of [1, 2, 3]) assert.equal((await stored(id)).unconstrained, 99);
  assert.equal((await tanks.findOneByOrFail({ id: 1 })).unconstrained, 10);
});

test("the constraint stops all three", async () => {
  await breaksConstraint(tanks.update(1, { level: 99 }));
  await breaksConstraint(tanks.insert({ id: 4, level: 99, unconstrained: 5 }));
  await breaksConstraint(tanks.save({ id: 4, level: 99, unconstrained: 5 }));
});
