// @Range.nested(() => Line) guards nothing itself. It marks a member for `validate` and the rest to follow.
import type ts from "typescript";
import type { Use } from "../detect/uses.js";
import { badArguments, cannotNest } from "../diagnostics/catalogue.js";
import { unwrap } from "../tree/syntax.js";
import type { Tree } from "../tree/tree.js";
import { heldBy } from "./held-value.js";
import type { Context, Nested, Site } from "./model.js";
import { whyUnlisted } from "./rule.js";
import { alternativesOf, shapeOf } from "./shape.js";

export function analyseNested(context: Context, use: Use, site: Site): Nested | undefined {
  const { tree, report } = context;
  const unlisted = whyUnlisted(tree, site);
  if (unlisted) return void report(cannotNest(use.decorator, unlisted));

  const [child, extra] = use.arguments ?? [];
  // The class itself may not exist yet, and without types it cannot be told from a function that gives it.
  if (!child || extra || !tree.is(unwrap(tree, child), "ArrowFunction", "FunctionExpression"))
    return void report(badArguments(extra ?? child ?? use.decorator, "@Range.nested(() => Line)"));

  const childName = lastNameIn(tree, child);
  const { layers } = shapeOf(tree, site, childName);
  const end = layers.findIndex((layer) => layer !== "array" && layer !== "record" && layer !== "map");
  const followed = (end < 0 ? layers : layers.slice(0, end)) as NonNullable<Nested["collection"]>;
  const { node, member, type, initialiser } = site;
  const nested = { use, node, member, type, initialiser, child, childName };
  if (followed.length > 0 && followed.join() !== "array")
    return { ...nested, collection: followed, isArray: undefined };
  const isArray = followed.length > 0 || (heldBy(tree, site).isArray ?? namesChild(tree, type, childName));
  return { ...nested, collection: undefined, isArray };
}

function lastNameIn(tree: Tree, node: ts.Node): string | undefined {
  return (tree.find(node, (each) => tree.is(each, "Identifier")).at(-1) as ts.Identifier | undefined)?.text;
}

/** False if the written type is the class itself, which is then no array. */
function namesChild(tree: Tree, type: ts.Node | undefined, childName: string | undefined): false | undefined {
  const isChild = (node: ts.Node): boolean =>
    tree.is(node, "TypeReference") && lastNameIn(tree, node.typeName) === childName;
  const alternatives = type ? alternativesOf(tree, type) : [];
  return alternatives.length > 0 && alternatives.every(isChild) ? false : undefined;
}
