import { checkBounds } from "../../rules/bounds.js";
import { wholeBounds } from "../../rules/judge.js";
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

/** The options of `sqlCheckOf`. */
export interface SqlCheckOptions {
  /** The database that the expression is written for. `"mysql"` serves MariaDB too. There is no default. */
  dialect: "postgres" | "sqlite" | "mysql";
  /** The column's name, unquoted. The default is the member's name. */
  column?: string;
}

const DIALECTS: Record<SqlCheckOptions["dialect"], Dialect> = { postgres, sqlite, mysql };

/**
 * Gives the range of one member as the expression of a SQL `CHECK` constraint, so that the database refuses the
 * values that are out. A constraint cannot clamp or wrap: in clamp mode it refuses them too.
 *
 * @param target A class, or an instance of one.
 * @param member One of its guarded members.
 * @throws TypeError if the member has no range, or SQL cannot state it: bounds that change, `compare`, `each`,
 * the length of an array, or warn mode.
 * @example
 * sqlCheckOf(Tank, "level", { dialect: "postgres" }); // "level" >= 0 AND "level" <= 10
 */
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
  checkBounds(rule, min ?? null, max ?? null);
  const kind = kindUnder(rule, min, max);
  if (!kind || kind === "custom") throw refuse("neither a bound nor the member's written type tells its kind");

  const dialect = DIALECTS[name];
  const column = dialect.identifier(columnName);
  const conditions = rule.length
    ? dialect.length(column, fixedLength(rule, min as number, max as number, refuse))
    : dialect[kind](column, fixedRule(rule, min, max, refuse) as FixedRule<never>);
  if (rule.required) conditions.unshift(`${column} IS NOT NULL`);
  return conditions.join(" AND ") || `${column} = ${column}`;
}

function obstacleIn({ mode, compare, each, lengthOf, minOf, maxOf, bounds }: Rule): string | undefined {
  if (mode === "warn") return "warn mode stores every value, and a constraint can only refuse";
  if (compare) return "its order comes from a compare function, which the database cannot call";
  if (each) return "with each, the rule is for the elements of an array, and a constraint cannot go through them";
  if (lengthOf === "array") return "its length is that of an array, and only the length of text can be checked";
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
    base: rule.grid?.has(0) === false ? rule.stepBase! : 0,
    refuse,
  };
}

function fixedLength(rule: Rule, min: number, max: number, refuse: (why: string) => Error): FixedRule<number> {
  // No length is infinite, and SQL has no literal for that.
  const [least, most] = wholeBounds(rule, min, max).map((bound) =>
    Math.max(-1, Math.min(bound, Number.MAX_SAFE_INTEGER)),
  );
  return {
    min: least > 0 ? { operator: ">=", bound: least } : undefined,
    max: most < Number.MAX_SAFE_INTEGER ? { operator: "<=", bound: most } : undefined,
    step: undefined,
    base: 0,
    refuse,
  };
}
