// Classes whose setters throw, transform or go one way, whose getters cache, and whose children have getters.
import fc from "fast-check";

const pair = (key, place, before, stored = "value") =>
  `set ${key}(value) { log.push("${key}"); ${before} ${place} = ${stored}; } get ${key}() { return ${place}; }`;
const refuse = (condition) => `if (${condition}) throw new Error("refused");`;

/** For each form, its declaration. `place` is where a setter stores, and `other` a sibling. */
const FORMS = {
  field: (key) => `${key} = 5;`,
  accessor: (key) => `accessor ${key} = 5;`,
  storing: (key, place) => `set ${key}(value) { ${place} = value; } get ${key}() { return ${place}; }`,
  logging: (key, place) => pair(key, place, ""),
  halving: (key, place) => pair(key, place, "", "value / 2"),
  throwing: (key, place) => pair(key, place, refuse("value === 13")),
  comparing: (key, place, other) => pair(key, place, refuse(`value < this.${other}`)),
  oneWay: (key, place) => pair(key, place, refuse(`value < ${place}`)),
};

/** For each way from a bound to a sibling or a child: the bound's expression, and the member that it needs. */
const ROUTES = {
  fixed: () => ["20"],
  direct: (other) => [`self.${other}`],
  getter: (other, name) => [`self.${name}`, `get ${name}() { return this.${other}; }`],
  cached: (other, name) => [
    `self.${name}`,
    `private _${name}; get ${name}() { return (this._${name} ??= this.${other}); }`,
  ],
  sealed: (other, name) => [`self.${name}`, `#${name}; get ${name}() { return (this.#${name} ??= this.${other}); }`],
  helper: (other) => [`pass(self, (object) => object.${other})`],
  child: () => ["self.parts.reduce((sum, part) => sum + part.total, 5)"],
};

const member = fc.record({
  form: fc.constantFrom("field", "field", ...Object.keys(FORMS)),
  isSealed: fc.boolean(),
  mode: fc.constantFrom("none", "throw", "clamp", "validate"),
  route: fc.constantFrom(...Object.keys(ROUTES)),
});

export const models = fc.array(member, { minLength: 2, maxLength: 4 }).map((list) =>
  list.map((each, index) => ({
    ...each,
    key: `m${index}`,
    other: `m${(index + 1) % list.length}`,
    // An unguarded accessor cannot be read before it is set.
    form: each.form === "accessor" && each.mode === "none" ? "field" : each.form,
  })),
);

const number = fc.integer({ min: -1, max: 22 });
const part = fc.record({ size: fc.integer({ min: 0, max: 10 }), total: number }, { requiredKeys: ["size"] });
export const bodies = fc
  .record(
    { m0: number, m1: number, m2: number, m3: number, parts: fc.array(part, { maxLength: 2 }) },
    { requiredKeys: [] },
  )
  .chain((body) => fc.shuffledSubarray(Object.entries(body), { minLength: Object.keys(body).length }))
  .map(Object.fromEntries);

/** `Model.stateOf` gives all that an instance holds, and `Model.forget` empties its caches. */
export function sourceOf(model) {
  const [storage, state, caches] = [[], [], []];
  const declarations = model.map(({ key, form, isSealed, mode, route, other }) => {
    const place = isSealed ? `#${key}` : `_${key}`;
    const [bound, helper] = ROUTES[route](other, `${key}Limit`);
    storage.push(`${isSealed ? "" : "private "}${place} = 5;`, helper ?? "");
    state.push(`self.${key}`, `self.${place}`);
    if (route === "cached" || route === "sealed") caches.push(`self.${route === "cached" ? "_" : "#"}${key}Limit`);
    const max = route === "fixed" ? bound : `(self) => ${bound}`;
    return `${mode === "none" ? "" : `@Range(0, ${max}, { mode: "${mode}" })`} ${FORMS[form](key, `this.${place}`, other)}`;
  });
  return `import { Range } from "range-weaver";
    export const log = [];
    const pass = (self, read) => read(self);
    export class Part {
      @Range(0, 9, { mode: "validate" }) size = 1;
      get total() { return this.size * 2; }
    }
    export class Model {
      @Range.nested(() => Part) parts: Part[] = [];
      ${storage.join("\n")}
      ${declarations.join("\n")}
      static stateOf(self) { return [Object.keys(self), self.parts, ${state}]; }
      static cachesOf(self) { return [${caches}]; }
      static forget(self) { ${caches.map((cache) => `${cache} = undefined;`).join(" ")} return self; }
    }`;
}
