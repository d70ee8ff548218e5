// Range.nested in readJson and both schemas.
import Ajv from "ajv";
import { Ajv2020 } from "ajv/dist/2020.js";
import fc from "fast-check";
import { readJson } from "range-weaver";
import { readForm } from "range-weaver/forms";
import { jsonSchemaOf, schemaOf } from "range-weaver/schema";
import { expect, test } from "vitest";
import { load } from "../support/compile.js";

const { Part, Kit, Crate, Vault, Safe } = load(`import { Range } from "range-weaver";
  export class Part {
    @Range(1, 9, { integer: true, required: true }) count = 1;
    @Range(0, 2, { step: 0.25, mode: "throw", exclusiveMin: true }) size?: number;
    @Range(new Date(0), null) made?: Date;
  }
  export class Kit {
    @Range(0, 5) grade?: number;
    @Range.nested(() => Part) parts: Part[] = [];
    @Range.nested(() => Part) spare?: Part;
    @Range.nested(() => Kit) kits?: Kit[];
  }
  export class Crate {
    @Range.nested(() => Part) parts: Part[] = [];
    @Range((self) => self.parts[0]?.made, null, { mode: "validate" }) packed?: Date;
  }
  export class Safe {
    #room = 3;
    @Range(0, (self) => self.#room, { mode: "validate" }) bars: number = 0;
    @Range(null, null, { mode: "validate" }) sealed?: Date;
  }
  export class Vault { @Range.nested(() => Safe) safe?: Safe }`);

const run = (target, data, options) => schemaOf(target, options)["~standard"].validate(data);
const paths = (faults) => faults.map(({ path }) => path?.join("."));

test("readJson checks children, and hands none back", () => {
  const body = { grade: 9, parts: [{ count: 1, made: "2031-01-01" }, { count: 99, made: "never" }, 7], spare: [] };
  const { values, violations } = readJson(Kit, body, { clamp: true });
  expect(values).toEqual({ grade: 5 });
  expect(paths(violations)).toEqual(["parts.1.count", "parts.1.made", "parts.2", "spare"]);
});

test("a PATCH skips stored children, and the children that it gives are whole", () => {
  const kit = Object.assign(new Kit(), { spare: { count: 0 } });
  expect(paths(readJson(kit, {}).violations)).toEqual(["spare.count"]);
  expect(paths(readJson(kit, { parts: [{}] }, { partial: true }).violations)).toEqual(["parts.0.count"]);
  expect(readForm(kit, { grade: "1" }).violations).toEqual([]);
});

test("a bound sees a child as it was read", () => {
  const body = { parts: [{ count: 1, made: "2031-01-02" }], packed: "2031-01-01" };
  expect(readJson(Crate, body).violations.map(({ reason }) => reason)).toEqual(["below"]);
});

test("the schema copies only what it changes", () => {
  const untouched = { count: 1 };
  const body = { note: "kept", parts: [untouched, { count: 99, made: "2031-01-01" }], kits: [{ grade: 1 }] };
  const before = structuredClone(body);
  const { value } = run(Kit, body, { clamp: true });
  expect(value).toEqual({ ...body, parts: [untouched, { count: 9, made: new Date("2031-01-01") }] });
  expect([body, value.parts[0] === untouched, value.kits === body.kits]).toEqual([before, true, true]);
});

test("text reaches children", () => {
  expect(run(Kit, { parts: [{ count: "2", size: "" }], spare: "" }, { text: true })).toStrictEqual({
    value: { parts: [{ count: 2 }] },
  });
});

test("a cycle stays a cycle, and is reported once", () => {
  const kit = { grade: 1, kits: [] };
  kit.kits.push({ kits: kit.kits }, kit);
  expect(run(Kit, kit).value).toBe(kit);
  kit.grade = 9;
  expect([run(Kit, kit).issues.length, readJson(Kit, kit).violations.length]).toEqual([1, 1]);
  const { value } = run(Kit, kit, { clamp: true });
  expect([value.grade, value.kits[1] === value, value.kits[0].kits === value.kits, kit.grade]).toEqual([
    5,
    true,
    true,
    9,
  ]);
});

test("a child that is shared is read once", () => {
  let reads = 0;
  let kit = Object.defineProperty({}, "grade", { enumerable: true, get: () => (reads++, 9) });
  for (let level = 0; level < 40; level++) kit = { kits: [kit, kit] };
  const { value } = run(Kit, kit, { clamp: true });
  expect([value.kits[0] === value.kits[1], reads < 10]).toEqual([true, true]);
});

