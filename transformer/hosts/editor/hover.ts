// What hovering adds to a guarded member: "Range: 0 to 10, clamps".
import type ts from "typescript";
import { quote } from "../../../runtime/rules/show.js";
import type { Mode } from "../../../runtime/types.js";
import { hasUnknownMode, type Bound, type Rule } from "../../analyse/model.js";
import type { LiveProgram } from "../compilers/live-program.js";
import { knownBound, ruleOf, rulesOfCallable } from "./rules.js";

const VERBS: Record<Mode, string> = { clamp: "clamps", throw: "throws", warn: "warns", validate: "validates only" };

/** Paragraphs of Markdown for the name that starts at `position`. */
export function describeRulesAt(live: LiveProgram, file: ts.SourceFile, position: number): string[] {
  const { compiler, types } = live;
  const name = nodeAt(file, position);
  const isCallee = compiler.isNewExpression(name.parent) && name.parent.expression === name;
  const constructor = isCallee ? types.getResolvedSignature(name.parent as ts.NewExpression)?.declaration : undefined;
  const declarations = constructor ? [constructor] : (symbolOf(live, name)?.declarations ?? []);
  const lines = declarations.flatMap((declaration) => {
    const own = ruleOf(live, declaration);
    const others = rulesOfCallable(live, declaration).map(
      (rule) =>
        `Range of ${"variable" in rule.site ? asCode(rule.site.variable) : "the result"}: ${describe(live, rule)}`,
    );
    return own ? [`Range: ${describe(live, own)}`, ...others] : others;
  });
  return [...new Set(lines)];
}

function nodeAt(file: ts.SourceFile, position: number): ts.Node {
  const childOf = (node: ts.Node): ts.Node | undefined =>
    node.forEachChild((child) => (child.pos <= position && position < child.end ? child : undefined));
  let node: ts.Node = file;
  for (let child = childOf(node); child; child = childOf(node)) node = child;
  return node;
}

/** In a pattern or an object literal, the name stands for a property of the value or of the expected type. */
function symbolOf({ compiler, types }: LiveProgram, name: ts.Node): ts.Symbol | undefined {
  const own = types.getSymbolAtLocation(name);
  const { parent } = name;
  if (!compiler.isIdentifier(name) || (parent as ts.NamedDeclaration).name !== name) return own;
  const holder = parent.parent;
  const type = compiler.isObjectLiteralExpression(holder)
    ? types.getContextualType(holder)
    : compiler.isObjectBindingPattern(holder) && !(parent as ts.BindingElement).propertyName
      ? types.getTypeAtLocation(holder)
      : undefined;
  const property = type && types.getPropertyOfType(types.getNonNullableType(type), name.text);
  const isOfClass = property?.declarations?.some((each) => compiler.isClassElement(each) || compiler.isParameter(each));
  return isOfClass ? property : own;
}

function describe(live: LiveProgram, rule: Rule): string {
  const { mode, integer, step, stepBase, wrap, length, each, required } = rule.options;
  const details = [
    each && "each element",
    integer && "whole numbers",
    step && `steps of ${step}${stepBase ? ` from ${stepBase}` : ""}`,
    required && "required",
  ];
  const outcome = wrap ? ", wraps" : hasUnknownMode(rule) ? "" : `, ${VERBS[mode]}`;
  return [`${length ? "length " : ""}${describeBounds(live, rule)}${outcome}`, ...details.filter(Boolean)].join("; ");
}

function describeBounds(live: LiveProgram, { min, max, options }: Rule): string {
  const exclusiveMax = options.exclusiveMax || options.wrap;
  if (min.form === "object") {
    const excluded = [options.exclusiveMin && "min", exclusiveMax && "max"].filter(Boolean).join(" and ");
    return `within ${asCode(sourceOf(min.node))}${excluded && ` without its ${excluded}`}`;
  }
  const word = (bound: Bound): string | undefined => {
    if (bound.form === "open") return undefined;
    const known = knownBound(live, bound);
    if (known) return typeof known.value === "string" ? asCode(quote(known.value)) : quote(known.value);
    return asCode(
      sourceOf(bound.form === "function" && !live.compiler.isBlock(bound.node.body) ? bound.node.body : bound.node),
    );
  };
  const [low, high] = [word(min), word(max)];
  if (low && high && !options.exclusiveMin && !exclusiveMax) return `${low} to ${high}`;
  const sides = [
    low && `${options.exclusiveMin ? "greater than" : "at least"} ${low}`,
    high && `${exclusiveMax ? "less than" : "at most"} ${high}`,
  ];
  return sides.filter(Boolean).join(" and ") || "any value";
}

function sourceOf(node: ts.Node): string {
  const text = node.getText().replace(/\s+/g, " ");
  return text.length > 80 ? `${text.slice(0, 79)}…` : text;
}

/** A code span whose fence is longer than any run of backticks in the text. */
function asCode(text: string): string {
  const fence = "`".repeat(Math.max(0, ...(text.match(/`+/g) ?? []).map((run) => run.length)) + 1);
  return fence.length > 1 ? `${fence} ${text} ${fence}` : fence + text + fence;
}
