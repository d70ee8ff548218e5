import type ts from "typescript";
import { functionByName, invalidBound } from "../diagnostics/catalogue.js";
import { constInitialiser, resolve } from "../tree/scope.js";
import { nameOf, unwrap } from "../tree/syntax.js";
import type { Tree } from "../tree/tree.js";
import { constantOf } from "./constants.js";
import { dateOf, isNewDate, warnOfMisleadingDates } from "./dates.js";
import { usesThisOrArguments } from "./members-used.js";
import type { Bound, Context } from "./model.js";

const OPEN: Bound = { form: "open" };

/** One of the two arguments of `@Range(min, max)`. */
export function readBound(context: Context, node: ts.Node): Bound {
  const { tree, report } = context;
  warnOfMisleadingDates(context, node);
  const inner = unwrap(tree, node);
  if (tree.is(inner, "ArrowFunction", "FunctionExpression")) return functionBound(tree, inner);

  const constant = constantOf(tree, node);
  if (constant) {
    const { value } = constant;
    if (value === null) return OPEN;
    if (value !== undefined && typeof value !== "boolean" && !Number.isNaN(value))
      return { form: "literal", node, value };
    report(invalidBound(node, String(value)));
    return OPEN;
  }

  if (namesFunction(context, inner)) report(functionByName(node));
  const source = unwrap(tree, constInitialiser(tree, inner) ?? inner);
  if (!isNewDate(tree, source)) return { form: "value", node, neverNull: tree.is(source, "NewExpression") };
  const date = dateOf(tree, source);
  if (!date || !Number.isNaN(date.getTime())) return { form: "value", node, kind: "Date", date, neverNull: true };
  report(invalidBound(node, "an invalid date"));
  return OPEN;
}

function functionBound(tree: Tree, node: ts.ArrowFunction | ts.FunctionExpression): Bound {
  const self = node.parameters.find((parameter) => nameOf(tree, parameter) !== "this");
  const isIndirect = Boolean(self?.initializer ?? self?.dotDotDotToken) || usesThisOrArguments(tree, node);
  return { form: "function", node, readsSelf: isIndirect || self !== undefined, isIndirect };
}

function namesFunction({ tree, checker }: Context, node: ts.Node): boolean {
  if (tree.is(node, "Identifier") && tree.is(resolve(tree, node), "FunctionDeclaration")) return true;
  const initialiser = constInitialiser(tree, node);
  if (initialiser && tree.is(unwrap(tree, initialiser), "ArrowFunction", "FunctionExpression")) return true;
  return checker?.isCallable(node) ?? false;
}

/** The argument of `@Range(bounds)`. */
export function readBoundsObject(context: Context, node: ts.Node): [min: Bound, max: Bound] {
  const { tree, report } = context;
  const inner = unwrap(tree, node);
  if (tree.is(inner, "ObjectLiteralExpression")) {
    const sides = fixedSides(tree, inner);
    // Nothing else can reach an object that is written in place, so its plain values never change.
    if (sides)
      return [sides.min ? readBound(context, sides.min) : OPEN, sides.max ? readBound(context, sides.max) : OPEN];
  }
  const literal = objectLiteralBehind(tree, node);
  const names = literal?.properties.map((property) => nameOf(tree, property));
  if (names?.every((name) => name !== undefined && name !== "min" && name !== "max")) {
    report(invalidBound(node, "an object with neither min nor max"));
  }
  if (namesFunction(context, inner)) report(functionByName(node));
  return [
    { form: "object", node },
    { form: "object", node },
  ];
}

function fixedSides(tree: Tree, literal: ts.ObjectLiteralExpression): { min?: ts.Node; max?: ts.Node } | undefined {
  const sides: { min?: ts.Node; max?: ts.Node } = {};
  for (const property of literal.properties) {
    const name = nameOf(tree, property);
    if (!tree.is(property, "PropertyAssignment") || (name !== "min" && name !== "max")) return undefined;
    const constant = constantOf(tree, property.initializer);
    if (constant ? constant.value === undefined : !isNewDate(tree, property.initializer)) return undefined;
    sides[name] = property.initializer;
  }
  return sides.min || sides.max ? sides : undefined;
}

/** The object literal that the node is, or that it names in this file. */
export function objectLiteralBehind(tree: Tree, node: ts.Node): ts.ObjectLiteralExpression | undefined {
  const inner = unwrap(tree, node);
  const source = unwrap(tree, constInitialiser(tree, inner) ?? inner);
  return tree.is(source, "ObjectLiteralExpression") ? source : undefined;
}
