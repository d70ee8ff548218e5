// The collections around a member's values, as far as its own file tells. `Record<string, Line[]>` is a record of arrays.
import type ts from "typescript";
import { isGlobal, resolve } from "../tree/scope.js";
import { isClass, isWrapper, nameOf } from "../tree/syntax.js";
import type { Tree } from "../tree/tree.js";
import type { Site } from "./model.js";

/** "oneOrMany" is `Line | Line[]`, and "mixed" any other union of different shapes. Nothing is known below those. */
export type Layer = "array" | "record" | "map" | "set" | "oneOrMany" | "mixed";

export interface Shape {
  /** Outermost first. */
  layers: Layer[];
  /** What the innermost one holds. "plain" is `any`, `unknown` or a primitive, and an "object" is sure to be no array. */
  leaf?: "plain" | "object";
}

export type Declared = Pick<Site, "type" | "initialiser">;

interface Scope {
  tree: Tree;
  /** The name of the nested class, which is a leaf whatever it extends. */
  childName: string | undefined;
  /** What the type parameters of the alias or interface at hand stand for. */
  typeArguments: ReadonlyMap<ts.Node, Shape>;
  /** The aliases and interfaces being read, as one may refer to itself. */
  open: ts.Node[];
}

const UNKNOWN: Shape = { layers: [] };
const PLAIN: Shape = { layers: [], leaf: "plain" };
const OBJECT: Shape = { layers: [], leaf: "object" };

const PLAIN_TYPES = [
  "AnyKeyword",
  "UnknownKeyword",
  "NeverKeyword",
  "StringKeyword",
  "NumberKeyword",
  "BigIntKeyword",
  "BooleanKeyword",
  "SymbolKeyword",
  "LiteralType",
  "TemplateLiteralType",
] as const;
const SAME_SHAPE = ["Partial", "Required", "Readonly", "NonNullable"];
const TYPED_ARRAY = /^(Big)?(Int|Uint|Float)\d+(Clamped)?Array$/;

export function shapeOf(tree: Tree, { type, initialiser }: Declared, childName?: string): Shape {
  const scope: Scope = { tree, childName, typeArguments: new Map(), open: [] };
  const written = type ? ofType(scope, type) : UNKNOWN;
  return isKnown(written) || !initialiser ? written : ofExpression(scope, initialiser);
}

/** A union without `null` and `undefined`. */
export function alternativesOf(tree: Tree, type: ts.Node): ts.Node[] {
  const isMissing = (each: ts.Node): boolean =>
    tree.hasKind(tree.is(each, "LiteralType") ? each.literal : each, "NullKeyword", "UndefinedKeyword", "VoidKeyword");
  return tree.is(type, "UnionType") ? type.types.filter((each) => !isMissing(each)) : [type];
}

function isKnown({ layers, leaf }: Shape): boolean {
  return layers.length > 0 || leaf === "object";
}

function around(layer: Layer, inner: Shape = UNKNOWN): Shape {
  // A `Record<string, unknown>` is how people write one object whose members they do not care to list.
  if (layer === "record" && inner.leaf === "plain" && inner.layers.length === 0) return OBJECT;
  return { ...inner, layers: [layer, ...inner.layers] };
}

function common(shapes: Shape[]): Shape {
  if (shapes.length === 0) return UNKNOWN;
  const [{ layers, leaf }] = shapes;
  if (shapes.some((each) => each.layers[0] !== layers[0])) {
    const isOneOrMany = shapes.every((each) => ["", "array", "oneOrMany"].includes(each.layers.join()));
    return { layers: [isOneOrMany ? "oneOrMany" : "mixed"] };
  }
  if (layers.length === 0) return shapes.every((each) => each.leaf === leaf) ? shapes[0] : UNKNOWN;
  return around(layers[0], common(shapes.map((each) => ({ ...each, layers: each.layers.slice(1) }))));
}

