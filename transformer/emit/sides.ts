// How a check gets at its two bounds.
import { changes, type Bound } from "../analyse/model.js";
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

export function sidesOf(context: FileContext, rule: NamedRule, local: (name: string) => string): Sides {
  const side = (name: "min" | "max", bound: Bound): Side | undefined => {
    if (bound.form === "open") return undefined;
    if (bound.form === "literal")
      return { text: boundLiteral(context.tree, bound.value), nullable: false, changes: false, constant: bound.value };
    if (bound.form === "value") return { text: `${rule.name}.${name}`, nullable: !bound.neverNull, changes: false };
    return { text: local(name), nullable: true, changes: true };
  };
  const [min, max] = [side("min", rule.min), side("max", rule.max)];
  const sides: Sides = { min, max, list: `${min?.text ?? "null"}, ${max?.text ?? "null"}`, read: [] };
  for (const name of ["min", "max"] as const) {
    const bound = rule[name];
    if (bound.form === "object") sides.read.push(`const ${local(name)} = ${rule.name}.bounds.${name};`);
    if (bound.form === "function")
      sides.read.push(`const ${local(name)} = ${rule.name}.${name}Of(${bound.readsSelf ? "this" : ""});`);
  }
  if (changes(rule.min) || changes(rule.max)) sides.read.push(...refuseBadBounds(context, rule, sides));
  return sides;
}

/** The condition, after a test that each of the sides is there. */
export function ifPresent(condition: string, ...sides: Side[]): string {
  return [...sides.filter((side) => side.nullable).map((side) => `${side.text} != null`), condition].join(" && ");
}

/** Whether the rule rounds. A bigint is whole already. */
export function rounds({ options, kind }: NamedRule): boolean {
  return Boolean(options.integer) && kind === "number";
}

/** The nearest whole number on the inner side of a bound. */
export function wholeSide({ tree, runtime }: FileContext, side: Side, method: "ceil" | "floor"): string {
  if (typeof side.constant === "number") return boundLiteral(tree, Math[method](side.constant) + 0);
  return `${globalName(tree, runtime, "Math")}.${method}(${side.text})`;
}

function refuseBadBounds(context: FileContext, rule: NamedRule, { min, max, list }: Sides): string[] {
  const { misfits, compare } = comparisonsFor(context, rule);
  if (!misfits) return [`${context.runtime}.checkBounds(${rule.name}, ${list});`];

  const faults = [min, max].flatMap((side) => {
    if (!side?.changes) return [];
    const test = misfits(side.text);
    return [ifPresent(test.includes("||") ? `(${test})` : test, side)];
  });
  if (min && max) {
    const needsWholeNumber = rounds(rule) && rule.options.mode === "clamp";
    const [low, high] = needsWholeNumber
      ? [wholeSide(context, min, "ceil"), wholeSide(context, max, "floor")]
      : [min.text, max.text];
    faults.push(ifPresent(compare(low, ">", high), min, max));
  }
  return faults.map((fault) => `if (${fault}) throw ${context.runtime}.badBounds(${rule.name}, ${list});`);
}
