// Svelte's compiler takes a rune only as a field's whole initialiser, or as its first value in the constructor.
import type ts from "typescript";
import { rootOf } from "../detect/imports.js";
import { isGlobal } from "../tree/scope.js";
import { constructorOf, nameOf, unwrap, type ClassNode } from "../tree/syntax.js";
import { cached, type Tree } from "../tree/tree.js";
import { memberOfThis } from "./members-used.js";
import type { Site } from "./model.js";

/** The `$state(…)` or `$state.raw(…)` that starts a field. Like Svelte, the emitter makes an accessor of that field. */
export function stateRuneOf(tree: Tree, site: Site): ts.CallExpression | undefined {
  if ((site.form !== "field" && site.form !== "accessor") || site.otherDecorators.length > 0) return undefined;
  const call = site.initialiser && unwrap(tree, site.initialiser);
  return tree.is(call, "CallExpression") && runeOf(tree, call) === "$state" ? call : undefined;
}

/** "$state" or "$derived", if a member starts as one, in either place. */
export function runeOfMember(tree: Tree, owner: ClassNode, member: string, initialiser?: ts.Node): string | undefined {
  return runeOf(tree, initialiser) ?? runeOf(tree, assignedInConstructor(owner, tree).get(member));
}

/** The value of each `this.name = value` at the top of the constructor; the first one, if there are several. */
const assignedInConstructor = cached((owner: ClassNode, tree: Tree): Map<string, ts.Node> => {
  const assigned = new Map<string, ts.Node>();
  for (const statement of constructorOf(tree, owner)?.body?.statements ?? []) {
    const write = tree.is(statement, "ExpressionStatement") ? statement.expression : undefined;
    if (!tree.is(write, "BinaryExpression")) continue;
    const name = memberOfThis(tree, write.left);
    if (name !== undefined && !assigned.has(name)) assigned.set(name, write.right);
  }
  return assigned;
});

/** Runes are not imported. One is known by its name being declared nowhere in the file. */
function runeOf(tree: Tree, expression: ts.Node | undefined): string | undefined {
  const call = expression && unwrap(tree, expression);
  if (!tree.is(call, "CallExpression") || ![undefined, "raw", "by"].includes(nameOf(tree, call.expression)))
    return undefined;
  return ["$state", "$derived"].find((name) => isGlobal(tree, rootOf(tree, call), name));
}
