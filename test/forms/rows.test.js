// Rows and lists in a form, on the server and in the page.
import { JSDOM } from "jsdom";
import { bindForm, readForm } from "range-weaver/forms";
import { describe, expect, test } from "vitest";
import { load } from "../support/compile.js";

const { Order, Line } = load(`import { Range } from "range-weaver";
  export class Line {
    sku = "";
    @Range(1, 9, { integer: true }) qty = 1;
    @Range(0, (self) => self.qty, { mode: "validate" }) back?: number;
    @Range(0, 5, { each: true }) marks?: number[];
    @Range.nested(() => Line) parts?: Line[];
  }
  export class Order {
    @Range(1, 5, { each: true }) stars?: number[];
    @Range(0.5, 1000.5) amount?: number;
    @Range(0, (self) => self.amount) tip?: number;
    @Range(0, 360, { wrap: true }) hue?: number;
    @Range(new Date("2030-01-01T12:00Z"), null) day?: Date;
    @Range("1", "2", { mode: "throw" }) version?: string;
    @Range(2, 4, { length: true, mode: "throw" }) code?: string;
    @Range(1, 2, { length: true, mode: "throw" }) tags?: string[];
    @Range(1, 3, { length: true, mode: "validate" }) @Range.nested(() => Line) lines?: Line[];
    @Range.nested(() => Line) spare?: Line;
    @Range.nested(() => Line) bySku?: Record<string, Line>;
  }`);

const read = (data, options) => readForm(Order, typeof data === "string" ? new URLSearchParams(data) : data, options);
const messages = (data, options) => read(data, options).violations.map(({ message }) => message);
const paths = (data) => read(data).violations.map(({ path }) => path);

describe("readForm", () => {
  test("rows may come in objects without a prototype", () => {
    const bare = (entries) => Object.assign(Object.create(null), entries);
    const data = bare({ stars: bare({ 30: "2" }), lines: bare({ 0: bare({ qty: "2" }), 30: bare({ qty: "99" }) }) });
    expect([paths(data), read(data).values]).toEqual([[["lines", 30, "qty"]], { stars: [2] }]);
  });

  test("a file under the name of a nested member is no row", () => {
    const data = new FormData();
    for (const name of ["spare", "lines", "lines"]) data.append(name, new Blob(["scan"]));
    expect(read(data, { children: true })).toEqual({ values: {}, violations: [] });
  });

  test("numbered fields of a kept member make an array, in a row too", () => {
    const options = { children: true, keep: ["notes", "lines.notes"] };
    const { values } = read("notes[1]=b&notes[0]=a&lines[0].notes[4]=c&lines[0].notes[9]=d", options);
    expect(values).toMatchObject({ notes: ["a", "b"], lines: [{ notes: ["c", "d"] }] });
  });

  test.each(["lines[7].qty", "lines[7][qty]", "lines.7.qty"])(
    "%s is checked, under the index that it came with",
    (name) => {
      expect([paths(`${name}=99`), paths({ [name]: "99" })]).toEqual(Array(2).fill([["lines", 7, "qty"]]));
    },
  );

  test("rows keep the order of their indexes, and gaps close", () => {
    const query = "lines[99999999999].qty=3&lines[10].qty=2&lines[9].qty=1&lines[9].sku=nail&lines[10].marks[]=4";
    const { values, violations } = read(query, { children: true, keep: ["lines.sku"] });
    expect([violations, values.lines.map(({ qty }) => qty), values.lines[0] instanceof Line]).toEqual([
      [],
      [1, 2, 3],
      true,
    ]);
    expect([values.lines[0].sku, values.lines[1].marks]).toEqual(["nail", [4]]);
    expect(read(query)).toEqual({ values: {}, violations: [] });
  });

  test("single children, records and rows in rows", () => {
    expect(paths("spare.qty=0&bySku[a.b].qty=0&bySku[5][qty]=0&lines[3].parts[8].marks[6]=9")).toEqual([
      ["lines", 3, "parts", 8, "marks", 6],
      ["spare", "qty"],
      ["bySku", "5", "qty"],
      ["bySku", "a.b", "qty"],
    ]);
  });

  test("elements", () => {
    expect(
      ["stars[]=1&stars[]=2", "stars[8]=2&stars[3]=1", "stars=1&stars[]=2"].map((query) => read(query).values.stars),
    ).toEqual(Array(3).fill([1, 2]));
    expect(read("stars[8]=9&stars[3]=x").violations).toMatchObject([
      { index: 3, reason: "type" },
      { index: 8, message: "stars[8] must be between 1 and 5" },
    ]);
  });

  test("a record that holds objects counts as rows", () => {
    expect(paths({ lines: [{ qty: "1" }, { qty: "99" }], spare: { qty: "0" } })).toEqual([
      ["lines", 1, "qty"],
      ["spare", "qty"],
    ]);
    expect(paths({ lines: { 25: { qty: "99" } } })).toEqual([["lines", 25, "qty"]]);
  });

  test("a nested member with no rows is not looked at, nor are names that belong to no member", () => {
    expect(
      read("lines=5&lines=6&spare=&team[constructor]=x&other=1&other[a]=2&constructor=x", { children: true }),
    ).toEqual({
      values: {},
      violations: [],
    });
  });

  test.each([
    ["lines=5&lines[0].qty=1", 'the field "lines[0].qty" uses one name for both a value and a row'],
    ["lines[0].qty=1&lines[0]=5", 'the field "lines[0]" uses one name for both a value and a row'],
    ["amount[x]=5", "amount must be a single value, not rows"],
    ["lines[-1].qty=1", 'lines must have rows that are numbered 0, 1, 2 and so on, not "-1"'],
    ["lines[][qty]=1", 'lines must have rows that are numbered 0, 1, 2 and so on, not ""'],
    [`stars[${"9".repeat(30)}]=1`, `stars must have rows that are numbered 0, 1, 2 and so on, not "${"9".repeat(30)}"`],
    ["spare[0].qty=99", "spare must be an object, got an array"],
    ["lines[0]=5", 'lines[0] must be an object, got "5"'],
    ["lines[0][__proto__][x]=1", 'the field "lines[0][__proto__][x]" may not have __proto__ in its name'],
    ["__proto__[x]=1", 'the field "__proto__[x]" may not have __proto__ in its name'],
    ["bySku.constructor.qty=1", 'the field "bySku.constructor.qty" may not have constructor in its name'],
    [`spare${".parts.0".repeat(110)}.qty=1`, "parts[0] is nested more than 100 levels deep"],
    [
      `spare${".a".repeat(50_000)}=1`,
      expect.stringMatching(/^the field "spare.{195}" is nested more than 256 levels deep$/),
    ],
  ])("a bad name is a violation that says why (%#)", (query, message) => {
    for (const children of [false, true]) expect(messages(query, { children })).toContainEqual(message);
    expect({}.x).toBeUndefined();
  });

  test("kept fields come as they were sent", () => {
    const { values } = read("note=+hi&ids=1&ids=2&one[]=a&two[1]=b&two[0]=a&other=x", {
      keep: ["note", "ids", "one", "two"],
    });
    expect(values).toEqual({ note: " hi", ids: ["1", "2"], one: ["a"], two: ["a", "b"] });
  });

  test("length counts text, elements and rows", () => {
    expect(read("code=1%0D%0A34&tags=123")).toEqual({ values: { code: "1\n34", tags: ["123"] }, violations: [] });
    const rows = [0, 1, 2, 3].map((index) => `lines[${index}].qty=1`).join("&");
    expect(
      read(`code=3&tags[]=a&tags[]=b&tags[]=c&${rows}`).violations.map(({ member, reason }) => `${member} ${reason}`),
    ).toEqual(["code below", "tags above", "lines above"]);
  });
});

