// needs: earlier legacy postgres
import "reflect-metadata";
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { Range } from "range-weaver";
import { Column, DataType, Model, Sequelize, Table } from "sequelize-typescript";
import { url } from "./support.js";

@Table
class Tank extends Model {
  @Column(DataType.INTEGER) @Range(0, 10) lost!: number; // warning TS77121

  @Column(DataType.INTEGER) @Range(0, 10) get level(): number {
    return this.getDataValue("level");
  }
  set level(value: number) {
    this.setDataValue("level", value);
  }
}

const sequelize = new Sequelize(url, { models: [Tank], logging: false });
after(() => sequelize.close());
await sequelize.sync();

test("a setter over setDataValue is guarded, and a field's value never reaches the table", async () => {
  const stored = () => Tank.findAll({ attributes: ["level", "lost"], raw: true });
  const tank = await Tank.create({ level: 99, lost: 99 });
  assert.deepEqual(await stored(), [{ level: 10, lost: null }]);
  await tank.update({ level: -1 });
  assert.deepEqual(await stored(), [{ level: 0, lost: null }]);
  await Tank.update({ level: 99 }, { where: {} });
  assert.deepEqual(await stored(), [{ level: 10, lost: null }]);
  assert.deepEqual([tank.set("level", 50).level, Object.assign(tank, { level: -5 }).level], [10, 0]);
});
