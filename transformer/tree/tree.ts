// The narrow view of a syntax tree that the weaver reads. It uses only what the trees of TypeScript 5, 6 and 7
// have in common: kinds by name, forEachChild, and the fields of the nodes listed here.
import type ts from "typescript";

interface Nodes {
  ArrayLiteralExpression: ts.ArrayLiteralExpression;
  ArrayType: ts.ArrayTypeNode;
  ArrowFunction: ts.ArrowFunction;
  AsExpression: ts.AsExpression;
  BigIntLiteral: ts.BigIntLiteral;
  BinaryExpression: ts.BinaryExpression;
  BindingElement: ts.BindingElement;
  Block: ts.Block;
  CallExpression: ts.CallExpression;
  ClassDeclaration: ts.ClassDeclaration;
  ClassExpression: ts.ClassExpression;
  ComputedPropertyName: ts.ComputedPropertyName;
  ConditionalExpression: ts.ConditionalExpression;
  Constructor: ts.ConstructorDeclaration;
  ConstructorType: ts.ConstructorTypeNode;
  Decorator: ts.Decorator;
  ElementAccessExpression: ts.ElementAccessExpression;
  EnumDeclaration: ts.EnumDeclaration;
  EnumMember: ts.EnumMember;
  ExportAssignment: ts.ExportAssignment;
  ExportSpecifier: ts.ExportSpecifier;
  ExpressionStatement: ts.ExpressionStatement;
  ExternalModuleReference: ts.ExternalModuleReference;
  FunctionDeclaration: ts.FunctionDeclaration;
  FunctionExpression: ts.FunctionExpression;
  FunctionType: ts.FunctionTypeNode;
  GetAccessor: ts.GetAccessorDeclaration;
  Identifier: ts.Identifier;
  IfStatement: ts.IfStatement;
  ImportClause: ts.ImportClause;
  ImportDeclaration: ts.ImportDeclaration;
  ImportEqualsDeclaration: ts.ImportEqualsDeclaration;
  ImportSpecifier: ts.ImportSpecifier;
  IndexSignature: ts.IndexSignatureDeclaration;
  InterfaceDeclaration: ts.InterfaceDeclaration;
  IntersectionType: ts.IntersectionTypeNode;
  LiteralType: ts.LiteralTypeNode;
  MappedType: ts.MappedTypeNode;
  MethodDeclaration: ts.MethodDeclaration;
  ModuleDeclaration: ts.ModuleDeclaration;
  NamedImports: ts.NamedImports;
  NamedTupleMember: ts.NamedTupleMember;
  NamespaceImport: ts.NamespaceImport;
  NewExpression: ts.NewExpression;
  NoSubstitutionTemplateLiteral: ts.NoSubstitutionTemplateLiteral;
  NonNullExpression: ts.NonNullExpression;
  NumericLiteral: ts.NumericLiteral;
  ObjectBindingPattern: ts.ObjectBindingPattern;
  ObjectLiteralExpression: ts.ObjectLiteralExpression;
  OptionalType: ts.OptionalTypeNode;
  Parameter: ts.ParameterDeclaration;
  ParenthesizedExpression: ts.ParenthesizedExpression;
  ParenthesizedType: ts.ParenthesizedTypeNode;
  PrefixUnaryExpression: ts.PrefixUnaryExpression;
  PrivateIdentifier: ts.PrivateIdentifier;
  PropertyAccessExpression: ts.PropertyAccessExpression;
  PropertyAssignment: ts.PropertyAssignment;
  PropertyDeclaration: ts.PropertyDeclaration;
  ReturnStatement: ts.ReturnStatement;
  SatisfiesExpression: ts.SatisfiesExpression;
  SetAccessor: ts.SetAccessorDeclaration;
  ShorthandPropertyAssignment: ts.ShorthandPropertyAssignment;
  StringLiteral: ts.StringLiteral;
  TryStatement: ts.TryStatement;
  TupleType: ts.TupleTypeNode;
  TypeAliasDeclaration: ts.TypeAliasDeclaration;
  TypeAssertionExpression: ts.TypeAssertion;
  TypeLiteral: ts.TypeLiteralNode;
  TypeOperator: ts.TypeOperatorNode;
  TypeParameter: ts.TypeParameterDeclaration;
  TypeReference: ts.TypeReferenceNode;
  UnionType: ts.UnionTypeNode;
  VariableDeclaration: ts.VariableDeclaration;
  VariableDeclarationList: ts.VariableDeclarationList;
}