describe("bindForm", () => {
  function page(html, options) {
    const { window } = new JSDOM(`<form>${html}<button></button></form>`);
    const form = window.document.forms[0];
    const seen = {};
    bindForm(form, Order, { ...options, onCheck: (result) => Object.assign(seen, result) });
    const control = (name) => [...form.elements].find((each) => each.name === name);
    const edit = (name, text, type = "input") => {
      control(name).value = text;
      control(name).dispatchEvent(new window.Event(type, { bubbles: true }));
      return control(name).value;
    };
    const invalid = () => [...form.querySelectorAll("[aria-invalid]")].map(({ name }) => name);
    return { window, form, seen, control, edit, invalid };
  }

  test("an error marks the control of its row, whose own bounds move", () => {
    const names = ["lines[2].qty", "lines[2].back", "lines[5][qty]", "lines[5][back]", "stars[]", "lines.5.marks[3]"];
    const { edit, invalid, control } = page(names.map((name) => `<input type="number" name="${name}">`).join(""));
    ["2", "2", "3", "4", "9", "6"].forEach((text, index) => edit(names[index], text));
    expect(invalid()).toEqual(names.slice(3));
    expect([control(names[1]).max, control(names[3]).max]).toEqual(["2", "3"]);
  });

  test("it sees rows that are added and removed later", async () => {
    const { form, invalid, seen } = page('<input name="lines[0].qty" value="1">');
    form.insertAdjacentHTML("afterbegin", '<input name="lines[1].qty" value="99">');
    await expect.poll(invalid).toEqual(["lines[1].qty"]);
    form.firstChild.remove();
    await expect.poll(() => seen.violations).toEqual([]);
  });

  test("too many rows stop the submit, at the first of them", () => {
    const { invalid } = page([0, 1, 2, 3].map((index) => `<input name="lines[${index}].qty" value="1">`).join(""));
    expect(invalid()).toEqual(["lines[0].qty"]);
  });

  test("with clamp, a value is corrected on leaving the field, and never while it is typed", () => {
    const inputs = ["amount", "tip", "hue", "lines[0].qty"].map((name) => `<input name="${name}">`).join("");
    const { edit, control, invalid } = page(`${inputs}<input type="date" name="day">`, {
      clamp: true,
      locale: "de-DE",
    });
    expect([edit("amount", "99999"), edit("amount", "99999", "change")]).toEqual(["99999", "1000,5"]);
    expect([edit("tip", "50", "change"), edit("amount", "0", "change"), control("tip").value]).toEqual([
      "50",
      "0,5",
      "0,5",
    ]);
    expect([edit("hue", "370", "change"), edit("lines[0].qty", "2,6", "change")]).toEqual(["10", "3"]);
    expect([edit("day", "2020-01-01", "change"), invalid()]).toEqual(["2030-01-02", []]);
    expect([edit("amount", "many", "change"), invalid()]).toEqual(["many", ["amount"]]);
  });

  test.each([
    '<select name="amount"><option value="1.125" selected></select>',
    '<input type="radio" name="amount" value="7"><input type="radio" name="amount" value="1.125" checked>',
    '<input type="checkbox" name="amount" value="1.125" checked>',
    '<input type="hidden" name="amount" value="1.125">',
  ])("the author's number in %s is in plain form, for the server too", (html) => {
    const options = { locale: "de-DE" };
    const { window, form, seen } = page(`${html}<input type="hidden" name="version" value="1.125">`, options);
    // jsdom sends no such event itself.
    const formData = new window.FormData(form);
    form.dispatchEvent(Object.assign(new window.Event("formdata"), { formData }));
    const values = { amount: 1.125, version: "1.125" };
    expect([seen.values, read(formData, options).values]).toEqual([values, values]);
  });
});
