// Finds members that would replace a guard which their class inherits.
import type ts from "typescript";
import { mayDropGuard, mixinDropsGuard, overriddenSetter, redeclared } from "../diagnostics/catalogue.js";
import { definitionOf, isInReferencedProject, type Place } from "../tree/definitions.js";
import * as syntax from "../tree/syntax.js";
import { inheritedDeclarations } from "../tree/type-info.js";
import { namesOf, stemOf, type NameTest } from "../analyse/aliases.js";
import { keyOf } from "../analyse/constants.js";
import { ownGuard, type Key } from "../analyse/guarded-members.js";
import { guardAbove, guardBehind, nameOfOwner, type InheritedGuard } from "./inherited-guard.js";
import { mixinAt, mixinOf } from "./mixins.js";
import type { Context } from "../analyse/model.js";

interface Replacement extends Key {
  member: ts.Node;
  /** A setter that mentions the inherited one, but is not seen to store through it. */
  mentionsSuper: boolean;
}

export function checkRedeclarations(context: Context, owner: syntax.ClassNode, mayBeGuarded: NameTest): void {
  const { tree, checker, report } = context;
  if (!syntax.baseOf(tree, owner)) return;
  const derived = { tree, checker, node: owner };
  for (const replacement of replacementsIn(derived, mayBeGuarded)) {
    const guard = guardAbove(derived, replacement);
    if (!guard?.hasSetter) continue;
    const { member, name, mentionsSuper } = replacement;
    const at = (member as ts.NamedDeclaration).name!;
    const isSetter = tree.is(member, "SetAccessor");
    if (mentionsSuper || tree.is(at, "ComputedPropertyName") || !isPlainToSee(derived, guard, replacement))
      report(mayDropGuard(at, name, nameOfOwner(guard), isSetter));
    else report((isSetter ? overriddenSetter : redeclared)(at, name, nameOfOwner(guard)));
  }
}

/** Only what this file, or the types of this project's own source, show for certain may fail a build. */
function isPlainToSee({ tree, checker, node }: Place, guard: InheritedGuard, { name, isStatic }: Key): boolean {
  if (!guard.isSure || isInReferencedProject(guard.owner)) return false;
  if (guard.owner.tree === tree) return true;
  if (!checker || !guard.owner.checker) return false;
  const declarations = inheritedDeclarations(checker, tree, node as syntax.ClassNode, name, isStatic);
  return declarations.some((each) => !each.tree.file.isDeclarationFile);
}

/** A mixin knows nothing of the class that it will be given, so the call is what is at fault. */
export function checkMixinCalls(
  { tree, checker, report }: Context,
  mayBeGuarded: NameTest,
  mayBeMixin: NameTest,
): void {
  for (const node of tree.all("CallExpression")) {
    if (node.arguments.length === 0 || !namesOf(tree, node.expression).some(mayBeMixin)) continue;
    node.arguments.forEach((argument, index) => {
      if (!tree.is(syntax.unwrap(tree, argument), ...CLASS_EXPRESSIONS)) return;
      const given = definitionOf({ tree, checker, node: argument });
      if (!syntax.isClass(given.tree, given.node) && !given.tree.is(given.node, "CallExpression")) return;
      for (const layer of mixinAt({ tree, checker, node }, index)?.layers ?? []) {
        for (const replacement of replacementsIn(layer, mayBeGuarded)) {
          const guard = guardBehind(given, replacement);
          // Where the mixin's own constraint shows the guard, its member is reported instead.
          if (guard?.hasSetter && !guardAbove(layer, replacement))
            report(mixinDropsGuard(node.expression, replacement.name, nameOfOwner(guard)));
        }
      }
    });
  }
}

const CLASS_EXPRESSIONS = ["Identifier", "PropertyAccessExpression", "CallExpression", "ClassExpression"] as const;

/** The names of a file's functions that put a field or setter of a guarded name on top of their argument. */
export function riskyMixinsIn(
  { tree, checker }: Omit<Context, "report">,
  mayBeGuarded: NameTest,
  isKnown: NameTest,
): string[] {
  const seeds = [
    ...tree.all("ClassDeclaration"),
    ...tree.all("ClassExpression"),
    ...tree.all("CallExpression").filter((call) => namesOf(tree, call.expression).some(isKnown)),
  ];
  const functions = new Set(seeds.flatMap((seed) => tree.closest(seed, (each) => syntax.isFunction(tree, each)) ?? []));
  return [...functions].flatMap((node) => {
    const { parameters } = node as ts.SignatureDeclaration;
    const layers = parameters.flatMap((_, index) => mixinOf({ tree, checker, node }, index)?.layers ?? []);
    if (!layers.some((layer) => replacementsIn(layer, mayBeGuarded).length > 0)) return [];
    const holder = tree.closest(node, (each) => !syntax.isWrapper(tree, each))!;
    const name = syntax.nameOf(tree, tree.is(holder, "VariableDeclaration") ? holder : node);
    const isDefault = name === undefined || syntax.hasModifier(tree, node, "DefaultKeyword");
    return [name ?? [], isDefault ? stemOf(tree.file.fileName) : []].flat();
  });
}

/** The members of a class that would take the place of an inherited guard, and bring no rule of their own. */
function replacementsIn({ tree, checker, node }: Place, mayBeGuarded: NameTest): Replacement[] {
  return syntax.declarationsOf(tree, node as syntax.ClassNode).flatMap((member) => {
    const name = keyOf(tree, member);
    if (name === undefined || !tree.is(member, "PropertyDeclaration", "Parameter", "SetAccessor")) return [];
    if (syntax.isPrivateName(tree, member) || syntax.hasModifier(tree, member, "DeclareKeyword", "AbstractKeyword"))
      return [];
    const key = { name, isStatic: syntax.isStatic(tree, member) };
    if (!mayBeGuarded(name) || ownGuard(tree, checker, node, key)) return [];

    const supers = tree.is(member, "SetAccessor")
      ? tree.find(member, (each) => tree.hasKind(each, "SuperKeyword"))
      : [];
    const mentions = supers
      .map((each) => tree.parent(each)!)
      .filter((access) => [name, undefined].includes(keyOf(tree, access)));
    if (mentions.some((access) => syntax.isWritten(tree, access))) return [];
    return [{ ...key, member, mentionsSuper: mentions.length > 0 }];
  });
}
