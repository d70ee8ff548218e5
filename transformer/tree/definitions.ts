// Follows a name to the class, function or expression that it stands for: within its file, and with a checker beyond.
import type ts from "typescript";
import { isConst, resolve } from "./scope.js";
import { isClass, nameOf, unwrap } from "./syntax.js";
import type { Checker, Located } from "./type-info.js";

/** A node, with the checker that may be asked about it. */
export interface Place extends Located {
  checker: Checker | undefined;
}

/** Where the trail ends: at a declaration that is no constant, or at an expression that is no known name. */
export function definitionOf(start: Place): Place {
  const seen = new Set<ts.Node>();
  let place = start;
  while (!seen.has(place.node)) {
    seen.add(place.node);
    const { tree, node } = place;
    const value = tree.is(node, "ExportAssignment")
      ? node.expression
      : tree.is(node, "VariableDeclaration") && node.initializer && isConst(tree, node)
        ? node.initializer
        : node;
    place = { ...place, node: unwrap(tree, value) };
    if (place.node === node) place = declarationOf(place) ?? place;
  }
  return place;
}

function declarationOf({ tree, node, checker }: Place): Place | undefined {
  if (!tree.hasKind(node, "Identifier", "PropertyAccessExpression", "QualifiedName")) return undefined;
  const local = tree.is(node, "Identifier") ? resolve(tree, node) : undefined;
  if (tree.is(local, "FunctionDeclaration")) {
    const isOverload = (each: ts.Node): boolean =>
      tree.parent(each) === tree.parent(local) && nameOf(tree, each) === nameOf(tree, local);
    return { tree, checker, node: local.body ? local : tree.all("FunctionDeclaration").findLast(isOverload)! };
  }
  if (local && !tree.is(local, "ImportSpecifier", "ImportClause", "ImportEqualsDeclaration"))
    return { tree, checker, node: local };

  const values = (checker?.declarationsOf(node) ?? []).filter(
    (each) => !each.tree.is(each.node, "InterfaceDeclaration", "TypeAliasDeclaration", "ModuleDeclaration"),
  );
  const found = values.find((each) => isClass(each.tree, each.node)) ?? values.at(-1);
  return found && { ...found, checker };
}

/** The declaration in a referenced project's source that one in its declaration file was made from. */
export function inReferencedSource({ tree, node, checker }: Place): Place | undefined {
  const source = tree.file.isDeclarationFile ? checker?.referencedSources?.().get(tree.file.fileName) : undefined;
  if (!source) return undefined;
  const home = source.tree();
  const pathOf = (within: typeof tree, each: ts.Node): string => {
    const outer = within.closest(each, (ancestor) => within.hasKind(ancestor, "ModuleDeclaration", "Block"));
    return `${outer ? pathOf(within, outer) : ""}.${nameOf(within, each)}`;
  };
  const candidates = [
    ...home.all("VariableDeclaration"),
    ...home.all("FunctionDeclaration"),
    ...home.all("ClassDeclaration"),
  ];
  const found = candidates.findLast((each) => pathOf(home, each) === pathOf(tree, node));
  return found && { tree: home, node: found, checker: undefined };
}

export function isInReferencedProject({ tree, checker }: Place): boolean {
  return checker?.referencedSources?.().has(tree.file.fileName) ?? false;
}
