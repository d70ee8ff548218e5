// Small questions about nodes.
import type ts from "typescript";
import type { KindName, Tree } from "./tree.js";

export type ClassNode = ts.ClassDeclaration | ts.ClassExpression;
export type MethodLike = ts.MethodDeclaration | ts.ConstructorDeclaration | ts.AccessorDeclaration;

const PROPERTY_MODIFIERS: KindName[] = [
  "PublicKeyword",
  "ProtectedKeyword",
  "PrivateKeyword",
  "ReadonlyKeyword",
  "OverrideKeyword",
];

export function isClass(tree: Tree, node: ts.Node | undefined): node is ClassNode {
  return tree.is(node, "ClassDeclaration", "ClassExpression");
}

export function isMethodLike(tree: Tree, node: ts.Node | undefined): node is MethodLike {
  return tree.is(node, "MethodDeclaration", "Constructor", "GetAccessor", "SetAccessor");
}

export function isFunction(tree: Tree, node: ts.Node | undefined): boolean {
  return isMethodLike(tree, node) || tree.is(node, "ArrowFunction", "FunctionExpression", "FunctionDeclaration");
}

export function holdsStatements(tree: Tree, node: ts.Node | undefined): boolean {
  return tree.hasKind(node, "SourceFile", "Block", "ModuleBlock", "CaseClause", "DefaultClause");
}

export function modifiersOf(node: ts.Node): readonly ts.ModifierLike[] {
  return (node as { modifiers?: readonly ts.ModifierLike[] }).modifiers ?? [];
}

export function decoratorsOf(tree: Tree, node: ts.Node): ts.Decorator[] {
  return modifiersOf(node).filter((modifier) => tree.is(modifier, "Decorator"));
}

export function hasModifier(tree: Tree, node: ts.Node, ...names: KindName[]): boolean {
  return modifiersOf(node).some((modifier) => tree.hasKind(modifier, ...names));
}

export function isStatic(tree: Tree, node: ts.Node): boolean {
  return hasModifier(tree, node, "StaticKeyword");
}

/** The modifiers that make a constructor's parameter a property. */
export function propertyModifiersOf(tree: Tree, parameter: ts.Node): ts.ModifierLike[] {
  return modifiersOf(parameter).filter((modifier) => tree.hasKind(modifier, ...PROPERTY_MODIFIERS));
}

export function isParameterProperty(tree: Tree, node: ts.Node): boolean {
  return tree.is(node, "Parameter") && propertyModifiersOf(tree, node).length > 0;
}

/** State that no outsider may assign. */
export function isHiddenState(tree: Tree, node: ts.Node): boolean {
  return (
    tree.is(node, "PropertyDeclaration", "Parameter", "SetAccessor") &&
    hasModifier(tree, node, "PrivateKeyword", "ProtectedKeyword")
  );
}

/** The name of a declaration, unless it is computed or a pattern. A private name keeps its `#`. */
export function nameOf(tree: Tree, node: ts.Node): string | undefined {
  const { name } = node as { name?: ts.Node };
  return tree.is(name, "Identifier", "PrivateIdentifier", "StringLiteral", "NumericLiteral") ? name.text : undefined;
}

export function isPrivateName(tree: Tree, member: ts.Node): boolean {
  return tree.is((member as ts.NamedDeclaration).name, "PrivateIdentifier");
}

export function isWrapper(tree: Tree, node: ts.Node | undefined): node is ts.ParenthesizedExpression {
  return tree.hasKind(
    node,
    "ParenthesizedExpression",
    "AsExpression",
    "SatisfiesExpression",
    "NonNullExpression",
    "TypeAssertionExpression",
  );
}

/** The expression without parentheses and type assertions. */
export function unwrap(tree: Tree, expression: ts.Node): ts.Node {
  return isWrapper(tree, expression) ? unwrap(tree, expression.expression) : expression;
}

/** The expression with the parentheses and type assertions around it. */
export function wrapped(tree: Tree, node: ts.Node): ts.Node {
  const parent = tree.parent(node);
  return isWrapper(tree, parent) ? wrapped(tree, parent) : node;
}

export function classesIn(tree: Tree): ClassNode[] {
  return [...tree.all("ClassDeclaration"), ...tree.all("ClassExpression")].sort((a, b) => a.pos - b.pos);
}

export function baseOf(tree: Tree, owner: ClassNode): ts.ExpressionWithTypeArguments | undefined {
  return owner.heritageClauses?.find((clause) => clause.token === tree.kinds.ExtendsKeyword)?.types[0];
}

