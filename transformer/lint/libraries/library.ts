// What a library's check is, and the questions about a file that the checks share.
import type ts from "typescript";
import { importBehind } from "../../detect/imports.js";
import { constInitialiser } from "../../tree/scope.js";
import { declarationsOf, decoratorsOf, isClass, isStatic, nameOf, unwrap } from "../../tree/syntax.js";
import type { ClassNode } from "../../tree/syntax.js";
import { cached, type Tree } from "../../tree/tree.js";
import { lineageOf } from "../../analyse/lineage.js";
import type { Context, Rule } from "../../analyse/model.js";

export interface Library {
  /** The modules of which a file must import one. */
  modules: RegExp;
  /** `rules` are those of the class's instance properties, without the `#private` ones. */
  check(context: Context, owner: ClassNode, rules: Rule[]): void;
}

export function hasSetter({ options }: Rule): boolean {
  return options.mode !== "validate";
}

/** The exported name behind `name`, `name(…)` or `name.more`, if it comes from one of `modules`. */
export function exportBehind(tree: Tree, expression: ts.Node, modules: RegExp): string | undefined {
  const node = unwrap(tree, expression);
  const imported = importBehind(tree, node);
  if (imported) return modules.test(imported.module) ? imported.name : undefined;
  const goesOn = tree.is(node, "CallExpression", "NewExpression", "PropertyAccessExpression");
  return goesOn ? exportBehind(tree, node.expression, modules) : undefined;
}

const callsByName = cached((tree: Tree): Map<string | undefined, (ts.CallExpression | ts.NewExpression)[]> => {
  const calls = new Map<string | undefined, (ts.CallExpression | ts.NewExpression)[]>();
  for (const call of [...tree.all("CallExpression"), ...tree.all("NewExpression")]) {
    const name = importBehind(tree, call.expression)?.name ?? nameOf(tree, call.expression);
    if (calls.has(name)) calls.get(name)!.push(call);
    else calls.set(name, [call]);
  }
  return calls;
});

/** The file's calls of a method, or of an import under its exported name, with or without `new`. */
export function callsOf(tree: Tree, ...names: string[]): (ts.CallExpression | ts.NewExpression)[] {
  return names.flatMap((name) => callsByName(tree).get(name) ?? []);
}

const decoratorsByMember = cached((owner: ClassNode, tree: Tree): Map<string | undefined, ts.Decorator[]> => {
  const found = new Map<string | undefined, ts.Decorator[]>();
  for (const member of declarationsOf(tree, owner).filter((each) => !isStatic(tree, each))) {
    const name = nameOf(tree, member);
    found.set(name, [...(found.get(name) ?? []), ...decoratorsOf(tree, member)]);
  }
  return found;
});

/** The decorators of an instance member. Those of a getter and its setter count together. */
export function decoratorsOn(tree: Tree, owner: ClassNode, member: string): ts.Decorator[] {
  return decoratorsByMember(owner, tree).get(member) ?? [];
}

/** The expression itself, or what the constant that it names starts as. */
export function valueOf(tree: Tree, expression: ts.Node): ts.Node {
  const node = unwrap(tree, expression);
  const initialiser = constInitialiser(tree, node);
  return initialiser ? valueOf(tree, initialiser) : node;
}

/** What an object literal gives for a key, through constants and spreads. A method stands for itself. */
export function entryOf(tree: Tree, object: ts.Node | undefined, key: string): ts.Node | undefined {
  const literal = object && valueOf(tree, object);
  if (!tree.is(literal, "ObjectLiteralExpression")) return undefined;
  for (const entry of [...literal.properties].reverse()) {
    const spread =
      tree.hasKind(entry, "SpreadAssignment") && entryOf(tree, (entry as ts.SpreadAssignment).expression, key);
    if (spread) return spread;
    if (nameOf(tree, entry) !== key) continue;
    if (tree.is(entry, "PropertyAssignment")) return valueOf(tree, entry.initializer);
    return tree.is(entry, "ShorthandPropertyAssignment") ? valueOf(tree, entry.name) : entry;
  }
  return undefined;
}

/** Whether an expression stands for the class, one of its subclasses, or an instance of either. */
export function standsFor(tree: Tree, expression: ts.Node | undefined, owner: ClassNode): boolean {
  let node = expression && valueOf(tree, expression);
  if (tree.is(node, "NewExpression")) node = node.expression;
  else if (tree.hasKind(node, "ThisKeyword", "SuperKeyword")) node = tree.closest(node!, (each) => isClass(tree, each));
  return !!node && [...lineageOf({ tree, node, checker: undefined })].some((each) => each.node === owner);
}
