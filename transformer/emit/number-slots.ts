// @Range(0, 10) accessor x: number;  constructor(x) { this.x = x; }   gets the slot
//
//   #x = 0;
//
// A slot that starts as undefined makes the engine box every fraction that is stored in it later. It may start as a
// number only if the constructor is sure to set it before any code can read it.
import type ts from "typescript";
import { memberOfThis, mentionsOfThis } from "../analyse/members-used.js";
import { readsSelf } from "../analyse/model.js";
import { baseOf, constructorOf, decoratorsOf, isStatic, nameOf, unwrap } from "../tree/syntax.js";
import { cached } from "../tree/tree.js";
import type { ClassContext, NamedRule } from "./context.js";
import { onEntry } from "./parameter.js";

/** How far the constructor has come on one path. */
interface Progress {
  /** The members that are sure to be set. Absent once the path has thrown, or returned another object. */
  set?: ReadonlySet<string>;
  /** Nothing has had sight of the instance yet. */
  isUnseen: boolean;
}

export function startsAsNumber(context: ClassContext, { kind, options, site }: NamedRule): boolean {
  return (
    kind === "number" && !options.each && !options.length && !site.initialiser && setUnseen(context).has(site.member)
  );
}

/** A subclass may override a setter and read the old value there, so its instances start as usual. */
export function resetForSubclasses(context: ClassContext): void {
  const { tree, owner, runtime, numberSlots } = context;
  if (numberSlots.length === 0) return;
  const constructor = constructorOf(tree, owner.node)!;
  const reset = `if (${runtime}.isSubclass(new.target)) ${numberSlots.join(" = ")} = void 0;`;
  onEntry(context, constructor, reset, constructor);
}

const setUnseen = cached((context: ClassContext): ReadonlySet<string> => {
  const { tree, owner, isDecorated } = context;
  const constructor = constructorOf(tree, owner.node);
  const fields = owner.node.members.filter((each) => tree.is(each, "PropertyDeclaration") && !isStatic(tree, each));
  const isDecoratedByOthers = (member: ts.Node): boolean => !decoratorsOf(tree, member).every(context.isOurs);
  const isSeenEarly =
    isDecorated ||
    baseOf(tree, owner.node) ||
    owner.rules.some(readsSelf) ||
    owner.node.members.some(isDecoratedByOthers) ||
    [...fields, ...(constructor?.parameters ?? [])].some((node) => showsInstance(context, node));
  if (!constructor?.body || isSeenEarly) return new Set();
  const names = new Set(fields.flatMap((field) => nameOf(tree, field) ?? []));
  return follow(context, names, constructor.body, { set: new Set(), isUnseen: true }).set ?? new Set();
});

/** `fields` are the members whose setters run no code of the user's that has the instance. */
function follow(context: ClassContext, fields: Set<string>, statement: ts.Node, before: Progress): Progress {
  const { tree } = context;
  const { set, isUnseen } = before;
  if (!set || !isUnseen) return before;
  const next = (progress: Progress, node: ts.Node | undefined): Progress =>
    node ? follow(context, fields, node, progress) : progress;
  if (tree.is(statement, "Block")) return statement.statements.reduce(next, before);
  if (tree.is(statement, "IfStatement") && !showsInstance(context, statement.expression))
    return either(next(before, statement.thenStatement), next(before, statement.elseStatement));

  const assigned = memberSetBy(context, statement);
  if (assigned !== undefined && fields.has(assigned)) return { set: new Set([...set, assigned]), isUnseen };
  if (showsInstance(context, statement)) return { set, isUnseen: false };
  const returnsOther = tree.is(statement, "ReturnStatement") && tree.is(statement.expression, "NewExpression");
  if (returnsOther || tree.hasKind(statement, "ThrowStatement")) return { isUnseen };
  return { set, isUnseen: tree.find(statement, (node) => tree.is(node, "ReturnStatement")).length === 0 };
}

function either(a: Progress, b: Progress): Progress {
  const set = a.set && b.set ? new Set([...a.set].filter((name) => b.set!.has(name))) : (a.set ?? b.set);
  return { set, isUnseen: a.isUnseen && b.isUnseen };
}

/** The `x` of `this.x = value`, where the value has no sight of the instance. */
function memberSetBy(context: ClassContext, statement: ts.Node): string | undefined {
  const { tree } = context;
  const write = tree.is(statement, "ExpressionStatement") ? unwrap(tree, statement.expression) : undefined;
  if (!tree.is(write, "BinaryExpression") || !tree.hasKind(write.operatorToken, "EqualsToken")) return undefined;
  return showsInstance(context, write.right) ? undefined : memberOfThis(tree, write.left);
}

function showsInstance({ tree, owner }: ClassContext, root: ts.Node): boolean {
  const isOwnClassTest = (node: ts.Node): boolean =>
    tree.is(node, "BinaryExpression") &&
    tree.hasKind(node.left, "ThisKeyword") &&
    tree.hasKind(node.operatorToken, "InstanceOfKeyword") &&
    tree.is(node.right, "Identifier") &&
    node.right.text === owner.node.name?.text;
  const isEval = (node: ts.Node): boolean => tree.is(node, "Identifier") && node.text === "eval";
  return (
    mentionsOfThis(tree, root).some((each) => !isOwnClassTest(tree.parent(each)!)) || tree.find(root, isEval).length > 0
  );
}
