// @Range.param("left", 0, 1) pan(left) { ... }   becomes   pan(left) { /* the check */ ... }
//
// A hand-written setter is woven the same way.
import type ts from "typescript";
import { readsSelf, type Site } from "../analyse/model.js";
import { baseOf, superCallOf, type MethodLike } from "../tree/syntax.js";
import { emitCheck } from "./check.js";
import type { Code } from "./code.js";
import type { ClassContext, NamedRule } from "./context.js";

export function emitSetter(context: ClassContext, rule: NamedRule, site: Extract<Site, { form: "setter" }>): void {
  onEntry(context, site.node, emitCheck(context, rule, site.variable, true), rule.use.decorator);
}

export function emitParameter(
  context: ClassContext,
  rule: NamedRule,
  site: Extract<Site, { method: MethodLike }>,
): void {
  const insert = readsSelf(rule) ? onceThisExists : onEntry;
  insert(context, site.method, emitCheck(context, rule, site.variable), rule.use.decorator);
}

export function onEntry(
  { tree, edits }: ClassContext,
  method: MethodLike,
  statements: Code | string,
  anchor: ts.Node,
): void {
  const body = method.body!;
  let directive: ts.Node | undefined;
  for (const statement of body.statements) {
    if (!tree.is(statement, "ExpressionStatement") || !tree.is(statement.expression, "StringLiteral")) break;
    directive = statement;
  }
  edits.insert(directive ? "after" : "first", directive ?? body, statements, anchor);
}

/** On entry, or in the constructor of a derived class just after `super()`. */
export function onceThisExists(context: ClassContext, method: MethodLike, statements: string, anchor: ts.Node): void {
  const call = baseOf(context.tree, context.owner.node) && superCallOf(context.tree, method);
  if (call) context.edits.insert("after", call, statements, anchor);
  else onEntry(context, method, statements, anchor);
}
