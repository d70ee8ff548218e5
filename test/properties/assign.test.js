// Generated classes whose bounds read each other. The oracle is plain writes in every order, and the unwoven class.
import fc from "fast-check";
import { assign, RangeViolationError, validate } from "range-weaver";
import { facts } from "range-weaver/runtime";
import { expect, test } from "vitest";
import { BUILDERS, load } from "../support/compile.js";
import { PROXIES } from "./proxies.js";
import { runs } from "./runs.js";

const pair = (key, place, store, before = "") =>
  `set ${key}(value) { ${before} ${place} = ${store}; } get ${key}() { return ${place}; }`;

/** For each form: its declaration, where the value really is, and what else it needs. */
const FORMS = {
  field: (key) => [`${key} = 5;`, `SELF.${key}`],
  accessor: (key) => [`accessor ${key} = 5;`, `SELF.${key}`],
  backed: (key) => [pair(key, `this._${key}`, "value"), `SELF._${key}`, `private _${key} = 5;`],
  logging: (key) => [pair(key, `this._${key}`, "value", "log.push(value);"), `SELF._${key}`, `private _${key} = 5;`],
  halving: (key) => [pair(key, `this._${key}`, "value / 2"), `SELF._${key}`, `private _${key} = 5;`],
  sealed: (key) => [pair(key, `this.#${key}`, "value"), `SELF.#${key}`, `#${key} = 5;`],
  sealedLogging: (key) => [pair(key, `this.#${key}`, "value", "log.push(value);"), `SELF.#${key}`, `#${key} = 5;`],
  weak: (key) => [pair(key, `boxOf(this).${key}`, "value"), `boxOf(SELF).${key}`],
};
const PRIVATE_FORMS = ["accessor", "sealed", "sealedLogging", "weak"];

/** For each route from a bound to a value: the bound, and a member that it needs. */
const ROUTES = {
  direct: (read) => [`(self) => ${read("self")}`],
  this: (read) => [`function () { return ${read("this")}; }`],
  getter: (read, name) => [`(self) => self.${name}`, `get ${name}() { return ${read("this")}; }`],
  pattern: (read, name) => [`({ ${name} }) => ${name}`, `get ${name}() { return ${read("this")}; }`],
  method: (read, name) => [`(self) => self.${name}()`, `${name}() { return ${read("this")}; }`],
  arrow: (read, name) => [`(self) => self.${name}?.()`, `${name} = () => ${read("this")};`],
  helper: (read) => [`(self) => pass(self, (other) => ${read("other")})`],
};

const members = fc.record({
  form: fc.constantFrom("field", ...Object.keys(FORMS)),
  mode: fc.constantFrom("none", "throw", "throw", "clamp", "clamp", "validate"),
  side: fc.constantFrom("none", "min", "max", "max"),
  sibling: fc.nat(2),
  route: fc.constantFrom("direct", ...Object.keys(ROUTES)),
  readsBacking: fc.boolean(),
});
const classes = fc.array(members, { minLength: 2, maxLength: 4 }).map((list) =>
  list.map((member, index) => ({
    ...member,
    key: `m${index}`,
    sibling: (index + 1 + (member.sibling % (list.length - 1))) % list.length,
  })),
);
const setUps = fc.record({
  builder: fc.constantFrom(...BUILDERS),
  useDefineForClassFields: fc.boolean(),
  target: fc.constantFrom("es2015", "es2022"),
  hasFacts: fc.constantFrom(true, true, true, false),
});
const calls = fc.array(
  fc.record({
    numbers: fc.array(fc.option(fc.integer({ min: -2, max: 22 }), { freq: 4 }), { minLength: 4, maxLength: 4 }),
    proxy: fc.constantFrom("none", "none", ...Object.keys(PROXIES)),
  }),
  { minLength: 20, maxLength: 20 },
);

function generate(model, isWoven) {
  const [helpers, ranges] = [[], []];
  const declarations = model.map(({ key, form, mode, side, sibling, route, readsBacking }) => {
    const other = model[sibling];
    const place = readsBacking ? FORMS[other.form](other.key)[1] : `SELF.${other.key}`;
    const read = (self) => place.replace("SELF", self);
    const [bound, helper] = ROUTES[route](read, `${key}Limit`);
    const [declaration, , storage] = FORMS[form](key);
    helpers.push(storage, helper);
    const sides = (moving) => `${side === "min" ? moving : 0}, ${side === "max" ? moving : 20}`;
    ranges.push(`${key}: [${sides(read("self"))}]`);
    // An unguarded accessor cannot be read before it is set, so it comes first.
    if (mode === "none") return void helpers.push(declaration);
    return isWoven ? `@Range(${sides(bound)}, { mode: "${mode}" }) ${declaration}` : declaration;
  });
  return `class ${isWoven ? "Woven" : "Plain"} {
    ${helpers.filter(Boolean).join("\n")}
    ${declarations.join("\n")}
    static rangesIn(self) { return { ${ranges} }; }
  }`;
}

function build(model, { hasFacts, ...setUp }) {
  const source = `import { Range } from "range-weaver";
    const log = [];
    const boxes = new WeakMap();
    const boxOf = (self) => boxes.get(self) ?? boxes.set(self, { m0: 5, m1: 5, m2: 5, m3: 5 }).get(self);
    const pass = (self, read) => read(self);
    export ${generate(model, true)}
    export ${generate(model, false)}`;
  const built = load(source, setUp);
  // This is all that JavaScript from version 0.1 lacks.
  if (!hasFacts) delete built.Woven.prototype[facts];
  return built;
}

