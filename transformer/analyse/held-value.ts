// What a member holds, as far as its written type or initialiser tells.
import type ts from "typescript";
import { isGlobal, resolve } from "../tree/scope.js";
import { returnsIn, unwrap } from "../tree/syntax.js";
import type { Tree } from "../tree/tree.js";
import { constantOf, enumValues } from "./constants.js";
import { isNewDate } from "./dates.js";
import type { Site } from "./model.js";
import { alternativesOf } from "./shape.js";

export type HeldKind = "number" | "bigint" | "string" | "Date" | "boolean" | "function";

/** A missing field means that the source does not tell. For an array, `kind` is that of its elements. */
export interface Held {
  kind?: HeldKind;
  isArray?: boolean;
  isPromise?: boolean;
}

const KEYWORDS = [
  ["NumberKeyword", "number"],
  ["BigIntKeyword", "bigint"],
  ["StringKeyword", "string"],
  ["TemplateLiteralType", "string"],
  ["BooleanKeyword", "boolean"],
  ["FunctionType", "function"],
] as const;

const ARITHMETIC = ["PlusToken", "MinusToken", "AsteriskToken", "SlashToken", "PercentToken"] as const;

// Far beyond any real chain of aliases; it stops one that refers to itself.
const MAX_DEPTH = 20;

export function heldBy(tree: Tree, site: Site): Held {
  const written = site.type ? ofType(tree, site.type, 0) : {};
  const initial = site.initialiser ? ofExpression(tree, site.initialiser) : {};
  const isRest = tree.is(site.node, "Parameter") && site.node.dotDotDotToken !== undefined;
  return { ...written, kind: written.kind ?? initial.kind, isArray: isRest || (written.isArray ?? initial.isArray) };
}

/** The type to write for a field with this initialiser, where that is plain to see. */
export function kindOfInitialiser(tree: Tree, initialiser: ts.Node): string | undefined {
  const { kind, isArray } = ofExpression(tree, initialiser);
  // An enum's member is a number too, but the field's type is the enum.
  const isNamed = tree.is(unwrap(tree, initialiser), "PropertyAccessExpression", "Identifier");
  return kind && kind !== "function" && !isNamed ? kind + (isArray ? "[]" : "") : undefined;
}

/** False only where the written type, or else every returned expression, rules it out. */
export function mayReturnPromise(tree: Tree, site: Extract<Site, { form: "result" }>): boolean {
  const mayBePromise = (expression: ts.Node): boolean => {
    const node = unwrap(tree, expression);
    if (tree.is(node, "ConditionalExpression")) return mayBePromise(node.whenTrue) || mayBePromise(node.whenFalse);
    if (tree.is(node, "BinaryExpression")) return !tree.hasKind(node.operatorToken, ...ARITHMETIC);
    if (tree.is(node, "CallExpression") && tree.is(node.expression, "PropertyAccessExpression"))
      return !isGlobal(tree, node.expression.expression, "Math");
    return !tree.is(node, "PrefixUnaryExpression") && ofExpression(tree, node).isPromise !== false;
  };
  return (
    heldBy(tree, site).isPromise ??
    returnsIn(tree, site.node.body!).some(({ expression }) => expression && mayBePromise(expression))
  );
}

function one(kind: HeldKind | undefined): Held {
  return kind ? { kind, isArray: false, isPromise: false } : {};
}

function arrayOf(element: Held): Held {
  return { kind: element.isArray ? undefined : element.kind, isArray: true, isPromise: false };
}

/** What all the alternatives have in common. */
function shared(alternatives: Held[]): Held {
  const common = <Key extends keyof Held>(key: Key): Held[Key] =>
    alternatives.every((each) => each[key] === alternatives[0][key]) ? alternatives[0]?.[key] : undefined;
  return { kind: common("kind"), isArray: common("isArray"), isPromise: common("isPromise") };
}

function ofType(tree: Tree, type: ts.Node, depth: number): Held {
  if (depth > MAX_DEPTH) return {};
  const inner = (node: ts.Node): Held => ofType(tree, node, depth + 1);
  if (tree.is(type, "ParenthesizedType")) return inner(type.type);
  if (tree.is(type, "TypeOperator")) return type.operator === tree.kinds.ReadonlyKeyword ? inner(type.type) : {};
  if (tree.is(type, "LiteralType")) return ofExpression(tree, type.literal);
  if (tree.is(type, "ArrayType")) return arrayOf(inner(type.elementType));
  if (tree.hasKind(type, "TupleType")) return { isArray: true };
  if (tree.is(type, "UnionType")) return shared(alternativesOf(tree, type).map(inner));
  if (!tree.is(type, "TypeReference") || !tree.is(type.typeName, "Identifier")) {
    return one(KEYWORDS.find(([keyword]) => tree.hasKind(type, keyword))?.[1]);
  }

  const declaration = resolve(tree, type.typeName, "type");
  if (tree.is(declaration, "TypeAliasDeclaration")) return inner(declaration.type);
  if (tree.is(declaration, "EnumDeclaration"))
    return shared([...enumValues(declaration, tree).values()].map((each) => ofValue(each?.value)));
  if (declaration) return {};
  const name = type.typeName.text;
  const argument = type.typeArguments?.length === 1 ? inner(type.typeArguments[0]) : {};
  if (name === "Array" || name === "ReadonlyArray") return arrayOf(argument);
  if (name === "Promise" || name === "PromiseLike") return { ...argument, isPromise: true };
  return one(name === "Date" ? "Date" : undefined);
}

function ofExpression(tree: Tree, expression: ts.Node): Held {
  const node = unwrap(tree, expression);
  if (tree.is(node, "ArrayLiteralExpression"))
    return arrayOf(shared(node.elements.map((element) => ofExpression(tree, element))));
  if (tree.is(node, "ArrowFunction", "FunctionExpression")) return one("function");
  if (tree.hasKind(node, "TemplateExpression")) return one("string");
  return isNewDate(tree, node) ? one("Date") : ofValue(constantOf(tree, node)?.value);
}

function ofValue(value: unknown): Held {
  return value == null ? {} : one(typeof value as HeldKind);
}
