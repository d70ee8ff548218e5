// Evaluates what the file alone fixes. Imported constants never count: they would go stale in incremental builds.
import type ts from "typescript";
import { constInitialiser, isGlobal, resolve } from "../tree/scope.js";
import { hasModifier, nameOf, unwrap } from "../tree/syntax.js";
import { cached, type KindName, type Tree } from "../tree/tree.js";

export type Constant = { value: number | bigint | string | boolean | null | undefined };

const GLOBALS = { undefined, NaN, Infinity };
const NUMBER_CONSTANTS = [
  "EPSILON",
  "MAX_SAFE_INTEGER",
  "MIN_SAFE_INTEGER",
  "MAX_VALUE",
  "MIN_VALUE",
  "NaN",
  "POSITIVE_INFINITY",
  "NEGATIVE_INFINITY",
] as const;

// Typed for numbers; they work alike on two bigints.
const OPERATORS: [KindName, (a: number, b: number) => number][] = [
  ["PlusToken", (a, b) => a + b],
  ["MinusToken", (a, b) => a - b],
  ["AsteriskToken", (a, b) => a * b],
  ["SlashToken", (a, b) => a / b],
  ["AsteriskAsteriskToken", (a, b) => a ** b],
  ["LessThanLessThanToken", (a, b) => a << b],
];

export function constantOf(tree: Tree, expression: ts.Node): Constant | undefined {
  return evaluate(unwrap(tree, expression), tree);
}

/** The property that a declaration or an access names, also by a constant in brackets. */
export function keyOf(tree: Tree, node: ts.Node): string | undefined {
  const { name, argumentExpression } = node as { name?: ts.Node; argumentExpression?: ts.Node };
  const computed = tree.is(name, "ComputedPropertyName") ? name.expression : argumentExpression;
  if (!computed) return nameOf(tree, node);
  const constant = constantOf(tree, computed);
  return constant && String(constant.value);
}

// Cached, as constants that are built from each other would otherwise take exponential time.
const evaluate = cached((node: ts.Node, tree: Tree): Constant | undefined => {
  if (tree.is(node, "NumericLiteral")) return { value: Number(node.text) };
  if (tree.is(node, "BigIntLiteral")) return { value: BigInt(node.text.slice(0, -1).replaceAll("_", "")) };
  if (tree.is(node, "StringLiteral", "NoSubstitutionTemplateLiteral")) return { value: node.text };
  if (tree.hasKind(node, "NullKeyword")) return { value: null };
  if (tree.hasKind(node, "TrueKeyword", "FalseKeyword")) return { value: tree.hasKind(node, "TrueKeyword") };
  if (tree.is(node, "PrefixUnaryExpression")) return signed(tree, node);
  if (tree.is(node, "BinaryExpression")) return arithmetic(tree, node);
  if (tree.is(node, "PropertyAccessExpression")) return member(tree, node);
  for (const [name, value] of Object.entries(GLOBALS)) if (isGlobal(tree, node, name)) return { value };
  const initialiser = constInitialiser(tree, node);
  return initialiser && constantOf(tree, initialiser);
});

function signed(tree: Tree, { operator, operand }: ts.PrefixUnaryExpression): Constant | undefined {
  const value = constantOf(tree, operand)?.value;
  if (operator === tree.kinds.PlusToken && typeof value === "number") return { value };
  if (operator !== tree.kinds.MinusToken) return undefined;
  return typeof value === "number" || typeof value === "bigint" ? { value: -value } : undefined;
}

function arithmetic(tree: Tree, { left, operatorToken, right }: ts.BinaryExpression): Constant | undefined {
  const operate = OPERATORS.find(([token]) => tree.hasKind(operatorToken, token))?.[1];
  if (!operate) return undefined;
  const [a, b] = [constantOf(tree, left)?.value, constantOf(tree, right)?.value];
  if (typeof a !== typeof b || (typeof a !== "number" && typeof a !== "bigint")) return undefined;
  try {
    return { value: operate(a as number, b as number) };
  } catch {
    // 1n / 0n and the like are left to throw where the user wrote them.
    return undefined;
  }
}

function member(tree: Tree, access: ts.PropertyAccessExpression): Constant | undefined {
  const { expression, name } = access;
  if (isGlobal(tree, expression, "Number")) {
    const known = NUMBER_CONSTANTS.find((constant) => constant === name.text);
    return known && { value: Number[known] };
  }
  const declaration = tree.is(expression, "Identifier") ? resolve(tree, expression) : undefined;
  if (
    !tree.is(declaration, "EnumDeclaration") ||
    declaration.end > access.pos ||
    hasModifier(tree, declaration, "DeclareKeyword")
  ) {
    return undefined;
  }
  return enumValues(declaration, tree).get(name.text);
}

export const enumValues = cached(
  (declaration: ts.EnumDeclaration, tree: Tree): Map<string | undefined, Constant | undefined> => {
    const values = new Map<string | undefined, Constant | undefined>();
    let previous: Constant | undefined = { value: -1 };
    for (const each of declaration.members) {
      if (each.initializer) previous = constantOf(tree, each.initializer);
      else previous = typeof previous?.value === "number" ? { value: previous.value + 1 } : undefined;
      values.set(nameOf(tree, each), previous);
    }
    return values;
  },
);
