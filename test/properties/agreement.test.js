// The inline check and the runtime's `check` are two statements of one rule. This holds them together.
import { Decimal } from "decimal.js";
import fc from "fast-check";
import { check, RangeViolationError } from "range-weaver";
import { basicRule, fullRule, intervalRule, numberRule } from "range-weaver/runtime";
import { expect, test } from "vitest";
import { failureReason } from "../../dist/esm/runtime/rules/judge.js";
import { load } from "../support/compile.js";

const halves = [-2, -1.5, -1, -0.5, -0.25, 0, 0.5, 1, 1.5, 2, 3];
const KINDS = {
  number: { type: "number", points: [-Infinity, ...halves, Infinity], make: (n) => n, source: String },
  bigint: { type: "bigint", points: [-5, -2, -1, 0, 1, 4, 7], make: BigInt, source: (n) => `${n}n` },
  string: { type: "string", points: ["", "A", "a", "ab", "b", "é"], make: String, source: JSON.stringify },
  Date: { type: "Date", points: [-1, 0, 1, 2, 1e12], make: (n) => new Date(n), source: (n) => `new Date(${n})` },
  custom: { type: "Decimal", points: halves, make: (n) => new Decimal(n), source: (n) => `new Decimal(${n})` },
  // For these two, the points are lengths.
  text: {
    type: "string",
    points: [0, 1, 2, 3, 5],
    make: (n) => ["", "😀", "a😀", "😀😀😀", "", "abcde"][n],
    source: String,
  },
  list: { type: "unknown[]", points: [0, 1, 2, 3, 5], make: (n) => Array(n).fill("a"), source: String },
};
const ODD = [
  null,
  undefined,
  NaN,
  -0,
  1,
  "1",
  1n,
  true,
  {},
  [],
  new Date(NaN),
  new Date(1),
  new Decimal(NaN),
  Symbol("s"),
];
const FLAGS = ["exclusiveMin", "exclusiveMax", "integer", "required", "each", "wrap", "length"];

const rules = fc
  .record({
    kind: fc.constantFrom("number", "number", "number", "number", "bigint", ...Object.keys(KINDS)),
    via: fc.constantFrom("member", "member", "range of this file", "unseen range"),
    stepBase: fc.constantFrom(undefined, undefined, 1, -0.25),
    mode: fc.constantFrom("clamp", "clamp", "throw", "warn", "validate"),
    form: fc.constantFrom("field", "accessor", "setter"),
    sides: fc.tuple(
      ...Array(2).fill(fc.constantFrom("open", "literal", "literal", "value", "null value", "function", "self")),
    ),
    step: fc.constantFrom(undefined, undefined, undefined, 0.1, 0.4, 1.5, 2, 2),
    picks: fc.tuple(fc.nat(), fc.nat()),
    ...Object.fromEntries(
      ["asObject", "typed", "hooked", ...FLAGS].map((name) => [name, fc.constantFrom(true, false, false)]),
    ),
  })
  .map((rule) => {
    const { points } = KINDS[rule.kind];
    const [low, high] = rule.picks.map((pick) => pick % points.length).sort((a, b) => a - b);
    const length = rule.kind === "text" || rule.kind === "list";
    const mode = length && rule.mode === "clamp" ? "throw" : rule.mode;
    const exclusive = mode !== "clamp" && low < high;
    const flags = { exclusiveMin: rule.exclusiveMin && exclusive, exclusiveMax: rule.exclusiveMax && exclusive };
    // Wide enough to hold a whole number, whichever ends are exclusive.
    const integer = rule.integer && rule.kind === "number" && points[high] - points[low] > 1;
    const isCounted = rule.kind === "number" || rule.kind === "bigint";
    const step = isCounted && points[high] - points[low] > 2 ? rule.step : undefined;
    const isWhole = integer || rule.kind === "bigint";
    const stepBase = step && isWhole && rule.stepBase ? 1 : step && rule.stepBase;
    const settled = { ...rule, ...flags, mode, length, integer, step, stepBase, bounds: [points[low], points[high]] };
    if (!isCounted || mode !== "clamp" || !rule.wrap) return { ...settled, wrap: false };
    // Six is a whole number of each of the steps, also with `integer`.
    const sides = rule.sides.map((side) => (side === "open" || side === "null value" ? "literal" : side));
    return { ...settled, sides, bounds: [(low % 4) - 2, (low % 4) + 4] };
  });

function classSource(rule, index) {
  const { type, source } = KINDS[rule.kind];
  const [min, max] = rule.bounds.map((point, side) => {
    const text = source(point);
    const forms = {
      open: "null",
      literal: text,
      value: `same(${text})`,
      "null value": "same(null)",
      function: `() => ${text}`,
      self: rule.via === "member" ? `(self) => self.limits[${side}]` : `() => ${text}`,
    };
    return rule.asObject ? (rule.sides[side] === "open" ? "null" : text) : forms[rule.sides[side]];
  });
  const options = [`mode: "${rule.mode}"`, ...FLAGS.map((flag) => `${flag}: ${rule[flag]}`)];
  if (rule.step) options.push(`step: ${rule.step}`);
  if (rule.stepBase) options.push(`stepBase: ${rule.stepBase}`);
  if (rule.hooked || rule.mode === "warn") options.push("onViolation");
  if (rule.kind === "custom") options.push("compare: (a, b) => a.comparedTo(b)");
  const held = !rule.typed ? "any" : rule.each ? `${type}[]` : type;
  const member = {
    field: `x: ${held};`,
    accessor: `accessor x: ${held};`,
    setter: `set x(v: ${held}) { this.kept = v } get x() { return this.kept }`,
  };
  const bounds = rule.asObject ? `same({ min: ${min}, max: ${max} })` : `${min}, ${max}`;
  const isOwn = (option) => rule.via === "member" || /^each|"validate"/.test(option);
  const range = `defineRange(${bounds}, { ${options.filter((option) => !isOwn(option))} })`;
  return `export class C${index} {
    limits = [${rule.bounds.map(source)}];
    @Range(${{ member: bounds, "range of this file": range, "unseen range": `same(${range})` }[rule.via]}, { ${options.filter(isOwn)} })
    ${member[rule.form]}
  }`;
}

