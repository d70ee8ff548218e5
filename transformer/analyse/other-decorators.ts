import type ts from "typescript";
import { importBehind, rootOf } from "../detect/imports.js";
import { decoratorConflict } from "../diagnostics/catalogue.js";
import { constructorOf, isPrivateName, nameOf, type ClassNode } from "../tree/syntax.js";
import { cached, type Tree } from "../tree/tree.js";
import type { Context, Rule } from "./model.js";

/** Refuses the pairings in which a guard would be lost. */
export function checkOtherDecorators({ tree, report }: Context, owner: ClassNode, { site, options }: Rule): void {
  if ((site.form !== "field" && site.form !== "parameterProperty") || options.mode === "validate") return;
  const decorators = site.form === "field" ? site.otherDecorators : [];
  if (isPrivateName(tree, site.node)) {
    const reason = `"${site.member}" must stay a field for this decorator`;
    for (const decorator of decorators) report(decoratorConflict(decorator, reason, `Write accessor ${site.member}`));
    return;
  }
  const byMobx =
    decorators.find((decorator) => importBehind(tree, rootOf(tree, decorator.expression))?.module === "mobx") ??
    (site.isStatic ? undefined : observableAnnotations(owner, tree).get(site.member));
  if (!byMobx) return;
  const fix = `Write @observable accessor ${site.member} with standard decorators, or put @Range on a setter that stores into an observable field`;
  report(decoratorConflict(byMobx, `MobX redefines "${site.member}" on each instance`, fix));
}

/** The entries of `makeObservable(this, { level: observable })` in a class's constructor, by name. */
const observableAnnotations = cached((owner: ClassNode, tree: Tree): Map<string | undefined, ts.Node> => {
  const isFromMobx = (node: ts.Node, name: string): boolean => {
    const imported = importBehind(tree, node);
    return imported
      ? imported.module === "mobx" && imported.name === name
      : tree.is(node, "PropertyAccessExpression") && isFromMobx(node.expression, name);
  };
  const entries = (constructorOf(tree, owner)?.body?.statements ?? []).flatMap((statement) => {
    const call = tree.is(statement, "ExpressionStatement") ? statement.expression : undefined;
    if (!tree.is(call, "CallExpression") || !isFromMobx(call.expression, "makeObservable")) return [];
    const [target, annotations] = call.arguments;
    return tree.hasKind(target, "ThisKeyword") && tree.is(annotations, "ObjectLiteralExpression")
      ? [...annotations.properties]
      : [];
  });
  const observables = entries.filter(
    (entry) => tree.is(entry, "PropertyAssignment") && isFromMobx(entry.initializer, "observable"),
  );
  return new Map(observables.map((entry) => [nameOf(tree, entry), entry]));
});
