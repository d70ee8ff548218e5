// Tells `(min, max, options?)` from `(bounds, options?)`, by syntax alone.
import type ts from "typescript";
import type { Use } from "../detect/uses.js";
import { badArguments, optionsNotLiteral } from "../diagnostics/catalogue.js";
import { unwrap } from "../tree/syntax.js";
import { objectLiteralBehind, readBound, readBoundsObject } from "./bounds.js";
import { constantOf } from "./constants.js";
import { isNewDate } from "./dates.js";
import { boundsObjectOf, isPlainToSee, rangeCallBehind, readRangeCall } from "./defined-range.js";
import { EVALUATED_OPTIONS, isKnown, type Context, type Options, type Rule } from "./model.js";
import { mergeOptions, readOptions } from "./options.js";
import { warnOfIgnoredKeys } from "./plain-bounds.js";

type Arguments = Pick<Rule, "min" | "max" | "options" | "range">;

export function usageOf({ form }: Use): string {
  const name = form === "Range.param" ? '"name", ' : "";
  return `@${form}(${name}min, max, options?) with null for an open side, or @${form}(${name}{ min, max }, options?)`;
}

export function readArguments(context: Context, use: Use): Arguments | undefined {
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
  if (constantOf(tree, inner)?.value != null || isNewDate(tree, inner) || tree.is(inner, "ArrowFunction"))
    return void report(badArguments(first, usageForOneBound(context, use, first)));
  if (constantOf(tree, inner) || tree.is(inner, "ArrayLiteralExpression"))
    return void report(badArguments(first, usageOf(use)));
  return readObject(context, first, readOptions(context, second));
}

function usageForOneBound({ tree }: Context, { form }: Use, node: ts.Node): string {
  const text = tree.file.text.slice(node.pos, node.end).trim();
  const bound = text.length > 30 || text.includes("\n") ? "bound" : text;
  const start = `@${form}(${form === "Range.param" ? '"name", ' : ""}`;
  return `${start}${bound}, null) for a lower bound alone, or ${start}null, ${bound}) for an upper one`;
}

/** The first argument of `@Range(x, options?)`, which is a defined range or a plain bounds object. */
function readObject(context: Context, node: ts.Node, own: Options): Arguments {
  const { tree, report } = context;
  const call = rangeCallBehind({ tree, node, checker: undefined });
  const range = call && readRangeCall(call);
  if (range && isPlainToSee(range.min) && isPlainToSee(range.max)) {
    const { min, max, options, problems } = range;
    problems.forEach(report);
    const seen = { min, max, options: mergeOptions(options, own) };
    if (isKnown(min) && isKnown(max) && !EVALUATED_OPTIONS.some((name) => options.written.has(name))) return seen;
    // Its expressions have been evaluated once, so the rule takes them from the range, which needs (min, max) for that.
    if (!tree.is(unwrap(tree, call.node.arguments[0]), "ObjectLiteralExpression"))
      return { ...seen, range: { node, own, form: "seen" } };
  }
  const [min, max] = readBoundsObject(context, node);
  warnOfIgnoredKeys(context, (call && boundsObjectOf(call)) ?? node);
  if (objectLiteralBehind(tree, node)) return { min, max, options: own };
  return { min, max, options: own, range: { node, own, form: call ? "defined" : "either" } };
}

function looksLikeBounds({ tree, checker }: Context, node: ts.Node): boolean {
  if (objectLiteralBehind(tree, node) || rangeCallBehind({ tree, node, checker: undefined })) return true;
  if (!checker || constantOf(tree, node) || checker.isCallable(node)) return false;
  // A method of that name, as big-number classes have, is no bound.
  return ["min", "max"].some((side) =>
    checker
      .declarationsOfProperty(node, side)
      .some((found) => !found.tree.hasKind(found.node, "MethodDeclaration", "MethodSignature")),
  );
}
