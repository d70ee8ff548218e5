// Sequelize stores into dataValues, and calls only a setter that is part of the attribute's definition.
import type ts from "typescript";
import { passedBySequelize } from "../../diagnostics/catalogue.js";
import { decoratorsOf, type ClassNode } from "../../tree/syntax.js";
import type { Tree } from "../../tree/tree.js";
import { lineageOf } from "../../analyse/lineage.js";
import type { Rule } from "../../analyse/model.js";
import { callsOf, decoratorsOn, entryOf, exportBehind, hasSetter, standsFor, valueOf } from "./library.js";
import type { Library } from "./library.js";

const modules = /^(sequelize|sequelize-typescript|@sequelize\/core)($|\/)/;

const WRITE_ACCESSORS = "Put @Range on a getter and setter over getDataValue and setDataValue";

export const sequelize: Library = {
  modules,
  check({ tree, report }, owner, rules) {
    const isTheirs = ({ expression }: ts.Decorator): boolean => !!exportBehind(tree, expression, modules);
    const attributeLists = attributeListsOf(tree, owner);
    const usesDecorators = [owner, ...owner.members].some((node) => decoratorsOf(tree, node).some(isTheirs));
    const root = [...lineageOf({ tree, node: owner, checker: undefined })].at(-1)!.node;
    // Then any field may be an attribute.
    const hasUnseenAttributes =
      attributeLists.length > 0
        ? !attributeLists.every((list) => isWrittenOut(tree, list))
        : !usesDecorators && exportBehind(tree, root, modules) === "Model";

    function fixFor(rule: Rule): string | undefined {
      const { member, form } = rule.site;
      const attributes = attributeLists.flatMap((list) => entryOf(tree, list, member) ?? []);
      const handOver = `init the get and set of Object.getOwnPropertyDescriptor(prototype, "${member}") in the attribute's options`;
      if (form === "setter") {
        return hasSetter(rule) && attributes.some((each) => !hasSet(tree, each)) ? `Give ${handOver}` : undefined;
      }
      // Mode "validate" is no way out: a field that is defined hides the stored value.
      if (decoratorsOn(tree, owner, member).some(isTheirs)) return WRITE_ACCESSORS;
      return attributes.length > 0 || hasUnseenAttributes ? `${WRITE_ACCESSORS}, and give ${handOver}` : undefined;
    }

    for (const rule of rules) {
      const fix = fixFor(rule);
      if (fix) report(passedBySequelize(rule.use.decorator, rule.site.member, fix));
    }
  },
};

/** The first argument of each `Class.init(attributes, options)` in this file. */
function attributeListsOf(tree: Tree, owner: ClassNode): ts.Node[] {
  return callsOf(tree, "init").flatMap(({ expression, arguments: given }) =>
    tree.is(expression, "PropertyAccessExpression") &&
    given?.length === 2 &&
    standsFor(tree, expression.expression, owner)
      ? [given[0]]
      : [],
  );
}

function isWrittenOut(tree: Tree, object: ts.Node): boolean {
  const literal = valueOf(tree, object);
  return (
    tree.is(literal, "ObjectLiteralExpression") &&
    !literal.properties.some((entry) => tree.hasKind(entry, "SpreadAssignment"))
  );
}

/** A spread may be that of the descriptor. */
function hasSet(tree: Tree, attribute: ts.Node): boolean {
  return (
    tree.is(attribute, "ObjectLiteralExpression") &&
    (!!entryOf(tree, attribute, "set") || !isWrittenOut(tree, attribute))
  );
}
