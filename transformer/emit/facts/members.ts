// The instance members of a class, and those that only an instance has.
import type ts from "typescript";
import { keyOf } from "../../analyse/constants.js";
import { ancestorsOf } from "../../tree/definitions.js";
import { declarationsOf, decoratorsOf, isHiddenState, isStatic, unwrap } from "../../tree/syntax.js";
import type { ClassNode } from "../../tree/syntax.js";
import type { Tree } from "../../tree/tree.js";
import type { ClassContext } from "../context.js";

export function instanceMembersOf(tree: Tree, owner: ClassNode): [name: string, node: ts.Node][] {
  return declarationsOf(tree, owner).flatMap((node): [string, ts.Node][] => {
    const name = keyOf(tree, node);
    return name === undefined || isStatic(tree, node) ? [] : [[name, node]];
  });
}

/** The methods or accessors of one kind, by name. Another's decorator may replace one, so those are left out. */
export function codeOf<Node extends ts.Node>(
  { tree, owner, isOurs }: ClassContext,
  isWanted: (node: ts.Node) => node is Node,
): Map<string, Node> {
  const members = instanceMembersOf(tree, owner.node);
  const decorated = members.flatMap(([name, node]) => (decoratorsOf(tree, node).every(isOurs) ? [] : name));
  return new Map(
    members.filter(
      (member): member is [string, Node] =>
        isWanted(member[1]) && "body" in member[1] && Boolean(member[1].body) && !decorated.includes(member[0]),
    ),
  );
}

/** Private and protected state, also of base classes in this file, and the fields among `reached` that hold functions. */
export function hiddenIn(tree: Tree, owner: ClassNode, reached: Set<string>): string[] {
  const isHidden = new Map<string, boolean>();
  const above = ancestorsOf({ tree, node: owner, checker: undefined }).map(({ node }) => node as ClassNode);
  for (const each of [...above.reverse(), owner]) {
    for (const [name, node] of instanceMembersOf(tree, each)) {
      if (!tree.is(node, "PropertyDeclaration", "Parameter", "SetAccessor")) continue;
      const isFunction = reached.has(name) && holdsFunction(tree, node);
      isHidden.set(name, isFunction || isHiddenState(tree, node));
    }
  }
  return [...isHidden].flatMap(([name, hidden]) => (hidden && !name.startsWith("#") ? name : []));
}

export function holdsFunction(tree: Tree, member: ts.Node): boolean {
  const value = tree.is(member, "PropertyDeclaration") ? member.initializer : undefined;
  return value !== undefined && tree.is(unwrap(tree, value), "ArrowFunction", "FunctionExpression");
}
