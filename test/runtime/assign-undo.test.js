// How often `assign` runs a setter, and what it leaves after an error.
import { effect, reactive } from "@vue/reactivity";
import { autorun, configure, makeObservable, observable } from "mobx";
import { assign } from "range-weaver";
import { beforeEach, describe, expect, test } from "vitest";
import { load } from "../support/compile.js";

const SOURCE = `import { Range } from "range-weaver";
  export const log = [];
  const boxes = new WeakMap();
  const boxOf = (self) => boxes.get(self) ?? boxes.set(self, { pin: "h(old)", tags: ["a"], total: 5 }).get(self);
  class Entity {
    #version = 1;
    get version() { return this.#version; }
    set version(next) { if (next < this.#version) throw new Error("it only goes up"); this.#version = next; }
  }
  export class User extends Entity {
    isDirty = false;
    #hash = "h(old)";
    #born = new Date(0);
    private data = { city: "" };
    @Range(0, 150) age = 30;
    @Range(0, 9) accessor changes = 0;
    get password() { return this.#hash; }
    set password(plain) { log.push(plain); this.#hash = \`h(\${plain})\`; this.changes++; this.isDirty = true; }
    get born() { return new Date(this.#born); }
    set born(date) { log.push("born"); this.#born = date; }
    get city() { return this.data.city; }
    set city(name) { log.push(name); this.data.city = name; }
    get pin() { return boxOf(this).pin; }
    set pin(plain) { boxOf(this).pin = \`h(\${plain})\`; }
    get tags() { return [...boxOf(this).tags]; }
    set tags(tags) { boxOf(this).tags = tags; }
    get total() { return boxOf(this).total; }
    set total(next) { if (next < this.total) throw new Error("it only goes up"); boxOf(this).total = next; }
    set email(text) { log.push(text); throw new Error("bad email"); }
  }
  export class Note {
    isDirty = false;
    private _text = "old";
    @Range(0, 9) stars = 1;
    get text() { return this._text; }
    set text(text) { this._text = text; this.isDirty = true; }
    set email(_) { throw new Error("bad email"); }
  }
  export class Tank {
    #cap = 10;
    #level = 0;
    @Range(0, (self) => self.#cap) set level(value) { log.push(\`level \${value}\`); this.#level = value; }
    get level() { return this.#level; }
    @Range((self) => self.#level, 99) set cap(value) { log.push(\`cap \${value}\`); this.#cap = value; }
    get cap() { return this.#cap; }
    @Range(1, 9) count = 1;
    set sum(value) { log.push(value / this.count); }
  }`;

describe.each([{}, { builder: "blind text", target: "es2020", useDefineForClassFields: false }])("%o", (setUp) => {
  const { User, Note, Tank, log } = load(SOURCE, setUp);
  beforeEach(() => void (log.length = 0));
  const refused = (instance, values) => {
    expect(() => assign(instance, { ...values, email: "nope" })).toThrow("bad email");
    return instance;
  };

  test("what a snapshot reaches is put back without any setter", () => {
    const user = refused(new User(), { password: "new", version: 7, born: new Date(9), city: "Oslo", age: 40 });
    expect([user.password, user.version, +user.born, user.city, user.changes]).toEqual(["h(old)", 1, 0, "", 0]);
    expect([{ ...user }, log]).toEqual([{ ...new User() }, ["new", "born", "Oslo", "nope", "nope"]]);
  });

  test("other state goes back through its setter, and is never left at a third value", () => {
    const user = refused(new User(), { tags: ["b"], pin: "new", total: 9 });
    expect([user.tags, user.pin, user.total]).toEqual([["a"], "h(new)", 9]);
  });

  test("Vue hears of the undo", () => {
    const note = reactive(new Note());
    let shown;
    effect(() => (shown = [note.text, note.stars, note.isDirty]));
    refused(note, { text: "new", stars: 5 });
    expect(shown).toEqual(["old", 1, false]);
  });

  test("what a setter has written to MobX's fields is undone", () => {
    configure({ enforceActions: "never" });
    const note = refused(makeObservable(new Note(), { isDirty: observable, _text: observable }), { text: "new" });
    expect([note.text, note.isDirty]).toEqual(["old", false]);
  });

  test("setters that move each other's bounds run once, unless a clamp needs more", () => {
    assign(new Tank(), { level: 50, cap: 60 });
    expect(log.splice(0)).toEqual(["level 50", "cap 60"]);
    assign(new Tank(), { level: 70, cap: 60 });
    expect(log).toEqual(["level 70", "cap 60", "level 60"]);
  });

  test("a guarded member keeps its place before a setter that only reads it", () => {
    assign(new Tank(), { count: 4, sum: 100 });
    expect(log).toEqual([25]);
  });
});

test("an undo puts back what private arrays, Sets and Maps held", () => {
  const { Sheet } = load(`import { Range } from "range-weaver";
    export class Sheet {
      #tags = ["a"];
      #cells = new Map([["cents", 100]]);
      private dirty = new Set();
      @Range(0, 9) stars = 1;
      get tags() { return this.#tags; }
      set tags(tags) { this.#tags.splice(0, Infinity, ...tags); this.dirty.add("tags"); }
      get cents() { return this.#cells.get("cents"); }
      set euros(euros) { this.#cells.set("cents", euros * 100); }
      set email(_) { throw new Error("bad email"); }
    }`);
  const sheet = new Sheet();
  expect(() => assign(sheet, { tags: ["x", "y"], euros: 5, email: "" })).toThrow("bad email");
  expect([sheet.tags, sheet.cents, sheet.dirty.size]).toEqual([["a"], 100, 0]);
});

describe("with MobX", () => {
  const { Hall, Barn } = load(`import { computed, makeObservable, observable } from "mobx";
    import { Range } from "range-weaver";
    export class Hall {
      @observable @Range(0, 99) accessor rows = 2;
      @computed get seats() { return this.rows * 10; }
      @Range(0, (self) => self.seats, { mode: "throw" }) sold;
      @Range(0, (self) => self.seats) held;
    }
    export class Barn {
      #known;
      rows = 2;
      constructor() { makeObservable(this, { rows: observable }); }
      get seats() { return (this.#known ??= this.rows * 10); }
      @Range(0, (self) => self.seats, { mode: "throw" }) accessor sold;
    }`);
  beforeEach(() => configure({ enforceActions: "never" }));

  test("a bound follows a computed getter that is being observed", () => {
    const hall = new Hall();
    const stop = autorun(() => hall.seats);
    expect(assign(hall, { sold: 400, held: 900, rows: 50 })).toMatchObject({ sold: 400, held: 500 });
    expect(() => assign(hall, { sold: 11, rows: 1 })).toThrow("sold must be between 0 and 10");
    expect([hall.sold, hall.seats]).toEqual([400, 500]);
    stop();
  });

  test("no cache keeps a value that was written and then refused", () => {
    const barn = new Barn();
    expect(() => assign(barn, { rows: 50, sold: 900 })).toThrow("sold must be between 0 and 500");
    expect([barn.rows, barn.seats]).toEqual([2, 20]);
  });
});
