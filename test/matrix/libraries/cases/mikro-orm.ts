// needs: postgres
import "reflect-metadata";
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { inspect } from "node:util";
import { Check, Embeddable, Embedded, Entity, PrimaryKey, Property } from "@mikro-orm/decorators/legacy";
import { EntitySchema, MikroORM } from "@mikro-orm/postgresql";
import { Range, RangeViolationError } from "range-weaver";
import { sqlCheckOf } from "range-weaver/schema";
import { breaksConstraint, isNewest, url } from "./support.js";

@Entity()
class Unguarded {
  @PrimaryKey({ type: "integer" }) id!: number;
  @Property({ type: "integer" }) @Range(0, 10) level: number = 5; // warning TS77120
}

@Embeddable()
class Valve {
  @Property({ type: "integer", accessor: true }) @Range(0, 10) turns: number = 1;
}

@Entity()
@Check({ name: "level_in_range", expression: (): string => sqlCheckOf(Tank, "level", { dialect: "postgres" }) })
class Tank {
  @PrimaryKey({ type: "integer" }) id!: number;
  @Property({ type: "integer", accessor: true }) @Range(0, 10) level: number = 5;
  @Range(0, 10, { mode: "throw" }) @Property({ type: "integer", accessor: true, nullable: true }) pressure?: number;
  @Embedded(() => Valve) valve: Valve = new Valve();
}

@Entity()
class Fronted {
  @PrimaryKey({ type: "integer" }) id!: number;
  @Property({ type: "integer", fieldName: "level" }) storedLevel: number = 5;
  get level(): number {
    return this.storedLevel;
  }
  @Range(0, 10) set level(value: number) {
    this.storedLevel = value;
  }
}

class Described {
  id!: number;
  @Range(0, 10) level: number = 5;
  @Range(0, 10) lost: number = 5; // warning TS77120
}
const schema = new EntitySchema({
  class: Described,
  properties: {
    id: { type: "integer", primary: true },
    level: { type: "integer", accessor: true },
    lost: { type: "integer" },
  },
});

const orm = await MikroORM.init({ entities: [Unguarded, Tank, Valve, Fronted, schema], clientUrl: url });
after(() => orm.close());
await orm.em.execute(await orm.schema.getCreateSchemaSQL());
const column = async (name: string, table: string) => (await orm.em.execute(`select ${name} from ${table}`))[0][name];

test("without the option, a loaded entity has no guard", async () => {
  await orm.em.fork().insert(Unguarded, { id: 1, level: 5 });
  const em = orm.em.fork();
  (await em.findOneOrFail(Unguarded, 1)).level = 99;
  await em.flush();
  assert.equal(await column("level", "unguarded"), 99);
});

test("with accessor: true, loaded entities, create and assign are guarded", async () => {
  await orm.em.fork().insert(Tank, { id: 1, level: 5, valve: { turns: 1 } });
  const em = orm.em.fork();
  const tank = await em.findOneOrFail(Tank, 1);
  tank.level = tank.valve.turns = 99;
  assert.throws(() => (tank.pressure = 11), RangeViolationError);
  await em.flush();
  assert.deepEqual([await column("level", "tank"), await column("valve_turns", "tank")], [10, 10]);
  assert.equal(JSON.parse(JSON.stringify(tank)).level, 10);
  assert.equal(em.assign(tank, { level: -1 }).level, 0);
  assert.equal(orm.em.fork().create(Tank, { level: 99, valve: { turns: 1 } }).level, 10);
});

test("a reference is guarded, and only 7 saves what is written to it", async () => {
  const em = orm.em.fork();
  assert.equal(Object.assign(em.getReference(Tank, 1), { level: -1 }).level, 0);
  await em.flush();
  assert.equal(await column("level", "tank"), isNewest ? 0 : 10);
});

test("a setter in front of the mapped field keeps references, and the auto-flush of 6", async () => {
  await orm.em.execute("insert into fronted (id, level) values (1, 5)");
  let em = orm.em.fork();
  em.getReference(Fronted, 1).level = 99;
  await em.flush();
  assert.equal(await column("level", "fronted"), 10);
  em = orm.em.fork();
  (await em.findOneOrFail(Fronted, 1)).level = -1;
  assert.equal((await em.find(Fronted, { storedLevel: 0 })).length, isNewest ? 0 : 1);
});

test("a query flushes a change first only after persist", async () => {
  const em = orm.em.fork();
  const tank = await em.findOneOrFail(Tank, 1);
  tank.level = 7;
  assert.equal((await em.find(Tank, { level: 7 })).length, 0);
  assert.equal((await em.persist(tank).find(Tank, { level: 7 })).length, 1);
});

test("an EntitySchema takes the same option", async () => {
  await orm.em.fork().insert(Described, { id: 1, level: 5, lost: 5 });
  const loaded = Object.assign(await orm.em.fork().findOneOrFail(Described, 1), { level: 99, lost: 99 });
  assert.deepEqual([loaded.level, loaded.lost], [10, 99]);
});

test("its own inspect hook is used", () => {
  assert.match(inspect(orm.em.fork().getReference(Tank, 1)), /^\(Tank\) /);
});

test("the constraint stops a write that has no entity", () =>
  breaksConstraint(orm.em.fork().nativeUpdate(Tank, 1, { level: 99 })));
