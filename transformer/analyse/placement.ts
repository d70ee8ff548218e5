// Where a rule's expressions and checks can run. The expressions move out of the decorator, which must not
// change what they mean.
import type ts from "typescript";
import { cannotMove, selfBeforeSuper } from "../diagnostics/catalogue.js";
import { isValueReference, resolve } from "../tree/scope.js";
import * as syntax from "../tree/syntax.js";
import type { Tree } from "../tree/tree.js";
import { hasOwnThis } from "./members-used.js";
import { expressionsOf, readsSelf, type Context, type Rule } from "./model.js";
import { lastStaticNeeded } from "./static-order.js";

type Draft = Pick<Rule, "site" | "min" | "max" | "options" | "range">;

/** Expressions are evaluated before the class, unless they name the class itself or one of its private members. */
export function placeEvaluation(context: Context, owner: syntax.ClassNode, rule: Draft): Rule["evaluatedInside"] {
  const { tree, report } = context;
  const expressions = expressionsOf(rule);
  const isOwnName = (node: ts.Node): boolean =>
    tree.is(node, "Identifier") &&
    node.text === owner.name?.text &&
    isValueReference(tree, node) &&
    resolve(tree, node) === owner;
  const needsScope = (node: ts.Node): boolean => tree.is(node, "PrivateIdentifier") || isOwnName(node);
  if (!expressions.some((expression) => tree.find(expression, needsScope).length > 0)) return undefined;

  for (const node of expressions.flatMap((expression) => outerReferences(tree, expression))) {
    report(cannotMove(node, "Beside the class's own name or a #private name, this expression"));
  }
  const eager = expressions.flatMap((expression) =>
    tree.find(expression, isOwnName, (node) => syntax.isFunction(tree, node)),
  );
  return { after: eager.length > 0 ? lastStaticNeeded(context, owner, rule.site, eager) : undefined };
}

function suspensions(tree: Tree, root: ts.Node): ts.Node[] {
  return tree.find(
    root,
    (node) => tree.hasKind(node, "AwaitExpression", "YieldExpression"),
    (node) => syntax.isFunction(tree, node),
  );
}

/** The parts of an expression that mean something else inside a class body. */
function outerReferences(tree: Tree, root: ts.Node): ts.Node[] {
  const isLexical = (node: ts.Node): boolean =>
    tree.hasKind(node, "ThisKeyword", "SuperKeyword") ||
    (tree.is(node, "Identifier") && node.text === "arguments" && isValueReference(tree, node));
  return [...tree.find(root, isLexical, (node) => hasOwnThis(tree, node)), ...suspensions(tree, root)];
}

/** A class in the middle of an expression is wrapped in a function, which `await` and `yield` cannot cross. */
export function checkWrappable({ tree, report }: Context, owner: syntax.ClassNode): void {
  if (syntax.statementOf(tree, owner)) return;
  for (const node of suspensions(tree, owner))
    report(cannotMove(node, "In a class that is part of a larger expression, await or yield"));
}

/** A check that reads `self` has to wait for `super()`, so nothing may use the parameter before. */
export function checkSelfExists({ tree, report }: Context, owner: syntax.ClassNode, rule: Draft): void {
  const { site } = rule;
  if (!("method" in site) || !tree.is(site.method, "Constructor") || !syntax.baseOf(tree, owner) || !readsSelf(rule))
    return;
  const { statements } = site.method.body!;
  const call = syntax.superCallOf(tree, site.method);
  const isUse = (node: ts.Node): boolean =>
    tree.is(node, "Identifier") && isValueReference(tree, node) && resolve(tree, node) === site.node;
  const early = call
    ? statements.slice(0, statements.indexOf(call) + 1).flatMap((each) => tree.find(each, isUse))
    : [site.node];
  if (early.length > 0) report(selfBeforeSuper(early[0], site.variable));
}
