// The matrix runs the same property on PostgreSQL and MariaDB.
import { sqlCheckOf } from "range-weaver/schema";
import { expect, test } from "vitest";
import { expectAgreement } from "../databases/agreement.js";
import { TOPICS } from "../databases/draws.js";
import { openSqlite } from "../databases/engines.js";
import { BUILDERS, load } from "../support/compile.js";

const { Entity, Child } = load(String.raw`import { Range } from "range-weaver";
  import { createLimits } from "range-weaver/limits";
  const LOOSE = { min: 0, max: 100 };
  const FROZEN = Object.freeze({ min: 0, max: 100 });
  const SLY = Object.freeze({ get max() { return 100; } });
  const limits = createLimits({ load: () => ({}) });
  export class Entity {
    @Range(0, 10, { integer: true }) level = 5;
    @Range(0, null, { mode: "throw", exclusiveMin: true }) depth?: number;
    @Range(0, 1000, { step: 0.01 }) price?: number;
    @Range(0n, 9007199254740993n) views?: bigint;
    @Range(new Date("2030-01-01"), new Date("2030-01-31")) day?: Date;
    @Range("a", "o'\\") code?: string;
    @Range(FROZEN) frozen?: number;
    @Range(0, 360, { wrap: true }) hue?: number;
    @Range(1, 101, { step: 2, stepBase: 1 }) odd?: number;
    @Range(2, 4, { length: true, mode: "throw" }) nick?: string;

    @Range(0, (self) => self.level) sibling?: number;
    @Range(() => new Date(), null) future?: Date;
    @Range(LOOSE) loose?: number;
    @Range(SLY) sly?: number;
    @Range(limits.of("missing")) live?: number;
    @Range(0, 10, { compare: (a, b) => a - b }) compared?: number;
    @Range(0, 10, { each: true }) list?: number[];
    @Range(1, 3, { length: true, mode: "throw" }) tags?: string[];
    @Range(0, 10, { mode: "warn" }) warned?: number;
    @Range(0, null, { step: 0.3 }) endless?: number;
    @Range("\0", null) nul?: string;
    @Range("\ud800", null) half?: string;
  }
  export class Child extends Entity { @Range(1, 2) depth?: number }`);

test.each(TOPICS)("SQLite lets in just the values that check accepts: %s", async (topic) => {
  const engine = await openSqlite();
  await expectAgreement(engine, topic, 10);
  engine.close();
});

test.each([
  ["postgres", "level", `"level" >= 0 AND "level" <= 10 AND "level" = floor("level")`],
  ["postgres", "depth", `"depth" > 0 AND "depth" <> 'NaN'::numeric`],
  ["postgres", "price", `"price" >= 0 AND "price" <= 1000 AND "price"::text::numeric % 0.01 = 0`],
  ["postgres", "views", `"views" >= 0 AND "views" <= 9007199254740993 AND "views" % 1 = 0`],
  ["postgres", "day", `"day" >= '2030-01-01 00:00:00+00' AND "day" <= '2030-01-31 00:00:00+00'`],
  ["postgres", "code", String.raw`"code"::text COLLATE "C" >= 'a' AND "code"::text COLLATE "C" <= E'o''\u005c'`],
  ["mysql", "frozen", "`frozen` >= 0 AND `frozen` <= 100"],
  ["mysql", "hue", "`hue` >= 0 AND `hue` < 360"],
  ["postgres", "odd", `"odd" >= 1 AND "odd" <= 101 AND "odd"::text::numeric % 2 IN (1, -1)`],
  ["postgres", "nick", `char_length("nick") >= 2 AND char_length("nick") <= 4`],
])("%s states %s", (dialect, member, expected) => {
  expect(sqlCheckOf(Entity, member, { dialect })).toBe(expected);
});

test("an instance serves as its class, and a subclass has its own and its inherited rules", () => {
  const checks = ["depth", "frozen"].map((member) =>
    sqlCheckOf(new Child(), member, { dialect: "mysql", column: "a`b" }),
  );
  expect(checks).toEqual(["`a``b` >= 1 AND `a``b` <= 2", "`a``b` >= 0 AND `a``b` <= 100"]);
});

test.each(BUILDERS)("a class's own decorator may ask for its rules: %s", (builder) => {
  const source = `import { Range } from "range-weaver";
    import { sqlCheckOf } from "range-weaver/schema";
    export const checks = [];
    const Check = (expression) => () => void checks.push(expression);
    const MAX = 10;
    @Check(sqlCheckOf(Tank, "level", { dialect: "mysql" }))
    class Tank { @Range(0, MAX) level: number = 5 }`;
  for (const target of ["es2020", "es2022"])
    expect(load(source, { builder, target, experimentalDecorators: true }).checks).toEqual([
      "`level` >= 0 AND `level` <= 10",
    ]);
});

test.each([
  ["postgres", "sibling", "its max is a function"],
  ["postgres", "future", "its min is a function"],
  ["postgres", "loose", "Object.freeze it"],
  ["postgres", "sly", "changing"],
  ["postgres", "live", "changing"],
  ["postgres", "compared", "compare"],
  ["postgres", "list", "each"],
  ["postgres", "tags", "that of an array"],
  ["postgres", "warned", "warn mode"],
  ["sqlite", "endless", "only up to 15 digits"],
  ["mysql", "endless", "only up to 35 digits"],
  ["postgres", "nul", "U\\+0000"],
  ["sqlite", "nul", "U\\+0000"],
  ["mysql", "half", "half of a surrogate pair"],
])("%s cannot state %s, and says why", (dialect, member, why) => {
  expect(() => sqlCheckOf(Entity, member, { dialect })).toThrow(
    new RegExp(`^Entity.${member} cannot be a CHECK constraint in ${dialect}: .*${why}`),
  );
});

test.each([
  [[Entity, "level"], "There is no SQL dialect undefined. Use one of: postgres, sqlite, mysql"],
  [[Entity, "level", { dialect: "constructor" }], 'There is no SQL dialect "constructor"'],
  [[Entity, "level", { dialect: "mysql", column: "" }], "column must be the name of a column"],
  [[Entity, "name", { dialect: "mysql" }], "Entity.name has no range"],
  [[{}, "level", { dialect: "mysql" }], "has no ranges"],
  [[undefined, "level", { dialect: "mysql" }], "before its class exists"],
])("the misuse %# is named", (given, message) => {
  expect(() => sqlCheckOf(...given)).toThrow(message);
});
