// Places the statements that go before and after a class.
import type ts from "typescript";
import { constantOf } from "../analyse/constants.js";
import { classNameOf, decoratorsOf, isStatic, statementOf } from "../tree/syntax.js";
import { code, join, literal } from "./code.js";
import type { ClassContext } from "./context.js";

/** Fields are attached to the prototype after the class, unless code of the user's could use the class before then. */
export function placeAttachments({ tree, edits, owner, attached, self, outerName, isOurs }: ClassContext): void {
  if (attached.length === 0) return;
  const { node, rules } = owner;
  const calls = (target: string): string => attached.map((field) => `${field}.attach(${target});`).join("\n");
  const runsEarly = (member: ts.Node): boolean =>
    tree.hasKind(member, "ClassStaticBlockDeclaration") ||
    decoratorsOf(tree, member).some((decorator) => !isOurs(decorator)) ||
    (tree.is(member, "PropertyDeclaration") &&
      isStatic(tree, member) &&
      !!member.initializer &&
      !constantOf(tree, member.initializer));
  if (outerName && ![node, ...node.members].some(runsEarly)) {
    edits.insert("after", node, calls(outerName), rules[0].use.decorator);
  } else {
    edits.insert("first", node, `static {\n${calls(self)}\n}`, rules[0].use.decorator);
  }
}

/** The constants must be made anew each time that the class is, as in a mixin. */
export function placeHoisted({ tree, edits, owner: { node }, hoisted }: ClassContext): void {
  const statement = statementOf(tree, node);
  if (statement) {
    for (const each of hoisted) edits.insert("before", statement, each.code, each.anchor);
    return;
  }
  const inferred = node.name ? undefined : classNameOf(tree, node);
  // A property gives the class the name that it would have had in its old place.
  const value = inferred === undefined ? code`${node}` : code`{ ${literal(inferred)}: ${node} }[${literal(inferred)}]`;
  const constants = hoisted.map((each) => each.code);
  edits.replace(node, code`((() => {\n${join(constants, "\n")}\nreturn ${value};\n})())`);
}
