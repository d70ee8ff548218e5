// A plain bounds object gives only `min` and `max`, unlike a range from `defineRange`.
import type ts from "typescript";
import { ignoredOptions, misspeltSide, type Problem } from "../diagnostics/catalogue.js";
import { definitionOf } from "../tree/definitions.js";
import { isGlobal } from "../tree/scope.js";
import { nameOf, unwrap } from "../tree/syntax.js";
import { FLAGS, type Context, type Rule } from "./model.js";

/** The options that decide which values are in, or what happens. A row of limits may well have a `label`. */
const DECIDING = ["mode", "step", "stepBase", ...FLAGS, "compare", "onViolation"];
const MISSPELLINGS = {
  min: ["minimum", "Minimum", "MINIMUM", "Min", "MIN", "minValue", "min_value"],
  max: ["maximum", "Maximum", "MAXIMUM", "Max", "MAX", "maxValue", "max_value"],
};

export function warnOfIgnoredKeys(context: Context, node: ts.Node): void {
  const written = writtenKeys(context, node);
  const has = (key: string): boolean => written.has(key) || typeHas(context, node, key);
  const options = DECIDING.filter(has);
  if (options.length > 0) context.report(ignoredOptions(node, options));
  for (const [side, spellings] of Object.entries(MISSPELLINGS)) {
    const misspelt = has(side) ? undefined : spellings.find(has);
    if (misspelt) context.report(misspeltSide(node, misspelt, side));
  }
}

/** The keys of the object literal of this file that the node is, names or freezes, with those spread into it. */
function writtenKeys(context: Context, start: ts.Node, seen = new Set<ts.Node>()): Set<string | undefined> {
  const { tree } = context;
  const { node } = definitionOf({ tree, node: start, checker: undefined });
  if (seen.has(node)) return new Set();
  seen.add(node);
  if (tree.is(node, "CallExpression") && node.arguments.length === 1 && isFreeze(context, node.expression))
    return writtenKeys(context, node.arguments[0], seen);
  if (!tree.is(node, "ObjectLiteralExpression")) return new Set();
  return new Set(
    node.properties.flatMap((property) =>
      tree.hasKind(property, "SpreadAssignment")
        ? [...writtenKeys(context, (property as ts.SpreadAssignment).expression, seen)]
        : [nameOf(tree, property)],
    ),
  );
}

function isFreeze({ tree }: Context, callee: ts.Node): boolean {
  return (
    tree.is(callee, "PropertyAccessExpression") &&
    callee.name.text === "freeze" &&
    isGlobal(tree, callee.expression, "Object")
  );
}

/** A method of a class or an interface, such as a simulation's `step()`, is no option. */
function typeHas({ checker }: Pick<Context, "checker">, node: ts.Node, key: string): boolean {
  return (checker?.declarationsOfProperty(node, key) ?? []).some(
    ({ tree, node: declaration }) =>
      !tree.hasKind(declaration, "MethodDeclaration", "MethodSignature") ||
      tree.hasKind(tree.parent(declaration), "ObjectLiteralExpression"),
  );
}

/** True unless the argument of `@Range(x)` may be a range whose options the build cannot see. Types can rule that out. */
export function knowsAllOptions(context: Pick<Context, "tree" | "checker">, { range }: Pick<Rule, "range">): boolean {
  if (!range || range.form === "seen") return true;
  const has = (key: string): boolean => typeHas(context, unwrap(context.tree, range.node), key);
  return range.form === "either" && (has("min") || has("max")) && !has("~standard");
}

/**
 * For a fault that the options of a defined range could mend, as its mode does for an exclusive bound. If the argument
 * may be such a range, nothing else would work there, and the runtime throws for a fault that remains.
 */
export function reportUnlessRangeMends(context: Context, rule: Pick<Rule, "range">, problem: Problem): void {
  if (knowsAllOptions(context, rule)) context.report(problem);
  else rule.range!.form = "defined";
}
