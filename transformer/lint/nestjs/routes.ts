// Parameters of route handlers whose ranges no pipe can see.
import type ts from "typescript";
import { importBehind, rootOf } from "../../detect/imports.js";
import { erasedDto, guardedRouteParameter } from "../../diagnostics/catalogue.js";
import { resolve } from "../../tree/scope.js";
import { classNameOf, decoratorsOf, type ClassNode } from "../../tree/syntax.js";
import type { Tree } from "../../tree/tree.js";
import type { Checker } from "../../tree/type-info.js";
import type { Context, Rule } from "../../analyse/model.js";
import { classesBehind, guardedMembersOf, type LocatedClass } from "./classes.js";
import { sourcesOf } from "./mapped-types.js";

const SOURCES = ["Body", "Query", "Param"];
/** Types that hold the members of their first argument, but reach run time as `Object` or `Array`. */
const CONTAINERS = ["Partial", "Required", "Readonly", "Array", "ReadonlyArray"];

interface RouteDecorator {
  name: string;
  /** What follows the key, each by its name in @nestjs/common if it has one. */
  pipes: { name: string | undefined; node: ts.Node }[];
}

export function checkRouteParameters({ tree, report }: Context, rules: Rule[]): void {
  for (const { use, site, options } of rules) {
    if (site.form !== "parameter") continue;
    const parameter = tree.is(site.node, "Parameter")
      ? site.node
      : tree.closest(site.node, (ancestor) => tree.is(ancestor, "Parameter"))!;
    const route = routeDecoratorOf(tree, parameter);
    if (!route) continue;
    // These pipes let only a number through, and every number has a nearest value.
    const isParsed = route.pipes.some(({ name }) => name === "ParseIntPipe" || name === "ParseFloatPipe");
    if (isParsed && (options.mode === "clamp" || options.mode === "warn")) continue;
    report(guardedRouteParameter(use.decorator, site.variable, route.name));
  }
}

export function checkRouteTypes({ tree, checker, report }: Context, owner: ClassNode): void {
  for (const parameter of owner.members.flatMap((each) =>
    tree.is(each, "MethodDeclaration") ? each.parameters : [],
  )) {
    const { type } = parameter;
    const route = type && routeDecoratorOf(tree, parameter);
    // A pipe of the user's own may well check the data.
    if (!route || route.pipes.some(({ name, node }) => !name && !isRangePipe(tree, node))) continue;
    const names = namesIn(tree, type);
    if (tree.is(type, "TypeReference") && names[0] === type.typeName && !isTypeOnly(tree, type.typeName)) continue;
    const dto = names.map((name) => classesBehind(checker, tree, name)).find((each) => isGuarded(checker, each))?.[0];
    if (dto) report(erasedDto(type, classNameOf(dto.tree, dto.owner) ?? "the class"));
  }
}

function routeDecoratorOf(tree: Tree, parameter: ts.Node): RouteDecorator | undefined {
  for (const { expression } of decoratorsOf(tree, parameter)) {
    if (!tree.is(expression, "CallExpression")) continue;
    const name = nameInNest(tree, expression.expression);
    if (!name || !SOURCES.includes(name)) continue;
    const pipes = expression.arguments
      .filter((argument) => !tree.is(argument, "StringLiteral"))
      .map((argument) => (tree.is(argument, "NewExpression") ? argument.expression : argument))
      .map((node) => ({ name: nameInNest(tree, node), node }));
    return { name, pipes };
  }
  return undefined;
}

function nameInNest(tree: Tree, expression: ts.Node): string | undefined {
  const imported = importBehind(tree, expression);
  return imported?.module === "@nestjs/common" ? imported.name : undefined;
}

function isRangePipe(tree: Tree, expression: ts.Node): boolean {
  return importBehind(tree, expression)?.name === "RangePipe";
}

/** The names of the types whose members a value of this type has, or whose instances it holds. */
function namesIn(tree: Tree, type: ts.Node): ts.Node[] {
  if (tree.is(type, "ArrayType")) return namesIn(tree, type.elementType);
  if (tree.is(type, "ParenthesizedType", "TypeOperator")) return namesIn(tree, type.type);
  if (tree.hasKind(type, "UnionType", "IntersectionType"))
    return (type as ts.UnionTypeNode).types.flatMap((each) => namesIn(tree, each));
  if (!tree.is(type, "TypeReference")) return [];
  const { typeName, typeArguments } = type;
  const isContainer = tree.is(typeName, "Identifier") && CONTAINERS.includes(typeName.text);
  return isContainer && typeArguments ? namesIn(tree, typeArguments[0]) : [typeName];
}

function isTypeOnly(tree: Tree, name: ts.Node): boolean {
  const root = rootOf(tree, name);
  const declaration = tree.is(root, "Identifier") ? resolve(tree, root) : undefined;
  if (!tree.is(declaration, "ImportSpecifier")) return false;
  const clause = tree.closest(declaration, (ancestor) => tree.is(ancestor, "ImportClause")) as ts.ImportClause;
  return declaration.isTypeOnly || clause.isTypeOnly || clause.phaseModifier === tree.kinds.TypeKeyword;
}

function isGuarded(checker: Checker | undefined, lineage: LocatedClass[], seen = new Set<ts.Node>()): boolean {
  return lineage.some(({ tree, owner }) => {
    if (seen.has(owner)) return false;
    seen.add(owner);
    return (
      guardedMembersOf(checker, { tree, owner }).length > 0 ||
      sourcesOf(tree, owner).some(({ name }) => isGuarded(checker, classesBehind(checker, tree, name), seen))
    );
  });
}
