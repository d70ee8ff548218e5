// Where, among a class's static initialisers, a bound such as `Gauge.MAX` can be read: after those that give it its
// value, and before one that makes an instance.
import type ts from "typescript";
import { instanceBeforeBound } from "../diagnostics/catalogue.js";
import * as syntax from "../tree/syntax.js";
import type { Tree } from "../tree/tree.js";
import { followUses, mentionsOf, mentionsOfThis, usesAt, type MemberUse } from "./members-used.js";
import { isProperty, subjectOf, type Context, type Site } from "./model.js";

/** The last static field or block that must run before `references` to the class are evaluated. */
export function lastStaticNeeded(
  { tree, report }: Context,
  owner: syntax.ClassNode,
  site: Site,
  references: ts.Node[],
): ts.Node | undefined {
  const steps: ts.Node[] = owner.members.filter(
    (member) =>
      tree.hasKind(member, "ClassStaticBlockDeclaration") ||
      (tree.is(member, "PropertyDeclaration") && syntax.isStatic(tree, member)),
  );
  const usesOf = (mentions: ts.Node[]): MemberUse[] =>
    followUses(
      tree,
      owner,
      "static",
      mentions.flatMap((mention) => usesAt(tree, mention)),
    );
  const usesOfStep = steps.map((step) =>
    usesOf(
      [...mentionsOfThis(tree, step), ...mentionsOf(tree, step, owner)].filter((each) => runsWith(tree, each, step)),
    ),
  );
  const lastToSet = ({ name }: MemberUse): number =>
    steps.findLastIndex(
      (step, index) =>
        syntax.nameOf(tree, step) === name ||
        usesOfStep[index].some((use) => use.name === name && syntax.isWritten(tree, use.node)),
    );

  const uses = usesOf(references);
  const named = uses.filter(({ name }) => name !== undefined);
  const own = steps.indexOf(site.node);
  const isForConstructor = "method" in site && tree.is(site.method, "Constructor");
  const constructs = ({ node }: MemberUse): boolean =>
    (tree.parent(node) as ts.NewExpression).expression === node && tree.is(tree.parent(node), "NewExpression");
  const maker =
    !site.isStatic && (isProperty(site) || isForConstructor)
      ? usesOfStep.findIndex((each) => each.some(constructs))
      : -1;
  const firstUser = own >= 0 ? own : maker >= 0 ? maker : steps.length;

  const needed = Math.max(-1, ...named.map(lastToSet));
  if (maker >= 0 && needed >= maker && (site.initialiser || isForConstructor)) {
    const { name } = named.find((use) => lastToSet(use) === needed)!;
    report(instanceBeforeBound((steps[maker] as ts.NamedDeclaration).name ?? steps[maker], subjectOf(site), name!));
  }
  // Code that is handed the class itself, or that the class inherits, may read any of them.
  const isOwn = ({ name }: MemberUse): boolean =>
    name !== undefined && owner.members.some((member) => syntax.nameOf(tree, member) === name);
  return steps[Math.max(needed, uses.every(isOwn) ? -1 : firstUser - 1)];
}

/** False for a mention in a decorator, or in a function that the field only holds. */
function runsWith(tree: Tree, mention: ts.Node, step: ts.Node): boolean {
  if (!tree.is(step, "PropertyDeclaration")) return true;
  return !!step.initializer && !syntax.isFunction(tree, step.initializer) && mention.pos >= step.initializer.pos;
}
