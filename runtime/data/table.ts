// What the woven classes of one prototype chain say about their public instance properties.
import { hasOwn } from "../install/properties.js";
import { entryOf, type Facts, type Nested, type Scan } from "./facts.js";
import type { BoundFunction, Rule } from "../rules/rule.js";

export type { Nested };

/** The key of the method, emitted on each woven class, that lists the rules of its own public instance properties. */
export const rules: unique symbol = /* @__PURE__ */ Symbol.for("range-weaver.rules");

/** The key of the method that gives the class's `Facts`. Version 0.1 emitted none. */
export const facts: unique symbol = /* @__PURE__ */ Symbol.for("range-weaver.facts");

/** What one class of an inheritance chain declares. */
export interface Level extends Facts {
  rules: readonly Rule[];
}

/** All in declaration order, inherited ones first. */
export interface Table {
  prototype: object;
  rules: readonly Rule[];
  nested: readonly Nested[];
  members: readonly (Rule | Nested)[];
  /** The names of `members`. */
  names: ReadonlySet<PropertyKey>;
  /** The `private` and `protected` members. */
  hidden: ReadonlySet<PropertyKey>;
  /** By prototype. */
  levels: ReadonlyMap<object, Level>;
  /** The hand-written setters whose effects are known. */
  setters: readonly string[];
  scans: readonly Scan[];
  /** The members that no scan covers. */
  unscanned: readonly (Rule | Nested)[];
}

interface Woven {
  [rules]?(): readonly Rule[];
  [facts]?(): Facts;
}

const tables = /* @__PURE__ */ new WeakMap<object, Table>();
// A look-up in the map costs as much as checking ten numbers, and calls come in runs.
let lastPrototype: object | undefined;
let lastTable: Table;
// By function, so that a copy of a rule keeps what is known of its bounds.
const boundReads = /* @__PURE__ */ new WeakMap<BoundFunction, readonly string[]>();

/** The table of a class or instance, which is empty if it has no ranges. */
export function tableOf(target: unknown): Table {
  const prototype = prototypeOf(target) ?? Object.prototype;
  if (prototype !== lastPrototype) {
    lastTable = tables.get(prototype) ?? collect(prototype);
    lastPrototype = prototype;
  }
  return lastTable;
}

/**
 * Whether a class or instance has a public member with `@Range` or `@Range.nested`, so that `validate` and `readJson`
 * would accept it as their target. It never throws.
 */
export function hasRanges(target: unknown): boolean {
  try {
    return tableOf(target).members.length > 0;
  } catch {
    // A revoked proxy has no prototype to ask.
    return false;
  }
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

export function isNested(member: Rule | Nested): member is Nested {
  return "child" in member;
}

export function prototypeOf(target: unknown): object | null {
  if (typeof target === "function") return typeof target.prototype === "object" ? target.prototype : null;
  return typeof target === "object" && target !== null ? Object.getPrototypeOf(target) : null;
}

/** The members that a bound reads itself, if its class told. */
export function namesReadBy(bound: BoundFunction): readonly string[] | undefined {
  return boundReads.get(bound);
}

export function hasFixedBounds({ minOf, maxOf, bounds }: Rule): boolean {
  return !minOf && !maxOf && !bounds;
}

/** The bound functions of a rule that take the instance. */
export function selfBoundsOf({ minOf, maxOf }: Rule): BoundFunction[] {
  return [minOf, maxOf].filter((bound): bound is BoundFunction => Boolean(bound?.length));
}

function collect(prototype: object): Table {
  const levels = levelsOf(prototype);
  const byName = new Map<string, Rule | Nested>();
  const [hidden, setters, scanned] = [new Set<string>(), new Set<string>(), new Set<Rule | Nested>()];
  for (const level of levels.values()) {
    level.hidden?.forEach((name) => hidden.add(name));
    Object.keys({ ...level.stores, ...level.writes }).forEach((name) => setters.add(name));
    for (const each of inDeclarationOrder(level)) {
      // A redeclared member takes its new rule and keeps its place.
      byName.set(`${isNested(each) ? "nested" : "rule"} ${each.member}`, each);
      hidden.delete(each.member);
    }
    for (const rule of level.rules) {
      if (level.scan && hasFixedBounds(rule)) scanned.add(rule);
      const reads = entryOf(level.bounds, rule.member);
      for (const bound of [rule.minOf, rule.maxOf]) if (bound && reads) boundReads.set(bound, reads);
    }
  }
  const members = [...byName.values()];
  const scans = [...levels.values()].flatMap(({ scan }) => scan ?? []);
  const table = createTable({ prototype, hidden, levels, setters: [...setters], scans }, members, scanned);
  tables.set(prototype, table);
  return table;
}

/** A table with other members, for what no single class declares. It may hold several rules for one member. */
export function withMembers(table: Table, members: readonly (Rule | Nested)[], hidden: Iterable<PropertyKey>): Table {
  const scanned = new Set(table.members.filter((each) => !table.unscanned.includes(each)));
  return createTable({ ...table, hidden: new Set(hidden) }, members, scanned);
}

function createTable(
  { prototype, hidden, levels, setters, scans }: Pick<Table, "prototype" | "hidden" | "levels" | "setters" | "scans">,
  members: readonly (Rule | Nested)[],
  scanned: Set<Rule | Nested>,
): Table {
  return {
    prototype,
    rules: members.filter((each): each is Rule => !isNested(each)),
    nested: members.filter(isNested),
    members,
    names: new Set(members.map(({ member }) => member)),
    hidden,
    levels,
    setters,
    scans,
    unscanned: members.filter((each) => !scanned.has(each)),
  };
}

function levelsOf(prototype: Woven | null): Map<object, Level> {
  if (!prototype) return new Map();
  const levels = levelsOf(Object.getPrototypeOf(prototype));
  const ownRules = hasOwn(prototype, rules) ? prototype[rules]!() : undefined;
  const ownFacts = hasOwn(prototype, facts) ? prototype[facts]!() : undefined;
  return ownRules || ownFacts ? levels.set(prototype, { ...ownFacts, rules: ownRules ?? [] }) : levels;
}

function inDeclarationOrder(level: Level): (Rule | Nested)[] {
  const members: (Rule | Nested)[] = [...level.rules];
  level.nested?.forEach((each, index) => members.splice((each.position ?? level.rules.length) + index, 0, each));
  return members;
}

function targetName(target: unknown): string {
  const prototype = prototypeOf(target);
  if (prototype === Object.prototype) return "A plain object";
  return prototype?.constructor?.name || `This ${target === null ? "null" : typeof target} target`;
}
