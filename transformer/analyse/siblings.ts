// Bounds that read other members.
import type ts from "typescript";
import { laterSibling } from "../diagnostics/catalogue.js";
import { resolve } from "../tree/scope.js";
import { declarationsOf, isPrivateName, isStatic, nameOf, type ClassNode } from "../tree/syntax.js";
import { cached, type Tree } from "../tree/tree.js";
import type { Bound, Context, Rule } from "./model.js";

/** The place of each stored instance property in key order. */
const keyOrder = cached((owner: ClassNode, tree: Tree): Map<string | undefined, number> => {
  const stored = declarationsOf(tree, owner).filter(
    (each) =>
      tree.is(each, "PropertyDeclaration", "Parameter", "SetAccessor") &&
      !isStatic(tree, each) &&
      !isPrivateName(tree, each),
  );
  return new Map(stored.map((each, index) => [nameOf(tree, each), index]));
});

export function warnOfLaterSiblings({ tree, report }: Context, owner: ClassNode, rule: Rule): void {
  const { site, options } = rule;
  if (options.written.has("mode") || site.isStatic || site.form === "parameter" || site.form === "result") return;
  for (const { name, node } of [rule.min, rule.max].flatMap((bound) => siblingsReadBy(tree, bound))) {
    const order = keyOrder(owner, tree);
    if ((order.get(name) ?? -1) > (order.get(site.member) ?? Infinity))
      return report(laterSibling(node, site.member, name));
  }
}

function siblingsReadBy(tree: Tree, bound: Bound): { name: string; node: ts.Node }[] {
  if (bound.form !== "function" || !bound.readsSelf) return [];
  const [self] = bound.node.parameters;
  if (tree.is(self.name, "ObjectBindingPattern")) {
    return self.name.elements.map((node) => ({
      name: nameOf(tree, { name: node.propertyName ?? node.name } as never) ?? "",
      node,
    }));
  }
  const readsSelf = (node: ts.Node): boolean =>
    tree.is(node, "PropertyAccessExpression") &&
    tree.is(node.expression, "Identifier") &&
    resolve(tree, node.expression) === self;
  return (tree.find(bound.node.body, readsSelf) as ts.PropertyAccessExpression[]).map((node) => ({
    name: node.name.text,
    node,
  }));
}
