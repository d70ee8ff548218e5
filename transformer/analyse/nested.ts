// @Range.nested(() => Line) guards nothing itself. It marks a member for `validate` and the rest to follow.
import type ts from "typescript";
import type { Use } from "../detect/uses.js";
import { badArguments, cannotNest } from "../diagnostics/catalogue.js";
import { unwrap } from "../tree/syntax.js";
import { heldBy } from "./held-value.js";
import type { Context, Nested, Site } from "./model.js";
import { whyUnlisted } from "./rule.js";

export function analyseNested(context: Context, use: Use, site: Site): Nested | undefined {
  const { tree, report } = context;
  const unlisted = whyUnlisted(tree, site);
  if (unlisted) return void report(cannotNest(use.decorator, unlisted));

  const [child, extra] = use.arguments ?? [];
  // The class itself may not exist yet, and without types it cannot be told from a function that gives it.
  if (!child || extra || !tree.is(unwrap(tree, child), "ArrowFunction", "FunctionExpression"))
    return void report(badArguments(extra ?? child ?? use.decorator, "@Range.nested(() => Line)"));
  return {
    use,
    node: site.node,
    member: site.member,
    child,
    isArray: heldBy(tree, site).isArray ?? namesChild(context, site.type, child),
  };
}

/** False if the written type is the class itself, which is then no array. */
function namesChild({ tree }: Context, type: ts.Node | undefined, child: ts.Node): false | undefined {
  const lastName = (node: ts.Node): string | undefined =>
    (tree.find(node, (each) => tree.is(each, "Identifier")).at(-1) as ts.Identifier | undefined)?.text;
  const isMissing = (node: ts.Node): boolean =>
    tree.hasKind(tree.is(node, "LiteralType") ? node.literal : node, "NullKeyword", "UndefinedKeyword");
  const isChild = (node: ts.Node): boolean =>
    tree.is(node, "TypeReference") && lastName(node.typeName) === lastName(child);
  const alternatives = tree.is(type, "UnionType") ? type.types.filter((each) => !isMissing(each)) : type ? [type] : [];
  return alternatives.length > 0 && alternatives.every(isChild) ? false : undefined;
}