function outcomeOfWrite(instance, value, reports) {
  reports.length = 0;
  try {
    instance.x = value;
    return { stored: instance.x, reported: reports[0] };
  } catch (error) {
    if (!(error instanceof RangeViolationError)) throw error;
    return { stored: instance.x, thrown: error.violations[0] };
  }
}

/** What the write should do, going by `check` alone. */
function expectedOutcome(rule, instance, value) {
  const first = check(instance, "x", value) ?? undefined;
  if (!first || rule.mode === "validate") return { stored: value };
  if (rule.mode === "warn") return { stored: value, reported: first };
  if (rule.mode === "throw") return { stored: undefined, thrown: first };

  const isList = rule.each && Array.isArray(value);
  const found = isList ? value.map((item) => check(instance, "x", [item])) : [first];
  const hopeless = found.findIndex((violation) => violation && !("nearest" in violation));
  if (hopeless >= 0) {
    const thrown = isList
      ? check(
          instance,
          "x",
          value.map((item, index) => (index < hopeless ? (found[index]?.nearest ?? item) : item)),
        )
      : first;
    return { stored: undefined, thrown };
  }
  return {
    stored: isList ? value.map((item, index) => found[index]?.nearest ?? item) : first.nearest,
    reported: rule.hooked ? first : undefined,
  };
}

test.each([
  ["nodes", 1],
  ["blind text", 2],
])("the woven setter and check agree on the verdict and the nearest value (%s)", (builder, seed) => {
  const [seen, features] = [new Set(), new Set()];
  const property = fc.property(fc.array(rules, { minLength: 1, maxLength: 60, size: "max" }), (batch) => {
    const classes = load(
      `import { Decimal } from "decimal.js"; import { defineRange, Range } from "range-weaver";
      export const reports = [];
      const same = (value) => value, onViolation = (violation) => reports.push(violation);
      ${batch.map(classSource).join("\n")}`,
      { builder },
    );
    batch.forEach((rule, index) => {
      const { points, make } = KINDS[rule.kind];
      const singles = [...points.map(make), ...ODD];
      const lists = singles.map((item, at) => [singles[(at * 7) % points.length], item]);
      for (const value of rule.each ? [...lists, ...ODD] : singles) {
        const instance = new classes[`C${index}`]();
        const expected = expectedOutcome(rule, instance, value);
        expect(outcomeOfWrite(instance, value, classes.reports), classSource(rule, index)).toEqual(expected);
        const reason = check(instance, "x", value)?.reason;
        seen.add(`${rule.kind} ${rule.mode} ${reason}`);
        for (const option of ["wrap", "length", "stepBase"])
          if (rule[option] && reason === "above") features.add(`${option} ${rule.via}`);
      }
    });
  });
  fc.assert(property, { seed, numRuns: 25 });
  // Five kinds by four modes by five verdicts, numbers and bigints off their step, and two lengths in three modes.
  expect(seen.size).toBe(5 * 4 * 5 + 2 * 4 + 2 * 3 * 5);
  expect(features.size).toBe(3 * 3);
});

test("the short rules that keep bundles small word each value as the full one does", () => {
  const flag = fc.constantFrom(true, undefined);
  const options = fc.record({
    ...Object.fromEntries(["exclusiveMin", "exclusiveMax", "integer", "required"].map((name) => [name, flag])),
    label: fc.constantFrom("Level", undefined),
    message: fc.constantFrom("{name}: {min}, {max}, {value}", undefined),
  });
  const sides = [fc.constantFrom(undefined, -Infinity, -1.5, -1, 0), fc.constantFrom(undefined, 1.5, 2, Infinity)];
  const property = fc.property(...sides, options, (min, max, given) => {
    const bounds = Object.fromEntries(Object.entries({ min, max }).filter(([, bound]) => bound !== undefined));
    const cases = [
      [basicRule, { ...bounds, parameter: "by" }],
      [numberRule, { ...bounds, ...given }],
      [intervalRule, { min: min ?? 0, max: max ?? 1 }],
      [intervalRule, { min: 0n, max: 1n, kind: "bigint" }],
    ];
    for (const [make, record] of cases) {
      const [short, full] = [make("A.x", record), fullRule("A.x", { kind: "number", ...record })];
      for (const value of [...KINDS.number.points, -1n, 2n, ...ODD]) {
        const explain = (rule) => rule.explain(rule, value, rule.min, rule.max);
        if (failureReason(full, value, full.min, full.max)) expect(explain(short)).toStrictEqual(explain(full));
      }
    }
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});
