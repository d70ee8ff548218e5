// Validation changes nothing, assign runs each setter once, and a failed assign changes nothing either.
import fc from "fast-check";
import { assign, RangeViolationError, readJson, validate } from "range-weaver";
import { readForm } from "range-weaver/forms";
import { schemaOf } from "range-weaver/schema";
import { expect, test } from "vitest";
import { BUILDERS, load } from "../support/compile.js";
import { runs } from "./runs.js";
import { bodies, models, sourceOf } from "./stateful-classes.js";

const setUps = fc.record({ builder: fc.constantFrom(...BUILDERS), target: fc.constantFrom("es2020", "es2022") });

const CALLS = [
  validate,
  (target, body) => readJson(target, body, { partial: true, clamp: true }),
  (target, body) => readJson(target, body, { children: true }),
  (target, body) => readForm(target, JSON.parse(JSON.stringify(body, (_, each) => (each?.toFixed ? `${each}` : each)))),
  (target, body) => schemaOf(target, { clamp: true })["~standard"].validate(body),
];

function checkAsking({ Model, Part, log }, body) {
  for (const call of CALLS) {
    const instance = Model.forget(new Model());
    const before = Model.stateOf(instance);
    call(instance, body);
    // A cache may have been filled, but only from what is stored.
    expect([Model.stateOf(instance), Model.cachesOf(instance).filter((each) => (each ?? 5) !== 5), log]).toEqual([
      before,
      [],
      [],
    ]);
  }
  const real = body.parts?.map(({ size }) => Object.assign(new Part(), { size }));
  const verdictOn = (values) => validate(Model.forget(new Model()), values).map(({ message }) => message);
  if (real) expect(verdictOn(body)).toEqual(verdictOn({ ...body, parts: real }));
}

function checkAssign(model, { Model, log }, body) {
  const instance = Model.forget(new Model());
  const before = Model.stateOf(instance);
  let error;
  try {
    assign(instance, body);
  } catch (thrown) {
    error = thrown;
  }
  const written = log.splice(0);
  for (const { key, form, mode } of model) {
    const most = 1 + ["throwing", "comparing", "oneWay"].includes(form) + (mode === "clamp");
    expect(written.filter((each) => each === key).length).toBeLessThanOrEqual(most);
  }
  if (!error) return "stored";
  expect(error instanceof RangeViolationError || /^refused$|no value fits/.test(error.message)).toBe(true);
  expect([Model.stateOf(instance), Model.cachesOf(instance).filter((each) => (each ?? 5) !== 5)]).toEqual([before, []]);
  return "refused";
}

test("whatever the setters, getters and children of a class do", () => {
  const seen = { stored: 0, refused: 0 };
  const property = fc.property(
    models,
    setUps,
    fc.array(bodies, { minLength: 12, maxLength: 12 }),
    (model, setUp, all) => {
      const built = load(sourceOf(model), setUp);
      for (const body of all) {
        checkAsking(built, body);
        seen[checkAssign(model, built, body)]++;
      }
    },
  );
  fc.assert(property, runs(19, 60));
  expect(Math.min(seen.stored, seen.refused)).toBeGreaterThan(100);
});
