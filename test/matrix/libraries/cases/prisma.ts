// needs: newest standard postgres
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { PrismaPg } from "@prisma/adapter-pg";
import { Range, validate } from "range-weaver";
import { sqlCheckOf } from "range-weaver/schema";
import { PrismaClient } from "./prisma-client/client.js";
import { breaksConstraint, url } from "./support.js";

class Tank {
  @Range(0, 10) level = 5;
}

const prisma = new PrismaClient({ adapter: new PrismaPg({ connectionString: url }) });
after(() => prisma.$disconnect());
await prisma.$executeRaw`create table "Tank" (id serial primary key, level integer not null)`;

test("an instance can be the data; rows are plain, and validate judges them", async () => {
  const clamped = await prisma.tank.create({ data: Object.assign(new Tank(), { level: 99 }) });
  const plain = await prisma.tank.create({ data: { level: 99 } });
  assert.deepEqual([clamped.level, plain.level], [10, 99]);
  assert.deepEqual([validate(Tank, clamped).length, validate(Tank, plain).length], [0, 1]);
});

test("a constraint from a migration stops creates and updates", async () => {
  await prisma.tank.updateMany({ data: { level: 10 } });
  await prisma.$executeRawUnsafe(
    `alter table "Tank" add check (${sqlCheckOf(Tank, "level", { dialect: "postgres" })})`,
  );
  await breaksConstraint(prisma.tank.create({ data: { level: 99 } }));
  await breaksConstraint(prisma.tank.updateMany({ data: { level: { increment: 1 } } }));
});