test("data that is too deep is one violation", () => {
  const nest = (levels) => JSON.parse('{"kits":['.repeat(levels) + '{"grade":1}' + "]}".repeat(levels));
  expect([100, 101, 2000].map((levels) => readJson(Kit, nest(levels)).violations.length)).toEqual([0, 1, 1]);
  expect(run(Kit, { parts: Array.from({ length: 5000 }, () => ({})) }).issues).toHaveLength(1000);
});

test.each([{}, { count: "1" }, { count: 1, size: 9 }])("children past the limit are not read: %o", (part) => {
  let isRead = false;
  const last = Object.defineProperty({}, "count", { get: () => (isRead = true) });
  const parts = [...Array.from({ length: 1000 }, () => ({ ...part, made: "2031-01-01" })), last];
  expect([readJson(Kit, { parts }).violations.length, isRead]).toEqual([1000, false]);
});

test("children that clamping cures do not stop the reading", () => {
  const parts = Array.from({ length: 1200 }, () => ({ count: 99, made: "2031-01-01" }));
  expect(run(Kit, { parts }, { clamp: true }).value.parts.at(-1)).toEqual({ count: 9, made: new Date("2031-01-01") });
  expect(new Set(readJson(Kit, { parts }).violations.map(({ reason }) => reason))).toEqual(new Set(["above"]));
});

test("a long chain whose links are all near the top is read to its end", () => {
  const kits = Array.from({ length: 300 }, () => ({ spare: { count: 1, made: "2031-01-01" } }));
  kits.forEach((kit, index) => (kit.kits = kits.slice(index + 1, index + 2)));
  const { value } = run(Kit, { kits });
  expect(value.kits.filter(({ spare }) => spare.made instanceof Date)).toHaveLength(300);
});

test("an instance keeps its private state when something in it has to be read", () => {
  const safe = Object.assign(new Safe(), { bars: 4, sealed: "2031-01-01" });
  expect([run(Safe, safe), run(Vault, { safe })].map(({ issues }) => paths(issues))).toEqual([["bars"], ["safe.bars"]]);
});

test("JSON Schema writes a child in place, and defines a class that holds itself", () => {
  const { properties, $defs } = jsonSchemaOf(Kit);
  expect(properties.spare).toMatchObject({ type: ["object", "null"], required: ["count"] });
  expect(properties.parts).toEqual({ type: ["array", "null"], items: properties.spare });
  expect(properties.kits.items).toEqual({ $ref: "#/$defs/Kit" });
  expect($defs).toEqual({ Kit: { type: ["object", "null"], properties } });
  expect(jsonSchemaOf(Crate)).not.toHaveProperty("$defs");
});

test("Ajv and the Standard Schema agree on nested numbers", () => {
  const standard = schemaOf(Kit)["~standard"];
  const validators = [
    new Ajv2020({ validateFormats: false }).compile(jsonSchemaOf(Kit)),
    new Ajv({ validateFormats: false }).compile(standard.jsonSchema.input({ target: "draft-07" })),
  ];
  const often = (usual, ...rare) => fc.oneof({ arbitrary: usual, weight: 8 }, ...rare);
  const junk = fc.constantFrom(null, "1", true, [], {}, [[]], 7);
  const number = often(fc.constantFrom(1, 2), fc.constantFrom(-1, 0, 0.25, 0.3, 2.25, 5, 6, 9, 10), junk);
  const part = often(fc.record({ count: number, size: number }, { requiredKeys: ["count"] }), junk);
  const list = (item) => often(fc.array(item, { maxLength: 2 }), junk, item);
  const kitOf = (kit) =>
    fc.record({ grade: number, parts: list(part), spare: part, kits: list(kit) }, { requiredKeys: [] });
  const verdicts = [];
  const property = fc.property(often(kitOf(kitOf(junk)), junk), (data) => {
    const isValid = !standard.validate(data).issues;
    verdicts.push(isValid);
    expect(validators.map((validate) => validate(data))).toEqual([isValid, isValid]);
  });
  fc.assert(property, { seed: 14, numRuns: 1500 });
  expect(verdicts.filter(Boolean).length).toBeGreaterThan(100);
  expect(jsonSchemaOf(Part).properties.size.multipleOf).toBe(0.25);
});

test("children that need no reading hide neither a later reading nor a later error", () => {
  const curable = Array.from({ length: 1500 }, () => ({ count: 50 }));
  const { violations } = readJson(Kit, { parts: [...curable, { count: 1, made: "2030-01-01" }, { count: "1" }] });
  expect(violations).toHaveLength(1000);
  expect(violations.filter(({ reason }) => reason === "type").map(({ path }) => path)).toEqual([
    ["parts", 1501, "count"],
  ]);
});
