// Generated classes and programs, compiled with and without @Range.
import { inspect } from "node:util";
import fc from "fast-check";
import lodash from "lodash";
import { assign, hasRanges, RangeViolationError } from "range-weaver";
import { expect, test } from "vitest";
import { BUILDERS, load } from "../support/compile.js";
import { PROXIES } from "./proxies.js";
import { runs } from "./runs.js";

const FORMS = [
  "plain",
  "field",
  "optional",
  "readonly",
  "quoted",
  "accessor",
  "setter",
  "static",
  "private",
  "parameter property",
  "method",
];

const members = fc.record({
  form: fc.constantFrom(...FORMS),
  mode: fc.constantFrom("clamp", "throw"),
  bounds: fc.constantFrom("0, 10", "0, 10", "LIMITS", "LIMITS.min, () => 10", "0, (self) => self.limit ?? 10"),
  initial: fc.integer({ min: 0, max: 10 }),
  hasEffect: fc.boolean(),
  other: fc.constantFrom("none", "none", "before", "after"),
  redeclares: fc.boolean(),
});
const setUps = fc.record({
  builder: fc.constantFrom(...BUILDERS),
  experimentalDecorators: fc.boolean(),
  useDefineForClassFields: fc.boolean(),
  target: fc.constantFrom("es2015", "es2022"),
});
const hierarchies = fc.array(
  fc.record({ members: fc.array(members, { minLength: 1, maxLength: 6 }), isDecorated: fc.boolean() }),
  { minLength: 1, maxLength: 3 },
);
const programs = (values) =>
  fc.array(fc.record({ action: fc.constantFrom(...Object.keys(ACTIONS)), pick: fc.nat(), value: values }), {
    minLength: 5,
    maxLength: 25,
  });

/** The source of a chain of classes, and for each member how a program reaches it. */
function generate(hierarchy, { experimentalDecorators, useDefineForClassFields }, isWoven) {
  const handles = [];
  const classes = hierarchy.map(({ members, isDecorated }, level) => {
    const [head, parameters, used] = [[], [], new Set()];
    // TypeScript runs a standard decorator's extra initialisers in the next field, which gives even an unset one a key.
    const hasStrayKeys =
      !experimentalDecorators && !useDefineForClassFields && members.some(({ other }) => other !== "none");
    const unavailable = [experimentalDecorators && "private", hasStrayKeys && "optional"];
    const body = members.map((member, index) => {
      const form = unavailable.includes(member.form) ? "field" : member.form;
      const inherited =
        member.redeclares &&
        ["field", "accessor"].includes(form) &&
        handles.find((each) => each.form === form && each.level < level && !used.has(each.key));
      const key = inherited ? inherited.key : form === "quoted" ? `m-${level}-${index}` : `m${level}${index}`;
      used.add(key);
      handles.push({ key, form, level });

      const rule = `${member.bounds}, { mode: "${member.mode}" }`;
      const woven = (decorator) => (isWoven && form !== "plain" ? decorator : "");
      const other = form === "private" ? "none" : member.other;
      const around = (range) =>
        `${other === "before" ? "@note" : ""} ${woven(range)} ${other === "after" ? "@note" : ""}`;
      const decorators = around(`@Range(${rule})`);
      const initial = member.hasEffect ? `effect("${key}", this, ${member.initial})` : member.initial;
      if (form === "parameter property") {
        head.push(woven(`@Range.param("${key}", 0, 10, { mode: "${member.mode}" })`));
        parameters.push(`public ${key} = ${member.initial}`);
      }
      return {
        plain: `${decorators} ${key} = ${initial};`,
        field: `${decorators} ${key} = ${initial};`,
        optional: `${decorators} ${key}?: number;`,
        readonly: `${decorators} readonly ${key} = ${initial};`,
        quoted: `${decorators} "${key}" = ${initial};`,
        accessor: `${decorators} accessor ${key} = ${initial};`,
        static: `${decorators} static ${key} = ${member.hasEffect ? `effect("${key}", {}, 1)` : member.initial};`,
        setter: `${decorators} set ${key}(value) { log.push("set ${key}"); this._${key} = value; } get ${key}() { return this._${key}; }`,
        private: `${decorators} #${key} = ${initial}; get ${key}() { return this.#${key}; } set ${key}(value) { this.#${key} = value; }`,
        method: `${around(`@Range.param("a", ${rule}) @Range.returns(${rule})`)} ${key}(a, b = 1) { log.push(b); if (a > 5) return a; return a * 2; }`,
      }[form];
    });
    return `${isDecorated ? "@note" : ""} ${head.join(" ")} class C${level} ${level > 0 ? `extends C${level - 1}` : ""} {
      ${level === 0 ? "limit = 10;" : ""}
      ${body.join("\n")}
      constructor(${parameters}) { ${level > 0 ? "super();" : ""} log.push(JSON.stringify(this)); }
    }`;
  });
  const source = `import { Range } from "range-weaver";
    export const log = [];
    const LIMITS = { min: 0, max: 10 };
    const effect = (name, self, value) => (log.push(name + JSON.stringify(self)), value);
    const note = (_target, key) => void log.push(typeof key === "object" ? key.kind + " " + key.name : key);
    ${classes.join("\n")}
    export const Last = C${hierarchy.length - 1};`;
  return { source, handles };
}

