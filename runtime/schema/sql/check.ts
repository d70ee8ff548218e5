import { checkBounds } from "../../rules/bounds.js";
import { kindUnder } from "../../rules/kinds.js";
import { quote } from "../../rules/show.js";
import type { Rule } from "../../rules/rule.js";
import { stepOf } from "../../rules/steps.js";
import { ruleOf } from "../../data/table.js";
import type { Bounds, MemberOf } from "../../types.js";
import type { Dialect, FixedRule } from "./dialect.js";
import { mysql } from "./mysql.js";
import { postgres } from "./postgres.js";
import { sqlite } from "./sqlite.js";

export interface SqlCheckOptions {
  /** `"mysql"` is for MariaDB too. */
  dialect: "postgres" | "sqlite" | "mysql";
  /** The column's name, unquoted. The default is the member's. */
  column?: string;
}

const DIALECTS: Record<SqlCheckOptions["dialect"], Dialect> = { postgres, sqlite, mysql };

/** The rule of one member as the expression of a SQL `CHECK` constraint. Throws if SQL cannot state it. */
export function sqlCheckOf<Target extends object>(
  target: Target,
  member: MemberOf<Target>,
  options: SqlCheckOptions,
): string {
  if (target === undefined) {
    throw new TypeError(
      `sqlCheckOf got undefined as the class of ${quote(member)}. A standard decorator's arguments are evaluated ` +
        "before its class exists: call sqlCheckOf in a callback, or after the class.",
    );
  }
  const rule = ruleOf(target, member);
  const { dialect: name, column: columnName = member } = options ?? {};
  if (!Object.keys(DIALECTS).includes(name)) {
    throw new TypeError(`There is no SQL dialect ${quote(name)}. Use one of: ${Object.keys(DIALECTS).join(", ")}`);
  }
  if (typeof columnName !== "string" || columnName === "" || columnName.includes("\0")) {
    throw new TypeError(`column must be the name of a column, got ${quote(columnName)}`);
  }

  const refuse = (why: string): Error => new TypeError(`${rule.path} cannot be a CHECK constraint in ${name}: ${why}.`);
  const obstacle = obstacleIn(rule);
  if (obstacle) throw refuse(obstacle);
  const { min, max } = rule.bounds ?? rule;
  checkBounds(rule, min, max);
  const kind = kindUnder(rule, min, max);
  if (!kind || kind === "custom") throw refuse("neither a bound nor the member's written type tells its kind");

  const dialect = DIALECTS[name];
  const column = dialect.identifier(columnName);
  const conditions = dialect[kind](column, fixedRule(rule, min, max, refuse) as FixedRule<never>);
  if (rule.required) conditions.unshift(`${column} IS NOT NULL`);
  return conditions.join(" AND ") || `${column} = ${column}`;
}

function obstacleIn({ mode, compare, each, minOf, maxOf, bounds }: Rule): string | undefined {
  if (mode === "warn") return "warn mode stores every value, and a constraint can only refuse";
  if (compare) return "its order comes from a compare function, which the database cannot call";
  if (each) return "with each, the rule is for the elements of an array, and a constraint cannot go through them";
  if (minOf || maxOf) return `its ${minOf ? "min" : "max"} is a function, so it is a changing bound`;
  if (bounds && !isFixed(bounds)) {
    return "a bounds object is read on every write, so its bounds are changing. If it is a preset, Object.freeze it";
  }
  return undefined;
}

function isFixed(bounds: Bounds<unknown>): boolean {
  const isData = (side: string): boolean => "value" in (Object.getOwnPropertyDescriptor(bounds, side) ?? {});
  return Object.isFrozen(bounds) && ["min", "max"].every((side) => !(side in bounds) || isData(side));
}

function fixedRule(rule: Rule, min: unknown, max: unknown, refuse: (why: string) => Error): FixedRule<unknown> {
  const { exclusiveMin, exclusiveMax } = rule;
  const isOpenBelow = min == null || (min === -Infinity && !exclusiveMin);
  const isOpenAbove = max == null || (max === Infinity && !exclusiveMax);
  return {
    min: isOpenBelow ? undefined : { operator: exclusiveMin ? ">" : ">=", bound: min },
    max: isOpenAbove ? undefined : { operator: exclusiveMax ? "<" : "<=", bound: max },
    step: stepOf(rule),
    refuse,
  };
}