const stateOf = (model, object) => model.map(({ key }) => object[key]);

function outOfRange(model, object, keys = model.map(({ key }) => key)) {
  const ranges = object.constructor.rangesIn(object);
  const isOut = (key) => !(object[key] >= ranges[key][0] && object[key] <= ranges[key][1]);
  return model.filter(({ key, mode }) => mode !== "none" && keys.includes(key) && isOut(key)).map(({ key }) => key);
}

function ordersOf(items) {
  if (items.length < 2) return [items];
  return items.flatMap((item) => ordersOf(items.filter((other) => other !== item)).map((rest) => [item, ...rest]));
}

function storesAsGiven(model, Woven, entries, wanted) {
  try {
    const instance = Object.assign(new Woven(), Object.fromEntries(entries));
    return stateOf(model, instance).every((value, index) => value === wanted[index]);
  } catch {
    return false;
  }
}

/** The state after `assign`, or "refused" if it has left the instance as it was. */
function outcomeOf(model, Woven, entries, proxy) {
  const instance = new Woven();
  const before = [stateOf(model, instance), { ...instance }];
  try {
    assign(PROXIES[proxy]?.(instance) ?? instance, Object.fromEntries(entries));
  } catch (error) {
    if (!(error instanceof RangeViolationError)) throw error;
    expect([stateOf(model, instance), { ...instance }]).toEqual(before);
    return "refused";
  }
  expect(
    outOfRange(
      model,
      instance,
      entries.map(([key]) => key),
    ),
  ).toEqual([]);
  return stateOf(model, instance);
}

/** Clamps once, in declaration order, on the unwoven class. */
function clampedState(model, plain, keys) {
  for (const { key, mode } of model) {
    const [min, max] = plain.constructor.rangesIn(plain)[key];
    if (mode === "clamp" && keys.includes(key) && min <= max) plain[key] = Math.min(Math.max(plain[key], min), max);
  }
  return outOfRange(model, plain, keys).length > 0 ? "refused" : stateOf(model, plain);
}

function checkAssign(model, { Woven, Plain }, entries, proxy) {
  const keys = entries.map(([key]) => key);
  const outcome = outcomeOf(model, Woven, entries, proxy);
  expect(outcomeOf(model, Woven, entries.toReversed(), proxy)).toEqual(outcome);

  const plain = Object.assign(new Plain(), Object.fromEntries(entries));
  const wanted = stateOf(model, plain);
  const isInRange = outOfRange(model, plain, keys).length === 0;
  const isAltered = ({ key, form, mode }) => keys.includes(key) && form === "halving" && mode !== "none";
  if (
    isInRange &&
    !model.some(isAltered) &&
    ordersOf(entries).some((order) => storesAsGiven(model, Woven, order, wanted))
  )
    expect(outcome).toEqual(wanted);
  const isStored = ({ key, form }) => !keys.includes(key) || form === "field";
  if (model.every(isStored)) expect(outcome).toEqual(clampedState(model, plain, keys));
  return outcome;
}

function checkValidate(model, { Woven, Plain }, values, hasFacts) {
  const instance = new Woven();
  const snapshot = () => [stateOf(model, instance), Object.getOwnPropertyDescriptors(instance)];
  const before = snapshot();
  const violations = validate(instance, values);
  expect(snapshot()).toEqual(before);

  // It runs no setter, so it is exact only where a value is stored as given, in a place that its class tells of.
  const opaque = hasFacts ? ["halving", "weak"] : Object.keys(FORMS).slice(2);
  if (model.some(({ key, form }) => key in values && opaque.includes(form))) return;
  const unchecked = violations.filter(({ reason }) => reason === "type").map(({ member }) => member);
  if (!model.some(({ form }) => form.startsWith("sealed"))) expect(unchecked).toEqual([]);
  const expected = new Set([...outOfRange(model, Object.assign(new Plain(), values)), ...unchecked]);
  expect(violations.map(({ member }) => member)).toEqual([...expected].sort());
}

test("assign and validate agree with plain writes, whatever way a bound reaches its sibling", () => {
  const seen = { refused: 0, stored: 0 };
  const property = fc.property(classes, setUps, calls, (model, setUp, calls) => {
    fc.pre(model.some(({ mode }) => mode !== "none"));
    const built = build(model, setUp);
    // Private names and WeakMaps do not answer to a proxy, with or without @Range.
    const needsItself = model.some(({ form }) => PRIVATE_FORMS.includes(form));
    for (const { numbers, proxy } of calls) {
      const entries = model.map(({ key }, index) => [key, numbers[index]]).filter(([, value]) => value !== null);
      const outcome = checkAssign(model, built, entries, needsItself ? "none" : proxy);
      seen[outcome === "refused" ? "refused" : "stored"]++;
      checkValidate(model, built, Object.fromEntries(entries), setUp.hasFacts);
    }
  });
  fc.assert(property, runs(9, 80));
  expect(Math.min(seen.refused, seen.stored)).toBeGreaterThan(200);
});
