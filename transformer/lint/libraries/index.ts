// Warns where a library would go round a guard, or be broken by it. Each check rests on what the file imports.
import { isPrivateName, type ClassNode } from "../../tree/syntax.js";
import { cached, type Tree } from "../../tree/tree.js";
import { isProperty, type Context, type Rule } from "../../analyse/model.js";
import { angular } from "./angular.js";
import type { Library } from "./library.js";
import { mikroOrm } from "./mikro-orm.js";
import { mobx } from "./mobx.js";
import { mongoose } from "./mongoose.js";
import { sequelize } from "./sequelize.js";
import { solid } from "./solid.js";
import { checkRunes } from "./svelte.js";

const LIBRARIES: Library[] = [angular, mikroOrm, mobx, mongoose, sequelize, solid];

const librariesIn = cached((tree: Tree): Library[] => {
  const specifiers = [
    ...tree.all("ImportDeclaration").map((each) => each.moduleSpecifier),
    ...tree.all("ExternalModuleReference").map((each) => each.expression),
  ];
  return LIBRARIES.filter(({ modules }) =>
    specifiers.some((specifier) => tree.is(specifier, "StringLiteral") && modules.test(specifier.text)),
  );
});

/** Called for every class of a file that the weaver looks at, with the rules that it declares itself. */
export function checkLibraries(context: Context, owner: ClassNode, rules: Rule[]): void {
  const { tree } = context;
  const properties = rules.filter(({ site }) => isProperty(site) && !site.isStatic);
  if (properties.length === 0) return;
  checkRunes(context, owner, properties);
  const visible = properties.filter(({ site }) => !isPrivateName(tree, site.node));
  for (const library of librariesIn(tree)) library.check(context, owner, visible);
}
