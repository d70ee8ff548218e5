// Reads a call of `defineRange`, as far as its source tells what it will do.
import type ts from "typescript";
import { importBehind, PACKAGE } from "../detect/imports.js";
import { invalidBound, unknownOption, type Problem } from "../diagnostics/catalogue.js";
import { definitionOf, type Place } from "../tree/definitions.js";
import { unwrap } from "../tree/syntax.js";
import type { Tree } from "../tree/tree.js";
import { readBound, readBoundsObject } from "./bounds.js";
import { isKnown, type Bound, type Context, type Rule } from "./model.js";
import { readOptions } from "./options.js";

export interface RangeCall {
  tree: Tree;
  node: ts.CallExpression;
}

export interface DefinedRange extends Pick<Rule, "min" | "max" | "options"> {
  problems: Problem[];
}

/** The call of `defineRange` that an expression is or names. Without a checker, only its own file is searched. */
export function rangeCallBehind(place: Place): RangeCall | undefined {
  const { tree, node } = definitionOf(place);
  if (!tree.is(node, "CallExpression")) return undefined;
  const callee = importBehind(tree, unwrap(tree, node.expression));
  return callee?.module === PACKAGE && callee.name === "defineRange" ? { tree, node } : undefined;
}

/** The first argument, if the call is written as `defineRange(bounds, options?)`. */
export function boundsObjectOf({ tree, node }: RangeCall): ts.Expression | undefined {
  const [first, second, third] = node.arguments as readonly (ts.Expression | undefined)[];
  return !second || (!third && tree.is(unwrap(tree, second), "ObjectLiteralExpression")) ? first : undefined;
}

/** Nothing if an option is no literal, or if the bounds are an object that is not written in place. */
export function readRangeCall({ tree, node }: RangeCall): DefinedRange | undefined {
  const problems: Problem[] = [];
  const context: Context = { tree, checker: undefined, report: (problem) => void problems.push(problem) };
  const [first, second, third] = node.arguments as readonly (ts.Expression | undefined)[];
  if (!first || node.arguments.some((argument) => tree.hasKind(argument, "SpreadElement"))) return undefined;

  const hasObject = boundsObjectOf({ tree, node }) !== undefined;
  const [min, max] = hasObject
    ? readBoundsObject(context, first)
    : [readBound(context, first), readBound(context, second!)];
  if (hasObject && !(isKnown(min) && isKnown(max))) return undefined;
  const options = readOptions(context, hasObject ? second : third);
  // `defineRange` takes what a decorator does not: options that are worked out, and functions by name.
  const isMistake = ({ code }: Problem): boolean => code === invalidBound.code || code === unknownOption.code;
  if (problems.some((problem) => problem.severity === "error" && !isMistake(problem))) return undefined;
  return { min, max, options, problems };
}

/** False for a bound that may turn out to be a function, which `defineRange` would call on every write. */
export function isPlainToSee(bound: Bound): boolean {
  return bound.form === "value" ? bound.neverNull === true : bound.form !== "function" || !bound.readsSelf;
}