const ACTIONS = {
  write: (holder, key, value) => void (holder[key] = value),
  merge: (holder, key, value) => void Object.assign(holder, { [key]: value }),
  destructure: (holder, key, value) => void ([holder[key]] = [value]),
  multiply: (holder, key, value) => void ((holder[key] = 1), (holder[key] *= value)),
  bareProxy: (holder, key, value) => void (PROXIES.bare(holder)[key] = value),
  reflectingProxy: (holder, key, value) => void (PROXIES.reflecting(holder)[key] = value),
  forwardingProxy: (holder, key, value) => void (PROXIES.forwarding(holder)[key] = value),
  assign(holder, key, value) {
    const isPlainWrite = typeof holder === "function" || !hasRanges(holder);
    (isPlainWrite ? Object.assign : assign)(holder, { [key]: value });
  },
  delete: (holder, key) => void (typeof holder === "object" && delete holder[key]),
  clone: (holder) => lodash.cloneDeep(holder),
  hydrate: (holder) => Object.assign(Object.create(Object.getPrototypeOf(holder)), holder),
  rebuild: (holder) => new holder.constructor(),
  freeze: (holder) => void (typeof holder === "object" && Object.freeze(holder)),
};
const COPIES = ["clone", "hydrate", "rebuild"];

/** An object that no constructor ran on has no private names, with or without @Range. */
function attempt(action) {
  try {
    return action();
  } catch (error) {
    if (error instanceof RangeViolationError) return "refused";
    if (error instanceof TypeError) return "TypeError";
    throw error;
  }
}

function execute(hierarchy, setUp, program, isWoven) {
  const { source, handles } = generate(hierarchy, setUp, isWoven);
  const { Last, log } = load(source, setUp);
  let instance = new Last();
  return program.map(({ action, pick, value }) => {
    const { key, form } = handles[pick % handles.length];
    let outcome;
    if (COPIES.includes(action)) instance = ACTIONS[action](instance);
    else
      outcome = attempt(() =>
        form === "method" ? instance[key](value) : ACTIONS[action](form === "static" ? Last : instance, key, value),
      );
    const values = handles.map(({ key, form }) =>
      form === "method" ? outcome : attempt(() => (form === "static" ? Last : instance)[key]),
    );
    const keys = [];
    for (const each in instance) keys.push(each);
    const views = [
      JSON.stringify(instance),
      { ...instance },
      structuredClone(instance),
      inspect(instance),
      Object.isFrozen(instance),
    ];
    return {
      outcome,
      guarded: values.filter((_, index) => handles[index].form !== "plain"),
      values,
      keys,
      views,
      // `assign` tries a setter that throws once more, where `Object.assign` does not.
      log: action === "assign" && outcome === "TypeError" ? [...new Set(log.splice(0))] : log.splice(0),
    };
  });
}

test("a program that stays in range cannot tell a woven class from a plain one", () => {
  const property = fc.property(
    hierarchies,
    setUps,
    programs(fc.integer({ min: 0, max: 10 })),
    (hierarchy, setUp, program) => {
      expect(execute(hierarchy, setUp, program, true)).toEqual(execute(hierarchy, setUp, program, false));
    },
  );
  fc.assert(property, runs(7, 200));
});

test("whatever is written, no guarded member holds a bad value", () => {
  const values = fc.oneof(fc.integer({ min: -20, max: 30 }), fc.constantFrom(NaN, Infinity, "5", 10.5));
  let refusals = 0;
  const property = fc.property(hierarchies, setUps, programs(values), (hierarchy, setUp, program) => {
    for (const { guarded, outcome } of execute(hierarchy, setUp, program, true)) {
      if (outcome === "refused") refusals++;
      const held = guarded.filter((value) => ![undefined, "refused", "TypeError"].includes(value));
      expect(held.filter((value) => typeof value !== "number" || !(value >= 0 && value <= 10))).toEqual([]);
    }
  });
  fc.assert(property, runs(8, 150));
  expect(refusals).toBeGreaterThan(100);
});
