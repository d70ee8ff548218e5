// Seeded rules of every kind, each with values on and around its bounds.
import fc from "fast-check";
import { load } from "../support/compile.js";

const SEED = Number(process.env.SEED ?? 20300131);
const DAY = 86_400_000;

function nextFloat(value, direction) {
  if (value === 0) return direction * Number.MIN_VALUE;
  const float = new Float64Array([value]);
  new BigInt64Array(float.buffer)[0] += BigInt(Math.sign(value) * direction);
  return float[0];
}

const decimal = (units, places) => Number(`${units}e${-places}`);
const numbers = fc.oneof(
  fc.integer({ min: -20, max: 20 }),
  fc.tuple(fc.integer({ min: -99_999, max: 99_999 }), fc.nat(7)).map(([units, places]) => decimal(units, places)),
  fc.tuple(fc.maxSafeInteger(), fc.nat(6)).map(([units, places]) => decimal(units, places)),
  fc.double({ noNaN: true }),
  fc.constantFrom(0, 0.1, 0.1 + 0.2, Math.fround(0.1), 2 ** 24 + 1, 2 ** 53, 1e20, 1e21, 1e-7, Infinity, -Infinity),
);
const bigints = fc.oneof(
  fc.bigInt(-20n, 20n),
  fc.bigInt(-(2n ** 63n), 2n ** 63n),
  fc.constantFrom(2n ** 53n + 1n, 2n ** 63n - 1n, 2n ** 63n, -(2n ** 63n), -(2n ** 63n) - 1n, 10n ** 30n, 10n ** 70n),
);
const between = (min, max) => fc.date({ min: new Date(min), max: new Date(max), noInvalidDate: true });
const dates = fc.oneof(
  between("2030-01-01", "2030-12-31"),
  between("2030-01-01", "2030-12-31").map((date) => new Date(date - (date % DAY))),
  between("1000-01-02", "9999-12-30"),
  fc.constantFrom("1970-01-01", "2030-03-31T01:00Z", "-000100-06-01", "+012000-01-01").map((text) => new Date(text)),
);
const texts = fc.string({ unit: fc.constantFrom(..."aAbBz09 '\"`\\%_?$:;)\n\téÉß€\ue000\uffff😀"), maxLength: 3 });

const KINDS = {
  number: {
    values: numbers,
    steps: [0.01, 0.1, 0.25, 0.05, 0.3, 1e-7, 1, 5, 1000],
    extras: [NaN, Infinity, -Infinity, 0.07, 19.99, 1.001, 0.1 + 0.2],
    around: (value, step = 1, base = 0) => [
      nextFloat(value, -1),
      nextFloat(value, 1),
      ...[-1, 0, 1].map((away) => Number(((Math.round(value / step) + away) * step + base).toPrecision(15))),
    ],
  },
  bigint: {
    values: bigints,
    steps: [1, 2, 5, 1000],
    extras: [0n],
    around: (value) => [-2n, -1n, 1n, 2n].map((away) => value + away),
  },
  Date: {
    values: dates,
    extras: [],
    around: (value) => [-DAY, -1000, -1, 1, 1000, DAY].map((away) => new Date(value.getTime() + away)),
  },
  string: {
    values: texts,
    extras: [""],
    around: (value) => [`${value} `, `${value}\t`, value.toUpperCase(), [...value].slice(0, -1).join("")],
  },
};

const flag = fc.constantFrom(undefined, undefined, true);
const small = fc.integer({ min: -20, max: 20 });

function boundsOf(values) {
  const bound = fc.option(values, { freq: 4 });
  return fc.tuple(bound, bound).map(([a, b]) => (a !== null && b !== null && a > b ? [b, a] : [a, b]));
}

/** Rules that need one option, with the kind of their member. */
const WITH_OPTION = {
  stepBase: {
    kind: "number",
    bounds: boundsOf(fc.oneof({ arbitrary: small, weight: 3 }, numbers)),
    options: { step: fc.constantFrom(1, 2, 5, 0.1, 0.25, 0.3), stepBase: fc.constantFrom(1, -3, 0.5, -0.05, 1000.125) },
  },
  "bigint stepBase": {
    kind: "bigint",
    bounds: boundsOf(bigints),
    options: { step: fc.constantFrom(2, 3, 5), stepBase: fc.constantFrom(1, -4, 10) },
  },
  wrap: {
    kind: "number",
    bounds: fc.tuple(small, fc.integer({ min: 1, max: 360 })).map(([min, span]) => [min, min + span]),
    options: { mode: fc.constant("clamp"), wrap: fc.constant(true), step: fc.constantFrom(undefined, 1, 0.25) },
  },
  length: {
    kind: "string",
    bounds: boundsOf(fc.constantFrom(0, 1, 1.5, 2, 3, 4, Infinity)),
    options: { length: fc.constant(true), exclusiveMin: flag, exclusiveMax: flag },
  },
};

/** What can be drawn: rules of a kind, or with an option. */
export const TOPICS = [...Object.keys(KINDS), ...Object.keys(WITH_OPTION)];

export const kindOf = (topic) => WITH_OPTION[topic]?.kind ?? topic;

function rulesOf(topic) {
  const kind = kindOf(topic);
  const { values, steps } = KINDS[kind];
  const others = fc.array(values, { minLength: 6, maxLength: 6 });
  if (topic in WITH_OPTION) {
    const { bounds, options } = WITH_OPTION[topic];
    return fc.record({
      bounds,
      options: fc.record({ mode: fc.constant("throw"), required: flag, ...options }),
      others,
    });
  }
  return fc.record({
    bounds: boundsOf(values),
    options: fc.record({
      mode: fc.constantFrom("throw", "validate"),
      exclusiveMin: flag,
      exclusiveMax: flag,
      required: flag,
      ...(kind === "number" && { integer: flag }),
      ...(steps && { step: fc.option(fc.constantFrom(...steps), { nil: undefined, freq: 2 }) }),
    }),
    others,
  });
}

/** Up to `count` of `{ Entity, values, title }`. The guarded member is `value`. */
export function drawRules(topic, count) {
  const kind = kindOf(topic);
  const drawn = fc.sample(rulesOf(topic), { seed: SEED, numRuns: count * Number(process.env.TIMES ?? 1) });
  const { makers } = load(`import { Range } from "range-weaver";
    export const makers = [${drawn.map(
      ({ options }) => `(min, max) => {
        class Entity { @Range(min, max, ${JSON.stringify(options)}) value?: ${kind} }
        return Entity;
      }`,
    )}];`);
  const { around, extras } = KINDS[kind];
  return drawn.flatMap(({ bounds, options, others }, index) => {
    let Entity;
    try {
      Entity = makers[index](...bounds);
    } catch (error) {
      if (error.message.includes("no value fits")) return [];
      throw error;
    }
    const centres = [...bounds.filter((bound) => bound !== null && !options.length), ...others];
    const values = [
      null,
      ...extras,
      ...centres.flatMap((value) => [value, ...around(value, options.step, options.stepBase)]),
    ];
    return { Entity, values, title: `@Range(${bounds.map(shown).join(", ")}, ${JSON.stringify(options)})` };
  });
}

export function shown(value) {
  return typeof value === "string" || value instanceof Date ? JSON.stringify(value) : String(value);
}
