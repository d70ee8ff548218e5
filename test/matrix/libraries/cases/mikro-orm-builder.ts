// needs: newest standard postgres
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { inspect } from "node:util";
import { defineEntity, MikroORM, p } from "@mikro-orm/postgresql";
import { Range } from "range-weaver";
import { url } from "./support.js";

const schema = defineEntity({
  name: "Tank",
  properties: { id: p.integer().primary(), level: p.integer().accessor(), lost: p.integer() },
});
class Tank extends schema.class {
  @Range(0, 10) level = 5;
  @Range(0, 10) lost = 5; // warning TS77120
}
schema.setClass(Tank);
const madeEarly = new Tank();

const orm = await MikroORM.init({ entities: [schema], clientUrl: url });
after(() => orm.close());
await orm.schema.create();

test("an instance from before init is shown by MikroORM's hook", () => {
  assert.match(inspect(madeEarly), /^Tank \{ (level: 5, lost: 5|lost: 5, level: 5) \}$/);
});

test("defineEntity keeps the guard of a property with accessor()", async () => {
  await orm.em.fork().insert(Tank, { id: 1, level: 5, lost: 5 });
  const em = orm.em.fork();
  Object.assign(await em.findOneOrFail(Tank, 1), { level: 99, lost: 99 });
  await em.flush();
  assert.deepEqual(await em.execute("select level, lost from tank"), [{ level: 10, lost: 99 }]);
});
