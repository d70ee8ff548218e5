// Tells `(min, max, options?)` from `(bounds, options?)`, by syntax alone.
import type ts from "typescript";
import type { Use } from "../detect/uses.js";
import { badArguments, optionsNotLiteral } from "../diagnostics/catalogue.js";
import { unwrap } from "../tree/syntax.js";
import { objectLiteralBehind, readBound, readBoundsObject } from "./bounds.js";
import { constantOf } from "./constants.js";
import { isNewDate } from "./dates.js";
import type { Context, Rule } from "./model.js";
import { readOptions } from "./options.js";

export function usageOf({ form }: Use): string {
  const name = form === "Range.param" ? '"name", ' : "";
  return `@${form}(${name}min, max, options?) with null for an open side, or @${form}(${name}{ min, max }, options?)`;
}

export function readArguments(context: Context, use: Use): Pick<Rule, "min" | "max" | "options"> | undefined {
  const { tree, report } = context;
  const given = use.arguments?.slice(use.form === "Range.param" ? 1 : 0) ?? [];
  const [first, second, third, extra] = given as (ts.Expression | undefined)[];
  const wrong = first ? (given.find((argument) => tree.hasKind(argument, "SpreadElement")) ?? extra) : use.decorator;
  if (wrong || !first) return void report(badArguments(wrong!, usageOf(use)));

  if (second && (third || !tree.is(unwrap(tree, second), "ObjectLiteralExpression"))) {
    // Without `compare` no object is a bound, so these two are a bounds object and options held in a variable.
    if (!third && (looksLikeBounds(context, first) || objectLiteralBehind(tree, second)))
      return void report(optionsNotLiteral(second));
    return { min: readBound(context, first), max: readBound(context, second), options: readOptions(context, third) };
  }

  const inner = unwrap(tree, first);
  if (constantOf(tree, inner) || isNewDate(tree, inner) || tree.is(inner, "ArrowFunction", "ArrayLiteralExpression")) {
    return void report(badArguments(first, usageOf(use)));
  }
  const [min, max] = readBoundsObject(context, first);
  return { min, max, options: readOptions(context, second) };
}

function looksLikeBounds({ tree, checker }: Context, node: ts.Node): boolean {
  if (objectLiteralBehind(tree, node)) return true;
  if (!checker || constantOf(tree, node) || checker.isCallable(node)) return false;
  // A method of that name, as big-number classes have, is no bound.
  return ["min", "max"].some((side) =>
    checker
      .declarationsOfProperty(node, side)
      .some((found) => !found.tree.hasKind(found.node, "MethodDeclaration", "MethodSignature")),
  );
}
