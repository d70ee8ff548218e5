// @Range(0, MAX, { label }) level   becomes, before the class,
//
//   const levelRule = rangeWeaver.fullRule("Gauge.level", { min: 0, max: MAX, label });
//
// The record holds what differs from the defaults. Its shape is part of the lasting format: see runtime/rules/rule.ts.
import type ts from "typescript";
import { EVALUATED_OPTIONS, FLAGS, isKnown, type AnalysedClass, type OptionName, type Rule } from "../analyse/model.js";
import { cached } from "../tree/tree.js";
import { code, join, literal, type Code } from "./code.js";
import type { ClassContext, NamedRule } from "./context.js";
import { boundLiteral, isBasic } from "./sides.js";

/** A longer record gets a line for each property. */
const WIDEST_RECORD = 80;

export function emitRule(context: ClassContext, rule: NamedRule): void {
  const value = definition(context, rule);
  if (!rule.evaluatedInside) return context.hoist(code`const ${rule.name} = ${value};`, rule);

  context.hoist(`let ${rule.name};`, rule);
  const { after } = rule.evaluatedInside;
  // Below ES2022 the block moves out of the class, where a class expression's own name is not in scope.
  const { node } = context.owner;
  const ownName = context.tree.is(node, "ClassExpression") && node.name ? `const ${node.name.text} = this;\n` : "";
  const block = code`static {\n${ownName}${rule.name} = ${value};\n}`;
  context.edits.insert(after ? "after" : "first", after ?? node, block, rule.use.decorator);
}

function definition(context: ClassContext, rule: NamedRule): Code {
  const { runtime } = context;
  const { range, min, max } = rule;
  const properties = [...bounds(context, rule), ...facts(rule), ...evaluatedOptions(rule)];
  const given = code`${literal(rule.path)}, ${objectOf(properties)}`;
  const maker = `${runtime}.${makerOf(context, rule)}`;
  if (range?.form === "either") return code`${runtime}.objectRule(${given}${isBasic(rule) ? "" : `, ${maker}`})`;
  if (range) return code`${runtime}.rangeRule(${given})`;
  const made = code`${maker}(${given})`;
  if (!isBasic(rule)) return made;
  if (min.form === "object") return code`${runtime}.checkedObject(${made})`;
  return min.form === "value" || max.form === "value" ? code`${runtime}.checked(${made})` : made;
}

/** Each of these brings into a bundle only the code that such a rule needs. */
function makerOf({ owner }: ClassContext, rule: Rule): string {
  const { wrap, length, step } = rule.options;
  const shared = sharedMakerOf(owner);
  if (shared === "intervalRule" || (shared && isLiteralNumber(rule))) return shared;
  return isBasic(rule) ? "basicRule" : wrap ? "wrapRule" : length ? "lengthRule" : step ? "steppedRule" : "fullRule";
}

/** The maker that a class needs for one of its rules serves its simpler ones too, so that a bundle has only that one. */
const sharedMakerOf = cached(({ rules }: AnalysedClass): string | undefined => {
  if (rules.every(isLiteralInterval)) return "intervalRule";
  return rules.some((rule) => isLiteralNumber(rule) && !isBasic(rule)) ? "numberRule" : undefined;
});

/** Whether runtime/rules/interval-rule.ts covers the rule. */
function isLiteralInterval(rule: Rule): boolean {
  const { kind, min, max, site } = rule;
  return (
    isBasic(rule) && kind !== "string" && min.form === "literal" && max.form === "literal" && site.form !== "parameter"
  );
}

/** Whether runtime/rules/number-rule.ts covers the rule. */
function isLiteralNumber({ kind, min, max, range, options }: Rule): boolean {
  const { wrap, length, step, each, written } = options;
  return (
    kind === "number" &&
    isKnown(min) &&
    isKnown(max) &&
    !(range || wrap || length || step || each || written.has("compare"))
  );
}

function objectOf(properties: (Code | string)[]): Code {
  if (properties.length === 0) return ["{}"];
  const widthOf = (part: string | ts.Node): number => (typeof part === "string" ? part.length : part.end - part.pos);
  const width = properties.flat().reduce((sum, part) => sum + widthOf(part), 2 * properties.length);
  return width > WIDEST_RECORD ? code`{\n${join(properties, ",\n")},\n}` : code`{ ${join(properties, ", ")} }`;
}

function facts(rule: NamedRule): string[] {
  const { path, site, range, lengthOf } = rule;
  const options = range?.own ?? rule.options;
  // Beside a defined range, a default that is written out overrides the range's option.
  const unlessDefault = <Value>(name: OptionName, value: Value, byDefault: Value): Value | undefined =>
    value !== byDefault || (range && options.written.has(name)) ? value : undefined;
  const known = {
    mode: unlessDefault("mode", options.mode, "clamp"),
    ...Object.fromEntries(FLAGS.map((flag) => [flag, unlessDefault(flag, options[flag], false)])),
    step: options.step,
    stepBase: options.stepBase,
    kind: isKindImplied(rule) ? undefined : rule.kind,
    lengthOf,
    member: path.split(".").pop() === site.member ? undefined : site.member,
    parameter: site.form === "parameter" ? site.variable : undefined,
    ownSetter: site.form === "setter" || undefined,
  };
  return Object.entries(known).flatMap(([key, value]) => (value === undefined ? [] : [`${key}: ${literal(value)}`]));
}

/** A basic rule is for a number unless it says otherwise, and any other takes the kind of a fixed bound. */
function isKindImplied(rule: NamedRule): boolean {
  if (rule.options.length) return true;
  if (rule.range) return false;
  if (isBasic(rule) || isLiteralNumber(rule)) return rule.kind === "number";
  return [rule.min, rule.max].some((bound) => bound.form === "literal" || (bound.form === "value" && bound.kind));
}

function bounds({ tree, runtime }: ClassContext, rule: NamedRule): Code[] {
  if (rule.range) return [code`bounds: ${rule.range.node}`];
  if (rule.min.form === "object") return [code`bounds: ${rule.min.node}`];
  return (["min", "max"] as const).flatMap((side) => {
    const bound = rule[side];
    if (bound.form === "open") return [];
    if (bound.form === "literal") return [code`${side}: ${boundLiteral(tree, bound.value)}`];
    if (bound.form !== "function") return [code`${side}: ${bound.node}`];
    return [code`${side}Of: ${bound.isIndirect ? code`${runtime}.withSelf(${bound.node})` : bound.node}`];
  });
}

function evaluatedOptions({ options, range }: NamedRule): Code[] {
  const names: readonly OptionName[] = EVALUATED_OPTIONS;
  return [...(range?.own ?? options).written].flatMap(([name, property]) => (names.includes(name) ? [[property]] : []));
}
