// needs: newest legacy postgres
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { DataTypes, Model, Sequelize } from "@sequelize/core";
import { Attribute } from "@sequelize/core/decorators-legacy";
import { PostgresDialect } from "@sequelize/postgres";
import { Range } from "range-weaver";
import { url } from "./support.js";

class Tank extends Model {
  @Attribute(DataTypes.INTEGER) @Range(0, 10) lost!: number; // warning TS77121

  @Attribute(DataTypes.INTEGER) @Range(0, 10) get level(): number {
    return this.getDataValue("level");
  }
  set level(value: number) {
    this.setDataValue("level", value);
  }
}

const sequelize = new Sequelize({ dialect: PostgresDialect, url, models: [Tank], logging: false });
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
