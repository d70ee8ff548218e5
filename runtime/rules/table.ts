import type { Rule } from "./rule.js";

/** The key of the method, emitted on each woven class, that lists the rules of its own public instance properties. */
export const rules: unique symbol = /* @__PURE__ */ Symbol.for("range-weaver.rules");

const tables = /* @__PURE__ */ new WeakMap<object, readonly Rule[]>();

/** The rules of a class or instance in declaration order, inherited ones first. Throws if there are none. */
export function rulesOf(target: unknown): readonly Rule[] {
  const prototype = prototypeOf(target);
  const table = prototype ? (tables.get(prototype) ?? collect(prototype)) : [];
  if (table.length > 0) return table;
  throw new TypeError(
    `${targetName(target)} has no ranges. Pass a class with @Range on a public instance property, or an instance ` +
      "of one; to check plain data, pass the class first and the data after it.",
  );
}

export function ruleOf(target: unknown, member: string): Rule {
  const table = rulesOf(target);
  for (const rule of table) if (rule.member === member) return rule;
  const guarded = table.map((rule) => rule.member).join(", ");
  throw new TypeError(`${targetName(target)}.${String(member)} has no range. These members have one: ${guarded}`);
}

export function prototypeOf(target: unknown): object | null {
  if (typeof target === "function") return target.prototype ?? null;
  return typeof target === "object" && target !== null ? Object.getPrototypeOf(target) : null;
}

function collect(prototype: object): readonly Rule[] {
  const declared: Rule[][] = [];
  for (let level: object | null = prototype; level; level = Object.getPrototypeOf(level)) {
    if (Object.prototype.hasOwnProperty.call(level, rules)) declared.unshift((level as { [rules](): Rule[] })[rules]());
  }
  // A redeclared member takes its new rule and keeps its place.
  const table = [...new Map(declared.flat().map((rule) => [rule.member, rule])).values()];
  tables.set(prototype, table);
  return table;
}

function targetName(target: unknown): string {
  const prototype = prototypeOf(target);
  if (prototype === Object.prototype) return "A plain object";
  return prototype?.constructor?.name || `This ${target === null ? "null" : typeof target} target`;
}