function ofType(scope: Scope, type: ts.Node): Shape {
  const { tree } = scope;
  const inner = (node: ts.Node): Shape => ofType(scope, node);
  if (tree.is(type, "ParenthesizedType", "NamedTupleMember", "OptionalType")) return inner(type.type);
  if (tree.is(type, "TypeOperator")) return type.operator === tree.kinds.ReadonlyKeyword ? inner(type.type) : PLAIN;
  if (tree.is(type, "UnionType")) return common(alternativesOf(tree, type).map(inner));
  if (tree.is(type, "ArrayType")) return around("array", inner(type.elementType));
  if (tree.is(type, "TupleType")) return around("array", common(type.elements.map(inner)));
  if (tree.is(type, "TypeLiteral")) return ofMembers(scope, type.members) ?? UNKNOWN;
  if (tree.is(type, "MappedType")) {
    // `{ [Key in keyof Line]: Line[Key] }` is a line, and no record.
    const isLookUp = (node: ts.Node): boolean => tree.hasKind(node, "IndexedAccessType");
    return type.type && tree.find(type.type, isLookUp).length === 0 ? around("record", inner(type.type)) : UNKNOWN;
  }
  if (tree.is(type, "TypeReference")) return ofName(scope, type.typeName, type.typeArguments?.map(inner) ?? []);
  return tree.hasKind(type, ...PLAIN_TYPES) ? PLAIN : UNKNOWN;
}

function ofMembers(scope: Scope, members: readonly ts.Node[]): Shape | undefined {
  const { tree } = scope;
  const signature = members.find((member) => tree.is(member, "IndexSignature"));
  // With a length, it describes an array.
  if (!signature || members.some((member) => nameOf(tree, member) === "length")) return undefined;
  return around("record", ofType(scope, signature.type));
}

function ofName(scope: Scope, name: ts.Node, given: Shape[]): Shape {
  const { tree } = scope;
  if (!tree.is(name, "Identifier")) return UNKNOWN;
  if (name.text === scope.childName) return OBJECT;
  const declaration = resolve(tree, name, "type");
  if (!declaration) return ofGlobal(name.text, given);
  if (tree.is(declaration, "EnumDeclaration")) return PLAIN;
  if (isClass(tree, declaration)) return declaration.heritageClauses?.length ? UNKNOWN : OBJECT;
  if (!tree.is(declaration, "TypeAliasDeclaration", "InterfaceDeclaration") || scope.open.includes(declaration))
    return scope.typeArguments.get(declaration) ?? UNKNOWN;

  const typeArguments = new Map(scope.typeArguments);
  const inside: Scope = { ...scope, typeArguments, open: [...scope.open, declaration] };
  declaration.typeParameters?.forEach((parameter, index) =>
    typeArguments.set(parameter, given[index] ?? (parameter.default ? ofType(inside, parameter.default) : UNKNOWN)),
  );
  if (tree.is(declaration, "TypeAliasDeclaration")) return ofType(inside, declaration.type);
  const bases = (declaration.heritageClauses?.[0]?.types ?? []).map((base) =>
    ofName(inside, base.expression, base.typeArguments?.map((each) => ofType(inside, each)) ?? []),
  );
  return ofMembers(inside, declaration.members) ?? bases.find(({ layers }) => layers.length > 0) ?? UNKNOWN;
}

function ofGlobal(name: string, [first, second]: Shape[]): Shape {
  if (name === "Array" || name === "ReadonlyArray") return around("array", first);
  if (name === "Set" || name === "ReadonlySet") return around("set", first);
  if (name === "Map" || name === "ReadonlyMap") return around("map", second);
  if (name === "Record") return around("record", second);
  if (SAME_SHAPE.includes(name)) return first ?? UNKNOWN;
  return TYPED_ARRAY.test(name) ? OBJECT : UNKNOWN;
}

function ofExpression(scope: Scope, node: ts.Node): Shape {
  const { tree } = scope;
  if (isWrapper(tree, node)) {
    const { type } = node as { type?: ts.Node };
    const asserted = type ? ofType(scope, type) : UNKNOWN;
    return isKnown(asserted) ? asserted : ofExpression(scope, node.expression);
  }
  if (tree.is(node, "ArrayLiteralExpression")) {
    const elements = node.elements.filter((each) => !tree.hasKind(each, "SpreadElement", "NullKeyword"));
    return around("array", common(elements.map((each) => ofExpression(scope, each))));
  }
  if (!tree.is(node, "NewExpression") || !tree.is(node.expression, "Identifier")) return UNKNOWN;
  const given = node.typeArguments?.map((each) => ofType(scope, each)) ?? [];
  return isGlobal(tree, node.expression, node.expression.text) ? ofGlobal(node.expression.text, given) : UNKNOWN;
}
