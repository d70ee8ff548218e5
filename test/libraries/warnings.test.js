// Which files get a library's warning. test/matrix/libraries.test.js holds the warnings and their advice true.
import { describe, expect, test } from "vitest";
import { compile } from "../support/compile.js";

let count = 0;

function codesOf(source) {
  // A warning is printed only once for one place.
  const files = { [`case-${count++}.ts`]: `import { Range } from "range-weaver";\n${source}` };
  const { errors, warnings } = compile(files, { isolated: true });
  expect(errors).toEqual([]);
  return warnings.map((line) => Number(/TS(\d+)/.exec(line)[1]));
}

const X = "@Range(0, 1) x = 1;";
const SETTER = "get x() { return 1; } @Range(0, 1) set x(value) {}";
const VALIDATED = '@Range(0, 1, { mode: "validate" }) x = 1;';

describe.each([
  {
    code: 77120,
    header: 'import { defineEntity, Entity, EntitySchema, p, PrimaryKey, Property } from "@mikro-orm/core";',
    warned: [
      `class A { @Property() ${X} }`,
      `class A { @Property({ accessor: false, persist: true }) ${X} }`,
      `class A { @Property(unknown) ${X} }`,
      `class A { @Property() ${SETTER} }`,
      "class A { @Property() @Range(0, 1) accessor x = 1; }",
      `import * as orm from "@mikro-orm/decorators/es"; class A { @orm.Enum() ${X} }`,
      `import { Property as P } from "@mikro-orm/mysql"; class A { @P() ${X} }`,
      `class A { ${X} } class B extends A {} new EntitySchema({ class: B, properties: { x: { type: "int" } } });`,
      `class A { ${X} } defineEntity({ class: A, properties: (p) => ({ x: p.integer().persist() }) });`,
      `const S = defineEntity({ properties: { x: p.integer() } }); class A extends S.class { ${X} } S.setClass(A);`,
    ],
    clean: [
      `@Entity() class A { ${X} }`,
      `class A { @PrimaryKey() ${X} }`,
      `class A { @Property() ${VALIDATED} }`,
      `class A { @Property({ accessor: true }) ${X} }`,
      `class A { @Property({ persist: false }) ${X} }`,
      `const options = { trackChanges: false } as const; class A { @Property({ ...options }) ${X} }`,
      `class A { ${X} } defineEntity({ class: A, properties: { x: p.integer().accessor().nullable() } });`,
      `class A { ${X} } class B {} new EntitySchema({ class: B, properties: { x: { type: "int" } } });`,
      `function f(Property) { class A { @Property() ${X} } }`,
    ],
  },
  {
    code: 77121,
    header: 'import { DataTypes, Model } from "sequelize"; import { Column, Table } from "sequelize-typescript";',
    warned: [
      `class A extends Model { ${X} }`,
      `class A extends Model { ${VALIDATED} }`,
      `class Base extends Model {} class A extends Base { ${X} }`,
      `class A extends Imported { ${X} } A.init({ x: DataTypes.INTEGER }, options);`,
      `class A extends Model { ${X} } A.init({ ...common }, options);`,
      `class A extends Imported { ${X} static setUp() { super.init({ x: 1 }, options); } }`,
      `class A extends Imported { @Column ${X} }`,
      `class A extends Model { ${SETTER} } A.init({ x: { type: DataTypes.INTEGER } }, options);`,
    ],
    clean: [
      `class A { ${X} }`,
      `class A extends Model { ${X} } A.init({ y: DataTypes.INTEGER }, options);`,
      `@Table class A extends Model { ${X} }`,
      `class A extends Model { @Column ${SETTER} }`,
      `class A extends Model { ${SETTER} } A.init({ x: { type, get, set } }, options);`,
      `class A extends Model { ${SETTER} } A.init({ x: { type, ...descriptor } }, options);`,
      "class A extends Model { @Range(0, 1) static x = 1; @Range(0, 1) #y = 1; }",
    ],
  },
  {
    code: 77122,
    header: 'import { prop } from "@typegoose/typegoose"; import { Prop } from "@nestjs/mongoose";',
    warned: [`class A { @prop() ${X} }`, `class A { @Prop() ${X} }`, `class A { ${X} } schema.loadClass(A);`],
    clean: [`class A { ${X} }`, `class A { @prop() ${VALIDATED} }`, `class A { ${SETTER} } schema.loadClass(A);`],
  },
  {
    code: 77123,
    header: 'import { makeAutoObservable } from "mobx";',
    warned: [
      `class A { ${X} constructor() { makeAutoObservable(this, { y: false }); } }`,
      `class A { ${X} } makeAutoObservable(new A());`,
      `import * as mobx from "mobx"; class A { ${X} constructor() { mobx.makeAutoObservable(this); } }`,
    ],
    clean: [
      `class A { ${X} constructor() { makeAutoObservable(this, { x: false }); } }`,
      `class A { ${VALIDATED} constructor() { makeAutoObservable(this); } }`,
      `class A { ${X} } class B { constructor() { makeAutoObservable(this); } }`,
    ],
  },
  {
    code: 77124,
    header: 'import { createMutable, createStore } from "solid-js/store";',
    warned: [
      `class A { ${X} constructor() { return createMutable(this); } }`,
      `class A { ${X} } const a = new A(); createStore(a);`,
    ],
    clean: [`class A { ${X} } createStore({ a: new A() });`, `class A { ${VALIDATED} } createStore(new A());`],
  },
  {
    code: 77125,
    header: 'import { inject, input, model } from "@angular/core";',
    warned: ["class A { @Range(0, 1) x = input.required<number>(); }", "class A { @Range(0, 1) x = model(1); }"],
    clean: ["class A { @Range(0, 1) x = inject(START); }"],
  },
])("TS$code", ({ code, header, warned, clean }) => {
  test.each(warned)("warns of %s", (source) => expect(codesOf(header + source)).toEqual([code]));
  test.each(clean)("passes %s", (source) => expect(codesOf(header + source)).toEqual([]));
  test("passes the same names from another module", () => {
    for (const source of warned) expect(codesOf((header + source).replaceAll('from "', 'from "./'))).toEqual([]);
  });
});

test.each([
  ["class A { @Range(0, 1) x = $derived(1); }", [77125]],
  ["class A { @Range(0, 1) x: number; constructor() { this.x = $state(1); } }", [77125]],
  ["class A { @other @Range(0, 1) x = $state(1); }", [77125]],
  ["class A { @Range(0, 1) x = $state(1); }", []],
  ["class A { @Range(0, 1) x = $state.snapshot(y); }", []],
  ["const $derived = Number; class A { @Range(0, 1) x = $derived(1); }", []],
])("Svelte: %s", (source, codes) => expect(codesOf(source)).toEqual(codes));
