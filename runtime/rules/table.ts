// What the woven classes of one prototype chain say about their public instance properties.
import type { Rule } from "./rule.js";

/** The key of the method, emitted on each woven class, that lists the rules of its own public instance properties. */
export const rules: unique symbol = /* @__PURE__ */ Symbol.for("range-weaver.rules");

/** The key of the method that gives the class's `Facts`. Version 0.1 emitted none. */
export const facts: unique symbol = /* @__PURE__ */ Symbol.for("range-weaver.facts");

/** One `@Range.nested`. */
export interface Nested {
  member: string;
  child(): object;
  /** Absent where the field's written type does not tell. */
  isArray?: boolean;
  /** How many of its class's rules are declared before it. Absent for all of them. */
  position?: number;
}

/** What the transformer saw of one class, beyond its rules. */
export interface Facts {
  nested?: readonly Nested[];
  /** The members that hold state and are `private` or `protected`. */
  hidden?: readonly string[];
}

/** All in declaration order, inherited ones first. */
export interface Table {
  rules: readonly Rule[];
  nested: readonly Nested[];
  members: readonly (Rule | Nested)[];
  hidden: ReadonlySet<string>;
}

interface Woven {
  [rules]?(): readonly Rule[];
  [facts]?(): Facts;
}

const tables = /* @__PURE__ */ new WeakMap<object, Table>();

/** The table of a class or instance, which is empty if it has no ranges. */
export function tableOf(target: unknown): Table {
  const prototype = prototypeOf(target) ?? Object.prototype;
  return tables.get(prototype) ?? collect(prototype);
}

/** Like `tableOf`, but throws if there are no ranges. */
export function guardedTableOf(target: unknown): Table {
  const table = tableOf(target);
  if (table.members.length > 0) return table;
  throw new TypeError(
    `${targetName(target)} has no ranges. Pass a class with @Range on a public instance property, or an instance ` +
      "of one; to check plain data, pass the class first and the data after it.",
  );
}

/** Throws if the target has neither rules nor nested members. */
export function rulesOf(target: unknown): readonly Rule[] {
  return guardedTableOf(target).rules;
}

export function nestedOf(target: unknown): readonly Nested[] {
  return tableOf(target).nested;
}

export function ruleOf(target: unknown, member: string): Rule {
  const table = rulesOf(target);
  for (const rule of table) if (rule.member === member) return rule;
  const guarded = table.map((rule) => rule.member).join(", ") || "none";
  throw new TypeError(`${targetName(target)}.${String(member)} has no range. These members have one: ${guarded}`);
}

/** Gives a class that is made at run time a table of its own. Call it before any subclass is asked about. */
export function defineTable(
  prototype: object,
  parts: { rules: readonly Rule[]; nested?: readonly Nested[]; hidden?: Iterable<string> },
): void {
  const own: Facts = {
    nested: parts.nested?.map((each) => ({ ...each, position: undefined })),
    hidden: [...(parts.hidden ?? [])],
  };
  Object.defineProperties(prototype, {
    [rules]: { value: () => parts.rules, writable: true, configurable: true },
    [facts]: { value: () => own, writable: true, configurable: true },
  });
  tables.delete(prototype);
}

export function isNested(member: Rule | Nested): member is Nested {
  return "child" in member;
}

export function prototypeOf(target: unknown): object | null {
  if (typeof target === "function") return typeof target.prototype === "object" ? target.prototype : null;
  return typeof target === "object" && target !== null ? Object.getPrototypeOf(target) : null;
}

function collect(prototype: object): Table {
  const chain: Woven[] = [];
  for (let level: object | null = prototype; level; level = Object.getPrototypeOf(level)) chain.unshift(level);

  const byName = new Map<string, Rule | Nested>();
  const hidden = new Set<string>();
  for (const level of chain) {
    const own = Object.getOwnPropertyDescriptor(level, facts) && level[facts]!();
    const declared: (Rule | Nested)[] = Object.getOwnPropertyDescriptor(level, rules) ? [...level[rules]!()] : [];
    const ruleCount = declared.length;
    own?.nested?.forEach((each, index) => declared.splice((each.position ?? ruleCount) + index, 0, each));
    own?.hidden?.forEach((name) => hidden.add(name));
    for (const each of declared) {
      // A redeclared member takes its new rule and keeps its place.
      byName.set(`${isNested(each) ? "nested" : "rule"} ${each.member}`, each);
      hidden.delete(each.member);
    }
  }
  const members = [...byName.values()];
  const table: Table = {
    members,
    hidden,
    rules: members.filter((each): each is Rule => !isNested(each)),
    nested: members.filter(isNested),
  };
  tables.set(prototype, table);
  return table;
}

function targetName(target: unknown): string {
  const prototype = prototypeOf(target);
  if (prototype === Object.prototype) return "A plain object";
  return prototype?.constructor?.name || `This ${target === null ? "null" : typeof target} target`;
}
