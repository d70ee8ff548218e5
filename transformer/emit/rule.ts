// @Range(0, MAX, { label }) level   becomes, before the class,
//
//   const levelRule = rangeWeaver.fullRule("Gauge.level", { min: 0, max: MAX, label });
//
// The record holds what differs from the defaults. Its shape is part of the lasting format: see runtime/rules/rule.ts.
import { EVALUATED_OPTIONS, FLAGS, type OptionName } from "../analyse/model.js";
import { code, join, literal, type Code } from "./code.js";
import type { ClassContext, NamedRule } from "./context.js";
import { boundLiteral, isBasic } from "./sides.js";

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
  const properties = [...bounds(context, rule), ...facts(rule), ...evaluatedOptions(rule)];
  const given = code`${literal(rule.path)}, ${properties.length > 0 ? code`{ ${join(properties, ", ")} }` : "{}"}`;
  if (!isBasic(rule)) return code`${runtime}.${rule.options.step ? "steppedRule" : "fullRule"}(${given})`;
  const basic = code`${runtime}.basicRule(${given})`;
  if (rule.min.form === "object") return code`${runtime}.checkedObject(${basic})`;
  return [rule.min, rule.max].some(({ form }) => form === "value") ? code`${runtime}.checked(${basic})` : basic;
}

function facts(rule: NamedRule): string[] {
  const { path, site, kind, options } = rule;
  // A basic rule is for a number unless it says otherwise, and any other takes the kind of a fixed bound.
  const tellsKind = [rule.min, rule.max].some(
    (bound) => bound.form === "literal" || (bound.form === "value" && bound.kind),
  );
  const isKindImplied = isBasic(rule) ? kind === "number" : tellsKind;
  const known = {
    mode: options.mode === "clamp" ? undefined : options.mode,
    ...Object.fromEntries(FLAGS.map((flag) => [flag, options[flag]])),
    step: options.step,
    kind: isKindImplied ? undefined : kind,
    member: path.split(".").pop() === site.member ? undefined : site.member,
    parameter: site.form === "parameter" ? site.variable : undefined,
    ownSetter: site.form === "setter" || undefined,
  };
  return Object.entries(known).flatMap(([key, value]) => (value === undefined ? [] : [`${key}: ${literal(value)}`]));
}

function bounds({ tree, runtime }: ClassContext, rule: NamedRule): Code[] {
  if (rule.min.form === "object") return [code`bounds: ${rule.min.node}`];
  return (["min", "max"] as const).flatMap((side) => {
    const bound = rule[side];
    if (bound.form === "open") return [];
    if (bound.form === "literal") return [code`${side}: ${boundLiteral(tree, bound.value)}`];
    if (bound.form !== "function") return [code`${side}: ${bound.node}`];
    return [code`${side}Of: ${bound.isIndirect ? code`${runtime}.withSelf(${bound.node})` : bound.node}`];
  });
}

function evaluatedOptions({ options }: NamedRule): Code[] {
  const names: readonly OptionName[] = EVALUATED_OPTIONS;
  return [...options.written].flatMap(([name, property]) => (names.includes(name) ? [[property]] : []));
}
