// PartialType and its kin make a new class, and copy to it only what @RangeDto() has registered.
import type ts from "typescript";
import { importBehind } from "../../detect/imports.js";
import { mappedWithoutRangeDto } from "../../diagnostics/catalogue.js";
import { constInitialiser } from "../../tree/scope.js";
import { baseOf, classNameOf, isClass, isWrapper, unwrap, type ClassNode } from "../../tree/syntax.js";
import type { Tree } from "../../tree/tree.js";
import type { Context } from "../../analyse/model.js";
import { classesBehind, guardedMembersOf } from "./classes.js";
import { hasRangeDto } from "./dto.js";

const MODULES = ["@nestjs/mapped-types", "@nestjs/swagger", "@nestjs/graphql"];
const HELPERS = ["PartialType", "DeepPartialType", "PickType", "OmitType", "IntersectionType"];

/** One class that a mapped type is made of. */
export interface Source {
  helper: string;
  name: ts.Node;
  keeps(member: string): boolean;
}

/** Each outermost call of a helper is looked at, whether a class extends it or a constant holds it. */
export function checkMappedTypes({ tree, checker, report }: Context): void {
  for (const call of tree.all("CallExpression")) {
    const holder = tree.closest(call, (ancestor) => !isWrapper(tree, ancestor))!;
    if (!helperOf(tree, call) || helperOf(tree, holder)) continue;
    const owner = tree.hasKind(holder, "ExpressionWithTypeArguments") ? tree.parent(tree.parent(holder)!) : undefined;
    const redeclared = isClass(tree, owner) ? guardedMembersOf(checker, { tree, owner }) : [];
    for (const { helper, name, keeps } of sourcesIn(tree, call)!) {
      const lineage = classesBehind(checker, tree, name);
      // @RangeDto() also covers what its class inherits.
      const firstCovered = lineage.findIndex((each) => hasRangeDto(each.tree, each.owner));
      const dropped = (firstCovered < 0 ? lineage : lineage.slice(0, firstCovered))
        .flatMap((each) => guardedMembersOf(checker, each))
        .find((member) => keeps(member) && !redeclared.includes(member));
      if (dropped === undefined) continue;
      const [source] = lineage;
      report(mappedWithoutRangeDto(name, helper, classNameOf(source.tree, source.owner) ?? "the class", dropped));
    }
  }
}

/** The classes in `extends PartialType(PickType(A, …))`, however the helpers are nested. */
export function sourcesOf(tree: Tree, owner: ClassNode): Source[] {
  const base = baseOf(tree, owner);
  return (base && sourcesIn(tree, valueOf(tree, base.expression))) ?? [];
}

function helperOf(tree: Tree, node: ts.Node): string | undefined {
  const imported = tree.is(node, "CallExpression") ? importBehind(tree, node.expression) : undefined;
  return imported && MODULES.includes(imported.module) && HELPERS.includes(imported.name) ? imported.name : undefined;
}

function sourcesIn(tree: Tree, expression: ts.Node): Source[] | undefined {
  const call = unwrap(tree, expression);
  const helper = helperOf(tree, call);
  if (!helper || !tree.is(call, "CallExpression")) return undefined;
  const keeps = filterOf(tree, helper, call.arguments[1]);
  return (helper === "IntersectionType" ? call.arguments : call.arguments.slice(0, 1)).flatMap(
    (name) =>
      sourcesIn(tree, name)?.map((inner) => ({
        ...inner,
        keeps: (member: string) => keeps(member) && inner.keeps(member),
      })) ?? { helper, name, keeps },
  );
}

/** Keys that are not written out may keep any member. */
function filterOf(tree: Tree, helper: string, keys: ts.Node | undefined): Source["keeps"] {
  const list = keys && valueOf(tree, keys);
  if (!tree.is(list, "ArrayLiteralExpression")) return () => true;
  const names = list.elements.map((key) => (tree.is(key, "StringLiteral", "NumericLiteral") ? key.text : undefined));
  if (helper === "OmitType") return (member) => !names.includes(member);
  return (member) => helper !== "PickType" || names.includes(member) || names.includes(undefined);
}

function valueOf(tree: Tree, expression: ts.Node): ts.Node {
  const node = unwrap(tree, expression);
  return unwrap(tree, constInitialiser(tree, node) ?? node);
}
