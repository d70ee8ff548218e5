// The inline check and the runtime's `check` are two statements of one rule. This holds them together.
import { Decimal } from "decimal.js";
import fc from "fast-check";
import { check, RangeViolationError } from "range-weaver";
import { expect, test } from "vitest";
import { load } from "../support/compile.js";

const halves = [-2, -1.5, -1, -0.5, -0.25, 0, 0.5, 1, 1.5, 2, 3];
const KINDS = {
  number: { type: "number", points: [-Infinity, ...halves, Infinity], make: (n) => n, source: String },
  bigint: { type: "bigint", points: [-5, -2, -1, 0, 1, 4, 7], make: BigInt, source: (n) => `${n}n` },
  string: { type: "string", points: ["", "A", "a", "ab", "b", "é"], make: String, source: JSON.stringify },
  Date: { type: "Date", points: [-1, 0, 1, 2, 1e12], make: (n) => new Date(n), source: (n) => `new Date(${n})` },
  custom: { type: "Decimal", points: halves, make: (n) => new Decimal(n), source: (n) => `new Decimal(${n})` },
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
const FLAGS = ["exclusiveMin", "exclusiveMax", "integer", "required", "each"];

const rules = fc
  .record({
    kind: fc.constantFrom("number", "number", "number", "bigint", "bigint", "string", "Date", "custom"),
    mode: fc.constantFrom("clamp", "clamp", "throw", "warn", "validate"),
    form: fc.constantFrom("field", "accessor", "setter"),
    sides: fc.tuple(...Array(2).fill(fc.constantFrom("open", "literal", "value", "null value", "function", "self"))),
    step: fc.constantFrom(undefined, undefined, undefined, 0.1, 0.4, 1.5, 2, 2),
    picks: fc.tuple(fc.nat(), fc.nat()),
    ...Object.fromEntries(
      ["asObject", "typed", "hooked", ...FLAGS].map((name) => [name, fc.constantFrom(true, false, false)]),
    ),
  })
  .map((rule) => {
    const { points } = KINDS[rule.kind];
    const [low, high] = rule.picks.map((pick) => pick % points.length).sort((a, b) => a - b);
    const exclusive = rule.mode !== "clamp" && low < high;
    const flags = { exclusiveMin: rule.exclusiveMin && exclusive, exclusiveMax: rule.exclusiveMax && exclusive };
    // Wide enough to hold a whole number, whichever ends are exclusive.
    const integer = rule.integer && rule.kind === "number" && points[high] - points[low] > 1;
    const isCounted = rule.kind === "number" || rule.kind === "bigint";
    const step = isCounted && points[high] - points[low] > 2 ? rule.step : undefined;
    return { ...rule, ...flags, integer, step, bounds: [points[low], points[high]] };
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
    };
    return rule.asObject
      ? rule.sides[side] === "open"
        ? "null"
        : text
      : (forms[rule.sides[side]] ?? `(self) => self.limits[${side}]`);
  });
  const options = [`mode: "${rule.mode}"`, ...FLAGS.map((flag) => `${flag}: ${rule[flag]}`)];
  if (rule.step) options.push(`step: ${rule.step}`);
  if (rule.hooked || rule.mode === "warn") options.push("onViolation");
  if (rule.kind === "custom") options.push("compare: (a, b) => a.comparedTo(b)");
  const held = !rule.typed ? "any" : rule.each ? `${type}[]` : type;
  const member = {
    field: `x: ${held};`,
    accessor: `accessor x: ${held};`,
    setter: `set x(v: ${held}) { this.kept = v } get x() { return this.kept }`,
  };
  return `export class C${index} {
    limits = [${rule.bounds.map(source)}];
    @Range(${rule.asObject ? `same({ min: ${min}, max: ${max} })` : `${min}, ${max}`}, { ${options} }) ${member[rule.form]}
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
  const seen = new Set();
  const property = fc.property(fc.array(rules, { minLength: 1, maxLength: 60, size: "max" }), (batch) => {
    const classes = load(
      `import { Decimal } from "decimal.js"; import { Range } from "range-weaver";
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
        seen.add(`${rule.kind} ${rule.mode} ${check(instance, "x", value)?.reason}`);
      }
    });
  });
  fc.assert(property, { seed, numRuns: 25 });
  // Five kinds by four modes by five verdicts, and numbers and bigints off their step in each mode.
  expect(seen.size).toBe(5 * 4 * 5 + 2 * 4);
});
