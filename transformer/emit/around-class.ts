// Places the statements that go before and after a class.
import type ts from "typescript";
import { constantOf } from "../analyse/constants.js";
import { classNameOf, decoratorsOf, isStatic, statementOf } from "../tree/syntax.js";
import { code, join, literal, setApart, type Code, type Insertion } from "./code.js";
import type { ClassContext } from "./context.js";

/** The name by which a statement after the class can finish it. There is none if the user's code could use it first. */
export function nameAfterClass({ tree, owner: { node }, outerName, isOurs }: ClassContext): string | undefined {
  const hasOtherDecorators = (each: ts.Node): boolean => !decoratorsOf(tree, each).every(isOurs);
  const runsEarly = (member: ts.Node): boolean =>
    tree.hasKind(member, "ClassStaticBlockDeclaration") ||
    [member, ...((member as Partial<ts.MethodDeclaration>).parameters ?? [])].some(hasOtherDecorators) ||
    (tree.is(member, "PropertyDeclaration") &&
      isStatic(tree, member) &&
      !!member.initializer &&
      !constantOf(tree, member.initializer));
  return [node, ...node.members].some(runsEarly) ? undefined : outerName;
}

/** Attaches the guarded fields to the prototype. */
export function placeAttachments(context: ClassContext): void {
  const { edits, owner, attached, self } = context;
  if (attached.length === 0) return;
  const calls = (target: string): string => attached.map((field) => `${field}.attach(${target});`).join("\n");
  const name = nameAfterClass(context);
  const anchor = owner.rules[0].use.decorator;
  if (name) edits.insert("after", owner.node, calls(name), anchor);
  else edits.insert("first", owner.node, `static {\n${calls(self)}\n}\n`, anchor);
}

/** The constants must be made anew each time that the class is, as in a mixin. */
export function placeHoisted({ tree, edits, owner: { node }, hoisted }: ClassContext): void {
  if (hoisted.length === 0) return;
  const statement = statementOf(tree, node);
  if (statement) {
    for (const each of inParagraphs(hoisted)) edits.insert("before", statement, each.code, each.anchor);
    return;
  }
  const inferred = node.name ? undefined : classNameOf(tree, node);
  // A property gives the class the name that it would have had in its old place.
  const value = inferred === undefined ? code`${node}` : code`{ ${literal(inferred)}: ${node} }[${literal(inferred)}]`;
  const constants = hoisted.map((each) => each.code);
  const call = code`(() => {\n${join(constants, "\n")}\nreturn ${value};\n})()`;
  // Elsewhere, as in `new class {}`, a bare call could bind to what stands around it.
  const standsAlone = tree.is(tree.parent(node), "ArrowFunction", "ParenthesizedExpression", "VariableDeclaration");
  edits.replace(node, standsAlone ? call : code`(${call})`);
}

/** Blank lines go around them all, and around the constants of a decorator that has several. */
function inParagraphs(hoisted: Insertion[]): Insertion[] {
  const groups: { anchor: ts.Node; statements: Code[] }[] = [];
  for (const { anchor, code: statement } of hoisted) {
    if (groups.at(-1)?.anchor !== anchor) groups.push({ anchor, statements: [] });
    groups.at(-1)!.statements.push(statement);
  }
  return groups.map(({ anchor, statements }, index) => {
    const lines = join(statements, "\n");
    const [before, after] = [index === 0, index === groups.length - 1].map((isEnd) => (isEnd ? "\n" : ""));
    return { anchor, code: statements.length > 1 ? setApart(lines) : code`${before}${lines}${after}` };
  });
}