export type KindName = keyof typeof ts.SyntaxKind;
export type SyntaxKinds = Readonly<Record<KindName, number>>;

interface Index {
  parents: Map<ts.Node, ts.Node>;
  byKind: Map<number, ts.Node[]>;
}

export class Tree {
  private builtIndex: Index | undefined;

  constructor(
    readonly file: ts.SourceFile,
    readonly kinds: SyntaxKinds,
    /** Such a tree is only read for warnings, and no checker can follow its imports. */
    readonly isOfReferencedProject = false,
  ) {}

  /** Tests the kind and narrows the type. */
  is<Name extends keyof Nodes>(node: ts.Node | undefined, ...names: Name[]): node is Nodes[Name] {
    return this.hasKind(node, ...names);
  }

  hasKind(node: { kind: number } | undefined, ...names: KindName[]): boolean {
    if (node) for (const name of names) if (node.kind === this.kinds[name]) return true;
    return false;
  }

  /** Every node of one kind, in source order. */
  all<Name extends keyof Nodes>(name: Name): readonly Nodes[Name][] {
    return (this.index.byKind.get(this.kinds[name]) ?? []) as Nodes[Name][];
  }

  /** Not `node.parent`, which is stale or missing once another plugin has changed the tree. */
  parent(node: ts.Node): ts.Node | undefined {
    return this.index.parents.get(node);
  }

  closest(node: ts.Node, test: (ancestor: ts.Node) => boolean): ts.Node | undefined {
    let ancestor = this.parent(node);
    while (ancestor && !test(ancestor)) ancestor = this.parent(ancestor);
    return ancestor;
  }

  /** The nodes that pass `test`, from `root` down, without going into those that `skip` names. */
  find(root: ts.Node, test: (node: ts.Node) => boolean, skip?: (node: ts.Node) => boolean): ts.Node[] {
    const found: ts.Node[] = [];
    const pending = [root];
    for (let node = pending.pop(); node; node = pending.pop()) {
      if (test(node)) found.push(node);
      if (!skip?.(node)) pushChildren(pending, node);
    }
    return found;
  }

  /** Where the node's text is. One that another plugin made has none, so its nearest ancestor's stands in. */
  span(node: ts.Node): { start: number; end: number } {
    const placed = node.pos >= 0 ? node : (this.closest(node, (ancestor) => ancestor.pos >= 0) ?? this.file);
    return { start: placed.getStart(this.file), end: placed.end };
  }

  private get index(): Index {
    if (this.builtIndex) return this.builtIndex;
    const index: Index = { parents: new Map(), byKind: new Map() };
    // Not recursive: generated code can hold expressions thousands of levels deep.
    const pending: ts.Node[] = [this.file];
    for (let node = pending.pop(); node; node = pending.pop()) {
      const sameKind = index.byKind.get(node.kind);
      if (sameKind) sameKind.push(node);
      else index.byKind.set(node.kind, [node]);
      for (const child of pushChildren(pending, node)) index.parents.set(child, node);
    }
    return (this.builtIndex = index);
  }
}

/** Adds a node's children to a stack so that they come off it in source order, and returns them. */
function pushChildren(stack: ts.Node[], node: ts.Node): ts.Node[] {
  const children: ts.Node[] = [];
  node.forEachChild((child) => void children.push(child));
  for (let index = children.length - 1; index >= 0; index--) stack.push(children[index]);
  return children;
}

let generation = 0;

/** Empties every cache that `cached` has made. */
export function forgetCached(): void {
  generation++;
}

/** Computes something once for each tree or node. */
export function cached<Key extends object, Rest extends unknown[], Value>(
  compute: (key: Key, ...rest: Rest) => Value,
): (key: Key, ...rest: Rest) => Value {
  let values = new WeakMap<Key, Value>();
  let filledIn = generation;
  return (key, ...rest) => {
    if (filledIn !== generation) [values, filledIn] = [new WeakMap(), generation];
    if (!values.has(key)) values.set(key, compute(key, ...rest));
    return values.get(key) as Value;
  };
}
