// Finds what a name refers to within one file, so that the emitted code never depends on a type checker.
import type ts from "typescript";
import { hasModifier, isFunction, nameOf } from "./syntax.js";
import { cached, type Tree } from "./tree.js";

// The bits of NodeFlags that all supported compilers share.
const LET = 1;
const CONST = 2;
const USING = 4;

type Scope = ts.Node | string;
type Meaning = "value" | "type";

interface Declarations {
  byScope: Map<Scope, Map<string, ts.Node>>;
  valueNames: Set<string>;
}

const DECLARING: Record<Meaning | "both", Parameters<Tree["all"]>[0][]> = {
  value: [
    "VariableDeclaration",
    "Parameter",
    "BindingElement",
    "FunctionDeclaration",
    "FunctionExpression",
    "EnumMember",
  ],
  type: ["TypeAliasDeclaration", "InterfaceDeclaration", "TypeParameter"],
  both: [
    "ClassDeclaration",
    "ClassExpression",
    "EnumDeclaration",
    "ModuleDeclaration",
    "ImportClause",
    "ImportSpecifier",
    "NamespaceImport",
    "ImportEqualsDeclaration",
  ],
};

const declarationsIn = cached((tree: Tree): Declarations => {
  const found: Declarations = { byScope: new Map(), valueNames: new Set() };
  for (const [meaning, kinds] of Object.entries(DECLARING)) {
    for (const node of kinds.flatMap((kind): readonly ts.Node[] => tree.all(kind))) {
      const name = nameOf(tree, node);
      if (name === undefined) continue;
      const scope = scopeOf(tree, node);
      const names = found.byScope.get(scope) ?? new Map<string, ts.Node>();
      found.byScope.set(scope, names);
      for (const key of meaning === "both" ? [`value ${name}`, `type ${name}`] : [`${meaning} ${name}`]) {
        if (!names.has(key)) names.set(key, node);
      }
      if (meaning !== "type" && !tree.is(node, "EnumMember")) found.valueNames.add(name);
    }
  }
  return found;
});

function scopeOf(tree: Tree, declaration: ts.Node): Scope {
  if (tree.is(declaration, "FunctionExpression", "ClassExpression")) return declaration;
  const parent = tree.parent(declaration)!;
  if (tree.is(declaration, "BindingElement")) return scopeOf(tree, tree.parent(parent)!);
  if (tree.is(declaration, "Parameter", "TypeParameter", "EnumMember") || tree.hasKind(parent, "CatchClause"))
    return parent;

  const inList = tree.is(parent, "VariableDeclarationList");
  const isVar = inList && (parent.flags & (LET | CONST | USING)) === 0;
  const scope = tree.closest(declaration, (ancestor) =>
    isVar
      ? isFunction(tree, ancestor) || tree.hasKind(ancestor, "ModuleBlock", "ClassStaticBlockDeclaration")
      : tree.hasKind(ancestor, "Block", "ModuleBlock", "CaseBlock", "ForStatement", "ForInStatement", "ForOfStatement"),
  );
  const isExported = hasModifier(tree, inList ? tree.parent(parent)! : declaration, "ExportKeyword");
  return scope && isExported && tree.hasKind(scope, "ModuleBlock") ? namespacePath(tree, scope) : (scope ?? tree.file);
}

/** Blocks of one namespace see each other's exports. */
function namespacePath(tree: Tree, node: ts.Node): string {
  const namespace = tree.closest(node, (ancestor) => tree.is(ancestor, "ModuleDeclaration"));
  return namespace ? `${namespacePath(tree, namespace)}.${nameOf(tree, namespace)}` : "";
}

/** The declaration in this file that an identifier refers to. None means a global. */
export function resolve(tree: Tree, identifier: ts.Identifier, meaning: Meaning = "value"): ts.Node | undefined {
  const { byScope } = declarationsIn(tree);
  const key = `${meaning} ${identifier.text}`;
  for (let node = tree.parent(identifier); node; node = tree.parent(node)) {
    // A decorator runs outside the method that it stands on.
    if (tree.is(node, "Decorator")) {
      node = tree.parent(node)!;
      if (tree.is(node, "Parameter")) node = tree.parent(node)!;
      continue;
    }
    const inNamespace = tree.hasKind(node, "ModuleBlock")
      ? byScope.get(namespacePath(tree, node))?.get(key)
      : undefined;
    const found = byScope.get(node)?.get(key) ?? inNamespace;
    if (found) return found;
  }
  return undefined;
}

export function isGlobal(tree: Tree, node: ts.Node, name: string): boolean {
  return tree.is(node, "Identifier") && node.text === name && !resolve(tree, node);
}

export function declaresValue(tree: Tree, name: string): boolean {
  return declarationsIn(tree).valueNames.has(name);
}

/** The initialiser of the `const` in this file that the node names. */
export function constInitialiser(tree: Tree, node: ts.Node): ts.Expression | undefined {
  const declaration = tree.is(node, "Identifier") ? resolve(tree, node) : undefined;
  if (!tree.is(declaration, "VariableDeclaration") || declaration.end > node.pos) return undefined;
  return isConst(tree, declaration) ? declaration.initializer : undefined;
}

export function isConst(tree: Tree, declaration: ts.VariableDeclaration): boolean {
  return (tree.parent(declaration)!.flags & (CONST | USING)) === CONST;
}

export function isUsing(tree: Tree, node: ts.Node): boolean {
  return tree.is(node, "VariableDeclarationList") && (node.flags & USING) !== 0;
}

/** False for an identifier that declares something, names a property or label, or stands in a type. */
export function isValueReference(tree: Tree, identifier: ts.Identifier): boolean {
  const parent = tree.parent(identifier)!;
  if (tree.is(parent, "ShorthandPropertyAssignment")) return true;
  const { name, propertyName, label } = parent as { name?: ts.Node; propertyName?: ts.Node; label?: ts.Node };
  if (name === identifier || propertyName === identifier || label === identifier) return false;
  return !tree.hasKind(parent, "TypeReference", "TypeQuery", "QualifiedName", "ImportType", "TypePredicate");
}
