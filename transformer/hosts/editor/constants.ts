// Constants that are out of range where they are assigned or passed. Tests do that on purpose, so the build says nothing.
import type ts from "typescript";
import { nearestTo, failureReason } from "../../../runtime/rules/judge.js";
import { demand, quote } from "../../../runtime/rules/messages.js";
import { asRuntimeRule, literalValueOf } from "../../analyse/known-values.js";
import { hasUnknownMode, subjectOf, type Rule } from "../../analyse/model.js";
import { define, type Problem } from "../../diagnostics/define.js";
import { unwrap } from "../../tree/syntax.js";
import type { LiveProgram } from "../compilers/live-program.js";
import { knownBound, knownValueOf, ruleOf, rulesOfCallable } from "./rules.js";

export const constantOutOfRange = define(
  77110,
  "warning",
  (name: string, demanded: string, outcome: string) => `"${name}" ${demanded}, so this ${outcome}.`,
);

export function checkAssignment(live: LiveProgram, { left, right }: ts.BinaryExpression): Problem[] {
  const { compiler, types } = live;
  if (!compiler.isPropertyAccessExpression(left) && !compiler.isElementAccessExpression(left)) return [];
  const name = compiler.isPropertyAccessExpression(left) ? left.name : left.argumentExpression;
  if (compiler.isElementAccessExpression(left) && !compiler.isLiteralExpression(name)) return [];
  // A property of a union has a declaration for each alternative, and they may disagree.
  const [rule, ...others] = (types.getSymbolAtLocation(name)?.declarations ?? []).map((each) => ruleOf(live, each));
  if (!rule || others.some((other) => other !== rule)) return [];
  return isClassOrInstance(live, types.getTypeAtLocation(left.expression)) ? checkValue(live, rule, right) : [];
}

/** `Partial<Gauge>` and `{ ...gauge }` have the properties of the class, and none of its guards. */
function isClassOrInstance(live: LiveProgram, given: ts.Type): boolean {
  const type = live.types.getApparentType(live.types.getNonNullableType(given));
  if (type.isUnion()) return type.types.every((each) => isClassOrInstance(live, each));
  if (type.isIntersection()) return type.types.some((each) => isClassOrInstance(live, each));
  return Boolean(type.symbol?.flags & live.compiler.SymbolFlags.Class);
}

export function checkArguments(live: LiveProgram, call: ts.CallExpression | ts.NewExpression): Problem[] {
  const given: readonly ts.Expression[] = call.arguments ?? [];
  const declaration = live.types.getResolvedSignature(call)?.declaration;
  const spread = given.findIndex(live.compiler.isSpreadElement);
  const placed = spread < 0 ? given : given.slice(0, spread);

  return (declaration ? rulesOfCallable(live, declaration) : []).flatMap((rule) => {
    const { site } = rule;
    if (!("method" in site) || !live.compiler.isParameter(site.node)) return [];
    const index = site.method.parameters.filter(({ name }) => name.getText() !== "this").indexOf(site.node);
    if (site.node.dotDotDotToken) return placed.slice(index).flatMap((each) => checkOne(live, rule, each));
    const argument = placed[index];
    const takesDefault = argument && site.initialiser && knownValueOf(live, argument)?.value === undefined;
    return argument && !takesDefault ? checkValue(live, rule, argument) : [];
  });
}

function checkValue(live: LiveProgram, rule: Rule, expression: ts.Node): Problem[] {
  if (!rule.options.each) return checkOne(live, rule, expression);
  const list = unwrap(live.treeOf(expression.getSourceFile()), expression);
  return live.compiler.isArrayLiteralExpression(list)
    ? list.elements.flatMap((each) => checkOne(live, rule, each))
    : [];
}

function checkOne(live: LiveProgram, rule: Rule, node: ts.Node): Problem[] {
  if (rule.options.written.has("compare") || hasUnknownMode(rule)) return [];
  const known = literalValueOf(live.treeOf(node.getSourceFile()), node, rule) ?? knownValueOf(live, node);
  if (!known) return [];
  const { value } = known;
  const sides = [knownBound(live, rule.min), knownBound(live, rule.max)];
  const [min, max] = sides.map((side) => side?.value ?? null);
  const single = { ...asRuntimeRule(rule), each: false };
  const reason = failureReason(single, value, min, max);
  // A value of another kind is the type checker's to report.
  if (!reason || (reason === "type" && !Number.isNaN(value instanceof Date ? value.getTime() : value))) return [];

  const { mode } = rule.options;
  const verb = rule.site.form === "parameter" || rule.site.form === "setter" ? "passes" : "stores";
  const nearest = mode === "clamp" ? nearestTo(single, reason, value, min, max) : undefined;
  // A bound that is not known may lie nearer than the next step, and tells where a wrapped value lands.
  const isUnsure = sides.includes(undefined) && (reason === "integer" || single.wrap);
  const stored = isUnsure ? "another value" : quote(nearest);
  const given = Array.isArray(value) ? "the array" : quote(value);
  const outcomes = {
    clamp: nearest === undefined && !(single.wrap && isUnsure) ? "throws" : `${verb} ${stored}`,
    throw: "throws",
    warn: `${verb} ${given} and warns`,
    validate: `${verb} ${given}, which fails validation`,
  };
  return [constantOutOfRange(node, subjectOf(rule.site), demand(single, { reason, value, min, max }), outcomes[mode])];
}
