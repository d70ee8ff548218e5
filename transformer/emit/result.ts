// @Range.returns(0, 100) gain(raw): number { if (raw < 0) return raw; return raw * 2; }   becomes
//
//   gain(raw) {
//     let result;
//     body: { if (raw < 0) { result = raw; break body; } result = raw * 2; }
//     /* the check */
//     return result;
//   }
//
// The check stands outside the body, so that the method's own try blocks cannot catch its error.
import type ts from "typescript";
import { mayReturnPromise } from "../analyse/held-value.js";
import { hasUnknownMode, type Site } from "../analyse/model.js";
import { isUsing } from "../tree/scope.js";
import { decoratorsOf, holdsStatements, isFunction, returnsIn } from "../tree/syntax.js";
import type { Tree } from "../tree/tree.js";
import { emitCheck } from "./check.js";
import { code, type Code } from "./code.js";
import type { ClassContext, NamedRule } from "./context.js";
import { Names } from "./names.js";

type ResultSite = Extract<Site, { form: "result" }>;

export function emitResult(context: ClassContext, rule: NamedRule, site: ResultSite): void {
  const { tree, edits } = context;
  const body = site.node.body!;
  const names = new Names(tree.find(site.node, (node) => tree.is(node, "Identifier")) as ts.Identifier[]);
  const result = names.fresh("result");
  const guard = guardDecorators(context, rule, site);
  const finish = guard
    ? `return ${guard}.leave(this, ${result});`
    : site.isAsync
      ? `${result} = await ${result};\n${checkAndReturn(context, rule, result, false)}`
      : checkAndReturn(context, rule, result, mayReturnPromise(tree, site));
  const valueOf = ({ expression }: ts.ReturnStatement): Code => {
    const isList = tree.is(expression, "BinaryExpression") && tree.hasKind(expression.operatorToken, "CommaToken");
    return !expression ? code`void 0` : isList ? code`(${expression})` : code`${expression}`;
  };

  const returns = returnsIn(tree, body);
  const last = body.statements.at(-1);
  if (returns.length === 1 && returns[0] === last)
    return edits.replace(last, code`let ${result} = ${valueOf(returns[0])};\n${finish}`);

  const label = names.fresh("body");
  for (const statement of returns) {
    const leave = code`${result} = ${valueOf(statement)};${statement === last ? "" : `\nbreak ${label};`}`;
    edits.replace(statement, holdsStatements(tree, tree.parent(statement)) ? leave : code`{\n${leave}\n}`);
  }
  const mayReachEnd = !tree.hasKind(last, "ReturnStatement", "ThrowStatement");
  if (mayReachEnd && mayCancelReturn(tree, body)) edits.insert("last", body, `${result} = void 0;`);
  edits.replace(body, code`{\nlet ${result};\n${label}: ${body}\n${finish}\n}`, rule.use.decorator);
}

function checkAndReturn(context: ClassContext, rule: NamedRule, result: string, mayBePromise: boolean): string {
  const now = `${emitCheck(context, rule, result)}\nreturn ${result};`;
  if (!mayBePromise) return now;
  return `if (typeof ${result}?.then === "function") return ${result}.then((${result}) => {\n${now}\n});\n${now}`;
}

/** Decorators below ours may change the result, so the runtime's stand around them. Returns the guard's name. */
function guardDecorators(context: ClassContext, rule: NamedRule, site: ResultSite): string | undefined {
  const { tree, edits, runtime } = context;
  const decorators = decoratorsOf(tree, site.node);
  const inner = decorators.slice(decorators.indexOf(rule.use.decorator)).filter((each) => !context.isOurs(each));
  if (inner.length === 0) return undefined;
  const guard = context.names.fresh(`${rule.stem}Guard`);
  const check = `function (result) {\n${checkAndReturn(context, rule, "result", true)}\n}`;
  // A rule that is made inside the class does not exist yet.
  const asksRule = hasUnknownMode(rule) && !rule.evaluatedInside;
  const mode = asksRule ? `, ${rule.name}.mode` : rule.options.mode === "warn" ? ', "warn"' : "";
  context.hoist(`const ${guard} = ${runtime}.resultGuard(${check}${mode});`, rule);
  edits.insert("before", inner[0], `@${guard}.outer `);
  edits.insert("after", inner.at(-1)!, ` @${guard}.inner`);
  return guard;
}

/** Code that runs after a return (a `finally`, the closing of an iterator, a disposal) can throw or jump elsewhere. */
function mayCancelReturn(tree: Tree, body: ts.Node): boolean {
  const within = (root: ts.Node, test: (node: ts.Node) => boolean): ts.Node[] =>
    tree.find(root, test, (node) => isFunction(tree, node));
  const runsAfter = (node: ts.Node): boolean =>
    (tree.is(node, "TryStatement") && !!node.finallyBlock) ||
    tree.hasKind(node, "ForOfStatement") ||
    isUsing(tree, node);
  return within(body, (node) => tree.is(node, "TryStatement")).some(
    (statement) => returnsIn(tree, statement).length > 0 && within(statement, runsAfter).length > 0,
  );
}
