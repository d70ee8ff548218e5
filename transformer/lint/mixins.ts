// Tells a mixin, whose result extends the class that it is given, from a helper that only copies from one.
import type ts from "typescript";
import { definitionOf, inReferencedSource, type Place } from "../tree/definitions.js";
import { baseOf, isClass, isFunction, nameOf, returnsIn, unwrap } from "../tree/syntax.js";
import type { Tree } from "../tree/tree.js";

export interface Mixin {
  /** The classes that it is seen to put on top of its argument, the outermost first. */
  layers: Place[];
  /** False where neither its body nor its type tells. */
  isSure: boolean;
}

const COPYING_HELPER = /^(Omit|Pick|Partial|Intersection)/i;

/** What the call does to one of its arguments, unless its result does not inherit from that. */
export function mixinAt(call: Place, index: number, active: ts.Node[] = []): Mixin | undefined {
  const { expression } = call.node as ts.CallExpression;
  const callee = functionBehind({ ...call, node: expression });
  const seen = callee && mixinOf(callee, index, active);
  if (seen || (callee && classesReturnedBy(callee).length > 0)) return seen;

  const name = call.tree.is(expression, "Identifier") ? expression.text : nameOf(call.tree, expression);
  if (COPYING_HELPER.test(name ?? "")) return undefined;
  const signature = callee?.node as ts.SignatureDeclaration | undefined;
  return signature?.type ? bySignature(callee!.tree, signature, index) : { layers: [], isSure: false };
}

/** What the body of a function is seen to do to one of its parameters. */
export function mixinOf(callee: Place, index: number, active: ts.Node[] = []): Mixin | undefined {
  const parameter = (callee.node as ts.SignatureDeclaration).parameters[index];
  if (!parameter) return undefined;
  const found = resultsOf(callee).flatMap((result) => stackedOn(parameter, result, active) ?? []);
  return found.length > 0 ? join(found) : undefined;
}

function join(mixins: Mixin[]): Mixin {
  return { layers: mixins.flatMap(({ layers }) => layers), isSure: mixins.every(({ isSure }) => isSure) };
}

/** `active` holds what is being followed already, as a mixin may call itself. */
function stackedOn(parameter: ts.Node, expression: Place, active: ts.Node[]): Mixin | undefined {
  const place = definitionOf(expression);
  const { tree, node } = place;
  if (node === parameter) return { layers: [], isSure: true };
  if (tree !== expression.tree || active.includes(node)) return undefined;
  const below = (inner: ts.Node): Mixin | undefined =>
    stackedOn(parameter, { ...place, node: inner }, [...active, node]);

  if (isClass(tree, node)) {
    const base = baseOf(tree, node);
    const inner = base && below(base.expression);
    return inner && { ...inner, layers: [place, ...inner.layers] };
  }
  if (tree.is(node, "ConditionalExpression")) return below(node.whenTrue) ?? below(node.whenFalse);
  if (!tree.is(node, "CallExpression")) return undefined;
  for (const [index, argument] of node.arguments.entries()) {
    const inner = below(argument);
    const outer = inner && mixinAt(place, index, [...active, node]);
    if (outer) return join([outer, inner]);
  }
  return undefined;
}

export function functionBehind(expression: Place): Place | undefined {
  const declared = definitionOf(expression);
  const source = inReferencedSource(declared);
  const place = source ? definitionOf(source) : declared;
  const { tree, node } = place;
  if (tree.is(node, "VariableDeclaration") && tree.is(node.type, "FunctionType")) return { ...place, node: node.type };
  return isFunction(tree, node) ? place : undefined;
}

function resultsOf(callee: Place): Place[] {
  const { tree, node } = callee;
  const { body } = node as ts.FunctionLikeDeclaration;
  const results = tree.is(body, "Block") ? returnsIn(tree, body).map(({ expression }) => expression) : [body];
  return results.flatMap((result) => (result ? [{ ...callee, node: unwrap(tree, result) }] : []));
}

export function classesReturnedBy(callee: Place): Place[] {
  return resultsOf(callee)
    .map(definitionOf)
    .filter(({ tree, node }) => isClass(tree, node));
}

/** `(base: T) => T & More` extends its argument, `(base: Class<T>) => Class<T & More>` may, and `Omit<T, K>` does not. */
function bySignature(tree: Tree, signature: ts.SignatureDeclaration, index: number): Mixin | undefined {
  const given = signature.parameters[index]?.type;
  const names = new Set(signature.typeParameters?.map(({ name }) => name.text));
  const partsOf = (type: ts.Node): ts.Node[] =>
    tree.is(type, "IntersectionType")
      ? type.types.flatMap(partsOf)
      : tree.is(type, "ParenthesizedType")
        ? partsOf(type.type)
        : [type];
  const instancesOf = (type: ts.Node): ts.Node[] =>
    tree.is(type, "ConstructorType")
      ? [type.type]
      : tree.is(type, "TypeReference")
        ? [...(type.typeArguments ?? [])]
        : [];
  const variablesIn = (types: ts.Node[]): string[] =>
    types.flatMap(partsOf).flatMap((type) => {
      const name = tree.is(type, "TypeReference") && tree.is(type.typeName, "Identifier") ? type.typeName.text : "";
      return names.has(name) ? [name] : [];
    });
  const share = (a: ts.Node[], b: ts.Node[]): boolean => variablesIn(a).some((name) => variablesIn(b).includes(name));

  if (!given) return undefined;
  const returned = partsOf(signature.type!);
  if (share([given], returned)) return { layers: [], isSure: true };
  return share(instancesOf(given), returned.flatMap(instancesOf)) ? { layers: [], isSure: false } : undefined;
}
