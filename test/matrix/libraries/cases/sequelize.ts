// needs: earlier postgres
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { Range, RangeViolationError } from "range-weaver";
import { DataTypes, Model, Sequelize } from "sequelize";
import { definesFields, url } from "./support.js";

const sequelize = new Sequelize(url, { logging: false });
after(() => sequelize.close());

class Unguarded extends Model {
  @Range(0, 10) level!: number; // warning TS77121
  @Range(0, 10) notStored = 5;
}
Unguarded.init({ level: DataTypes.INTEGER }, { sequelize });

class Replaced extends Model {
  get level(): number {
    return this.getDataValue("level");
  }
  // next line: warning TS77121
  @Range(0, 10) set level(value: number) {
    this.setDataValue("level", value);
  }
}
Replaced.init({ level: DataTypes.INTEGER }, { sequelize });

class Tank extends Model {
  get level(): number {
    return this.getDataValue("level");
  }
  @Range(0, 10, { mode: "throw" }) set level(value: number) {
    this.setDataValue("level", value);
  }
}
const { get, set } = Object.getOwnPropertyDescriptor(Tank.prototype, "level")!;
Tank.init({ level: { type: DataTypes.INTEGER, get, set } }, { sequelize });
Tank.belongsTo(Replaced);
await sequelize.sync();

test("a field is passed by, and hides the stored value where fields are defined", async () => {
  const row = await Unguarded.create({ level: 99 });
  assert.deepEqual([(await row.reload()).get("level"), row.level], [99, definesFields ? undefined : 99]);
  assert.equal(Object.assign(row, { notStored: 99 }).notStored, 10);
});

test("assignment to a field stays guarded after an association is added", () => {
  Unguarded.belongsTo(Replaced);
  assert.equal(Object.assign(Unguarded.build(), { level: 99 }).level, 10);
});

test("a setter that init is not given is passed by", () => {
  assert.equal(Replaced.build({ level: 99 }).level, 99);
});

test("a setter that init is given guards every way in", async () => {
  const tank = await Tank.create({ level: 5 });
  const writes = [
    () => Tank.build({ level: 99 }),
    () => Tank.create({ level: 99 }),
    () => Tank.bulkCreate([{ level: 99 }]),
    () => Tank.update({ level: 99 }, { where: {} }),
    () => tank.set("level", 99),
    () => tank.update({ level: 99 }),
    () => (tank.level = 99),
  ];
  for (const write of writes) await assert.rejects(async () => write(), RangeViolationError);
  await tank.update({ level: 7 });
  assert.deepEqual(await Tank.findAll({ attributes: ["level"], raw: true }), [{ level: 7 }]);
});

test("increment is SQL, and loading runs no setter", async () => {
  await Tank.increment({ level: 90 }, { where: {} });
  assert.equal((await Tank.findOne())!.level, 97);
});