export function constructorOf(tree: Tree, owner: ClassNode): ts.ConstructorDeclaration | undefined {
  return owner.members.find(
    (member): member is ts.ConstructorDeclaration => tree.is(member, "Constructor") && !!member.body,
  );
}

/** The constructor's own `super(...)` statement. */
export function superCallOf(tree: Tree, constructor: MethodLike): ts.Statement | undefined {
  return constructor.body?.statements.find((statement) => {
    const call = tree.is(statement, "ExpressionStatement") ? unwrap(tree, statement.expression) : undefined;
    return tree.is(call, "CallExpression") && tree.hasKind(call.expression, "SuperKeyword");
  });
}

/** The class's parameter properties, then its members: the order in which an instance gets its keys. */
export function declarationsOf(tree: Tree, owner: ClassNode): ts.Node[] {
  const parameters = constructorOf(tree, owner)?.parameters ?? [];
  return [...parameters.filter((parameter) => isParameterProperty(tree, parameter)), ...owner.members];
}

/** The name that JavaScript gives the class: its own, or that of what it is assigned to. */
export function classNameOf(tree: Tree, owner: ClassNode): string | undefined {
  if (owner.name) return owner.name.text;
  const holder = tree.closest(owner, (ancestor) => !isWrapper(tree, ancestor));
  if (
    tree.is(
      holder,
      "VariableDeclaration",
      "PropertyAssignment",
      "PropertyDeclaration",
      "Parameter",
      "BindingElement",
      "ShorthandPropertyAssignment",
    )
  ) {
    return nameOf(tree, holder);
  }
  const assigns = [
    "EqualsToken",
    "QuestionQuestionEqualsToken",
    "BarBarEqualsToken",
    "AmpersandAmpersandEqualsToken",
  ] as const;
  if (
    tree.is(holder, "BinaryExpression") &&
    tree.hasKind(holder.operatorToken, ...assigns) &&
    tree.is(holder.left, "Identifier")
  ) {
    return holder.left.text;
  }
  return undefined;
}

/** The statement that a class's constants can stand before without running at another time than the class does. */
export function statementOf(tree: Tree, owner: ClassNode): ts.Node | undefined {
  if (tree.is(owner, "ClassDeclaration")) return owner;
  let holder = tree.closest(owner, (ancestor) => !isWrapper(tree, ancestor));
  if (tree.is(holder, "VariableDeclaration")) {
    const list = tree.parent(holder);
    holder =
      tree.is(list, "VariableDeclarationList") && list.declarations[0] === holder ? tree.parent(list) : undefined;
  }
  const fits = holder && tree.hasKind(holder, "VariableStatement", "ReturnStatement", "ExportAssignment");
  return fits && holdsStatements(tree, tree.parent(holder!)) ? holder : undefined;
}

/** The return statements of one function body, without those of functions inside it. */
export function returnsIn(tree: Tree, body: ts.Node): ts.ReturnStatement[] {
  return tree.find(
    body,
    (node) => tree.is(node, "ReturnStatement"),
    (node) => isFunction(tree, node),
  ) as ts.ReturnStatement[];
}

/** The decorators on the class and on the parameters of its constructor, which compilers treat alike. */
export function headDecoratorsOf(tree: Tree, owner: ClassNode): ts.Decorator[] {
  return [owner, ...(constructorOf(tree, owner)?.parameters ?? [])].flatMap((node) => decoratorsOf(tree, node));
}

/** Whether an expression is assigned to, in any of the forms that assignment takes, or deleted. */
export function isWritten(tree: Tree, target: ts.Node): boolean {
  const parent = tree.parent(target);
  if (tree.is(parent, "BinaryExpression")) {
    const { kind } = parent.operatorToken;
    return parent.left === target && kind >= tree.kinds.EqualsToken && kind <= tree.kinds.CaretEqualsToken;
  }
  if (tree.hasKind(parent, "PrefixUnaryExpression", "PostfixUnaryExpression")) {
    const { operator } = parent as ts.PrefixUnaryExpression;
    return operator === tree.kinds.PlusPlusToken || operator === tree.kinds.MinusMinusToken;
  }
  if (tree.hasKind(parent, "ForOfStatement", "ForInStatement"))
    return (parent as ts.ForOfStatement).initializer === target;
  if (tree.hasKind(parent, "DeleteExpression")) return true;
  const isPattern = tree.hasKind(
    parent,
    "ArrayLiteralExpression",
    "ObjectLiteralExpression",
    "PropertyAssignment",
    "ShorthandPropertyAssignment",
    "SpreadElement",
    "SpreadAssignment",
  );
  return (isPattern || isWrapper(tree, parent)) && isWritten(tree, parent!);
}
