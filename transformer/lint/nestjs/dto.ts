// Classes that carry @RangeDto().
import { importBehind, PACKAGE } from "../../detect/imports.js";
import { siblingInDto } from "../../diagnostics/catalogue.js";
import { decoratorsOf, nameOf, type ClassNode } from "../../tree/syntax.js";
import type { Tree } from "../../tree/tree.js";
import type { Context, Rule } from "../../analyse/model.js";

export function hasRangeDto(tree: Tree, owner: ClassNode): boolean {
  return decoratorsOf(tree, owner).some(({ expression }) => {
    if (!tree.is(expression, "CallExpression")) return false;
    const callee = expression.expression;
    const imported = importBehind(tree, callee);
    if (imported?.module === `${PACKAGE}/nestjs`) return imported.name === "RangeDto";
    // From a project's own module it is taken to be a re-export.
    return (imported?.name ?? nameOf(tree, callee)) === "RangeDto";
  });
}

export function checkSiblings({ tree, report }: Context, owner: ClassNode, rules: Rule[]): void {
  if (rules.length === 0 || !hasRangeDto(tree, owner)) return;
  for (const { site, options, min, max, isListed } of rules) {
    if (!isListed || options.mode === "validate") continue;
    const bound = [min, max].find((each) => each.form === "function" && each.readsSelf);
    if (bound?.form === "function") report(siblingInDto(bound.node, site.member));
  }
}
