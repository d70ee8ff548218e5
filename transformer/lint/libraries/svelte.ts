// Svelte's compiler takes a rune only as a field's whole initialiser, or as its first value in the constructor.
import type ts from "typescript";
import { rootOf } from "../../detect/imports.js";
import { holdsReactiveValue } from "../../diagnostics/catalogue.js";
import { isGlobal } from "../../tree/scope.js";
import { constructorOf, nameOf, unwrap, type ClassNode } from "../../tree/syntax.js";
import type { Tree } from "../../tree/tree.js";
import type { Context, Rule, Site } from "../../analyse/model.js";
import { hasSetter } from "./library.js";

/** The `$state(…)` or `$state.raw(…)` that starts a field. Like Svelte, the emitter makes an accessor of that field. */
export function stateRuneOf(tree: Tree, site: Site): ts.CallExpression | undefined {
  if ((site.form !== "field" && site.form !== "accessor") || site.otherDecorators.length > 0) return undefined;
  const call = site.initialiser && unwrap(tree, site.initialiser);
  return tree.is(call, "CallExpression") && runeOf(tree, call) === "$state" ? call : undefined;
}

export function checkRunes({ tree, report }: Context, owner: ClassNode, rules: Rule[]): void {
  const assigned = assignedIn(tree, constructorOf(tree, owner));
  for (const { site, use } of rules.filter(hasSetter)) {
    const rune = runeOf(tree, site.initialiser) ?? runeOf(tree, assigned.get(site.member));
    if (!rune || stateRuneOf(tree, site)) continue;
    const fix =
      rune === "$state"
        ? `Write ${site.member} = $state(…) in the class body, with no other decorator`
        : "Put @Range.returns on a getter that gives the derived value";
    report(holdsReactiveValue(use.decorator, site.member, `Svelte's ${rune}`, fix));
  }
}

/** Runes are not imported. One is known by its name being declared nowhere in the file. */
function runeOf(tree: Tree, expression: ts.Node | undefined): string | undefined {
  const call = expression && unwrap(tree, expression);
  if (!tree.is(call, "CallExpression") || ![undefined, "raw", "by"].includes(nameOf(tree, call.expression)))
    return undefined;
  return ["$state", "$derived"].find((name) => isGlobal(tree, rootOf(tree, call), name));
}

/** The value of each `this.name = value` at the top of a constructor; the first one, if there are several. */
function assignedIn(tree: Tree, constructor: ts.ConstructorDeclaration | undefined): Map<string, ts.Node> {
  const assigned = new Map<string, ts.Node>();
  for (const statement of constructor?.body?.statements ?? []) {
    const write = tree.is(statement, "ExpressionStatement") ? statement.expression : undefined;
    if (!tree.is(write, "BinaryExpression") || !tree.is(write.left, "PropertyAccessExpression")) continue;
    const { expression, name } = write.left;
    if (tree.hasKind(expression, "ThisKeyword") && !assigned.has(name.text)) assigned.set(name.text, write.right);
  }
  return assigned;
}
