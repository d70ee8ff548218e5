// MikroORM puts a setter of its own on the prototype, over ours, and loads entities without running a constructor.
import type ts from "typescript";
import { replacedByMikroOrm } from "../../diagnostics/catalogue.js";
import { nameOf, type ClassNode } from "../../tree/syntax.js";
import type { Tree } from "../../tree/tree.js";
import {
  callsOf,
  decoratorsOn,
  entryOf,
  exportBehind,
  hasSetter,
  standsFor,
  valueOf,
  type Library,
} from "./library.js";

const modules = /^@mikro-orm\//;

/** The options that make it leave a property alone. */
const EXEMPTING = Object.entries({ accessor: true, primary: true, persist: false, trackChanges: false });

export const mikroOrm: Library = {
  modules,
  check({ tree, report }, owner, rules) {
    const schemas = schemasOf(tree, owner);
    for (const { site, use } of rules.filter(hasSetter)) {
      const mappings = [
        ...decoratorsOn(tree, owner, site.member)
          .map((decorator) => decorator.expression)
          .filter((call) => ["Property", "Enum"].includes(exportBehind(tree, call, modules)!)),
        ...schemas.flatMap((properties) => entryOf(tree, properties, site.member) ?? []),
      ];
      if (mappings.some((mapping) => !isExempt(tree, mapping))) report(replacedByMikroOrm(use.decorator, site.member));
    }
  },
};

/** The `properties` of each `EntitySchema` and `defineEntity` in this file that is given the class. */
function schemasOf(tree: Tree, owner: ClassNode): ts.Node[] {
  const givenLater = callsOf(tree, "setClass").flatMap(({ expression, arguments: given }) =>
    tree.is(expression, "PropertyAccessExpression") && standsFor(tree, given?.[0], owner)
      ? [valueOf(tree, expression.expression)]
      : [],
  );
  return callsOf(tree, "EntitySchema", "defineEntity").flatMap((call) => {
    const schema = call.arguments?.[0];
    const isForOwner = givenLater.includes(call) || standsFor(tree, entryOf(tree, schema, "class"), owner);
    const properties = isForOwner && exportBehind(tree, call, modules) && entryOf(tree, schema, "properties");
    if (!properties) return [];
    return [tree.is(properties, "ArrowFunction") ? properties.body : properties];
  });
}

/** A mapping is options, a decorator's call with options, or a builder's chain such as `p.integer().accessor()`. */
function isExempt(tree: Tree, mapping: ts.Node): boolean {
  if (!tree.is(mapping, "CallExpression")) {
    return EXEMPTING.some(([option, wanted]) => flagOf(tree, entryOf(tree, mapping, option)) === wanted);
  }
  const { expression: callee, arguments: given } = mapping;
  if (given.some((argument) => isExempt(tree, argument))) return true;
  if (!tree.is(callee, "PropertyAccessExpression")) return false;
  const flag = given.length === 0 || flagOf(tree, given[0]);
  const exempts = EXEMPTING.some(([option, wanted]) => option === nameOf(tree, callee) && flag === wanted);
  return exempts || isExempt(tree, callee.expression);
}

function flagOf(tree: Tree, value: ts.Node | undefined): boolean | undefined {
  return tree.hasKind(value, "TrueKeyword", "FalseKeyword") ? tree.hasKind(value, "TrueKeyword") : undefined;
}
