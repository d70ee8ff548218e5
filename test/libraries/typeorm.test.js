// Saving and loading entities in an embedded SQLite.
import "reflect-metadata";
import { createRequire } from "node:module";
import { RangeViolationError, validate } from "range-weaver";
import { describe, expect, test } from "vitest";
import { load } from "../support/compile.js";

const { DataSource } = createRequire(import.meta.url)("typeorm");

const ENTITY = `
  import { Column, Entity, PrimaryGeneratedColumn } from "typeorm";
  import { Range } from "range-weaver";
  @Entity()
  export class Shift {
    @PrimaryGeneratedColumn() id!: number;
    @Column() @Range(0, 10) level: number = 5;
    @Range(0, 10, { mode: "throw" }) @Column({ nullable: true }) pressure?: number;
    @Column() @Range(0, (self) => self.end, { mode: "validate" }) start: number = 1;
    @Range((self) => self.start, 100, { mode: "validate" }) @Column() end: number = 2;
  }`;

describe.each(["nodes", "blind text"])("%s", (builder) => {
  test.each([
    [true, false],
    [false, false],
    [false, true],
  ])("useDefineForClassFields %s, entitySkipConstructor %s", async (useDefineForClassFields, entitySkipConstructor) => {
    const { Shift } = load(ENTITY, {
      builder,
      experimentalDecorators: true,
      emitDecoratorMetadata: true,
      useDefineForClassFields,
    });
    const database = await new DataSource({
      type: "sqljs",
      entities: [Shift],
      synchronize: true,
      entitySkipConstructor,
    }).initialize();
    const shifts = database.getRepository(Shift);
    const reload = () => shifts.findOneByOrFail({ id: 1 });

    await shifts.save(Object.assign(new Shift(), { level: 99, pressure: 3, start: 50, end: 60 }));
    const saved = { id: 1, level: 10, pressure: 3, start: 50, end: 60 };
    expect(await database.query("SELECT * FROM shift")).toEqual([saved]);
    const loaded = await reload();
    expect([{ ...loaded }, validate(loaded)]).toEqual([saved, []]);

    loaded.level = -1;
    await shifts.save(loaded);
    expect((await reload()).level).toBe(0);

    // Loading is a write: old data is clamped, reported or refused like new data.
    await database.query("UPDATE shift SET level = 77, start = 70");
    const old = await reload();
    expect([old.level, old.start, validate(old).map(({ member }) => member)]).toEqual([10, 70, ["start", "end"]]);
    await database.query("UPDATE shift SET pressure = 11");
    await expect(reload()).rejects.toThrow(RangeViolationError);
    await database.destroy();
  });
});
