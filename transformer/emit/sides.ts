// How a check gets at its two bounds.
import { changes, FLAGS, type Bound, type Flag, type OptionName, type Rule } from "../analyse/model.js";
import { declaresValue } from "../tree/scope.js";
import type { Tree } from "../tree/tree.js";
import { literal } from "./code.js";
import { comparisonsFor } from "./comparisons.js";
import type { FileContext, NamedRule } from "./context.js";
import { globalName } from "./names.js";

export interface Side {
  /** An expression for the bound. */
  text: string;
  /** It may turn out to be open at run time. */
  nullable: boolean;
  changes: boolean;
  constant?: number | bigint | string;
}

export interface Sides {
  min: Side | undefined;
  max: Side | undefined;
  /** Statements that read the changing bounds and refuse bad ones. */
  read: string[];
  /** Both bounds, as arguments for the runtime. */
  list: string;
}

/** A literal bound as source. `Infinity` is a name, which a file may declare for itself. */
export function boundLiteral(tree: Tree, value: number | bigint | string): string {
  const isShadowed = typeof value === "number" && !Number.isFinite(value) && declaresValue(tree, "Infinity");
  return isShadowed ? `${Math.sign(value)} / 0` : literal(value);
}

/** The names in sight where a check stands. */
interface Scope {
  variable: string;
  self: string;
  local(name: string): string;
}

export function sidesOf(context: FileContext, rule: NamedRule, scope: Scope): Sides {
  const side = (name: "min" | "max", bound: Bound): Side | undefined => {
    if (bound.form === "open") return undefined;
    if (bound.form === "literal")
      return { text: boundLiteral(context.tree, bound.value), nullable: false, changes: false, constant: bound.value };
    if (bound.form === "value") return { text: `${rule.name}.${name}`, nullable: !bound.neverNull, changes: false };
    return { text: scope.local(name), nullable: true, changes: true };
  };
  const [min, max] = [side("min", rule.min), side("max", rule.max)];
  const sides: Sides = { min, max, list: `${min?.text ?? "null"}, ${max?.text ?? "null"}`, read: [] };
  if (changes(rule.min) || changes(rule.max))
    sides.read.push(readChanging(context, rule, scope), checkChanging(context, rule, sides));
  return sides;
}

/** The condition, after a test that each of the sides is there. */
export function ifPresent(condition: string, ...sides: Side[]): string {
  return [...sides.filter((side) => side.nullable).map((side) => `${side.text} != null`), condition].join(" && ");
}

function readChanging({ runtime }: FileContext, rule: NamedRule, { variable, self, local }: Scope): string {
  const names = ["min", "max"] as const;
  // To the runtime an undefined bound is one that has not been read, and `wrap` must hear of an open side.
  const { wrap } = rule.options;
  if (rule.min.form === "object") {
    // A limit from a database takes the kind of the value, where the member does not tell it.
    const source = rule.kind ? `${rule.name}.bounds` : `${runtime}.boundsFor(${rule.name}, ${variable})`;
    const binding = (name: string): string =>
      (local(name) === name ? name : `${name}: ${local(name)}`) + (wrap ? " = null" : "");
    return `const { ${names.map(binding).join(", ")} } = ${source};`;
  }
  const reads = names.flatMap((name) => {
    const bound = rule[name];
    return bound.form === "function"
      ? [`${local(name)} = ${rule.name}.${name}Of(${bound.readsSelf ? self : ""})${wrap ? " ?? null" : ""}`]
      : [];
  });
  return `const ${reads.join(", ")};`;
}

/** Two good bounds in order pass inline. The runtime sorts out the rest, and returns for an open side. */
function checkChanging(context: FileContext, rule: NamedRule, { min, max, list }: Sides): string {
  const { isWrongType, compare } = comparisonsFor(context, rule);
  const call = `${context.runtime}.${isBasic(rule) ? "checkBasicBounds" : "checkBounds"}(${rule.name}, ${list});`;
  const { wrap, integer, step } = rule.options;
  if (!isWrongType || (wrap && (step || rule.kind !== "number"))) return call;

  const changing = [min, max].filter((side): side is Side => side?.changes === true);
  if (!min || !max) return `if (${isWrongType(changing[0].text)}) ${call}`;
  if (rule.kind !== "number") {
    const crossed = ifPresent(compare(min.text, ">", max.text), ...[min, max].filter((side) => !side.changes));
    return `if (${[...changing.map(({ text }) => isWrongType(text)), crossed].join(" || ")}) ${call}`;
  }
  // NaN fails these comparisons too.
  const orEqual = wrap ? "" : "=";
  const span = min.constant === 0 ? max.text : `${max.text} - ${min.text}`;
  const isSound = [
    ...changing.map(({ text }) => `typeof ${text} === "number"`),
    min.changes ? `${min.text} <${orEqual} ${max.text}` : `${max.text} >${orEqual} ${min.text}`,
    ...(wrap
      ? [`${globalName(context.tree, context.runtime, "Number")}.${integer ? "isInteger" : "isFinite"}(${span})`]
      : []),
  ];
  return `if (!(${isSound.join(" && ")})) ${call}`;
}

/** Whether the runtime's short statement of a rule covers this one: see runtime/rules/basic-rule.ts. */
export function isBasic({ kind, options, range }: Rule): boolean {
  if (range && range.form !== "either") return false;
  const isInPlay = (name: OptionName): boolean => !FLAGS.includes(name as Flag) || options[name as Flag] === true;
  const others = [...options.written.keys()].filter((name) => name !== "mode" && name !== "onViolation");
  return (kind === "number" || kind === "bigint" || kind === "string") && !others.some(isInPlay);
}
