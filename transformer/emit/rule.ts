// @Range(0, MAX, { label }) level   becomes, before the class,
//
//   const levelRule = rangeWeaver.rule({ path: "Gauge.level", member: "level", mode: "clamp", min: 0, max: MAX, label });
//
// The shape of this object is part of the lasting format: see runtime/rules/rule.ts.
import { demand } from "../../runtime/rules/messages.js";
import { EVALUATED_OPTIONS, FLAGS, type OptionName } from "../analyse/model.js";
import { code, join, literal, type Code } from "./code.js";
import type { ClassContext, NamedRule } from "./context.js";
import { boundLiteral } from "./sides.js";

export function emitRule(context: ClassContext, rule: NamedRule): void {
  const object = code`{ ${join([...facts(rule), ...bounds(context, rule), ...evaluatedOptions(rule)], ", ")} }`;
  const needsChecking =
    [rule.min, rule.max].some(({ form }) => form === "value" || form === "object") ||
    rule.options.written.has("compare");
  const value = needsChecking ? code`${context.runtime}.rule(${object})` : object;
  if (!rule.evaluatedInside) return context.hoist(code`const ${rule.name} = ${value};`, rule);

  context.hoist(`let ${rule.name};`, rule);
  const { after } = rule.evaluatedInside;
  // Below ES2022 the block moves out of the class, where a class expression's own name is not in scope.
  const { node } = context.owner;
  const ownName = context.tree.is(node, "ClassExpression") && node.name ? `const ${node.name.text} = this;\n` : "";
  const block = code`static {\n${ownName}${rule.name} = ${value};\n}`;
  context.edits.insert(after ? "after" : "first", after ?? node, block, rule.use.decorator);
}

/** Such a rule can fail in only one way, so its message is written now and a bundle needs no code to word it. */
export function isPlainClamp({ min, max, kind, options }: NamedRule): boolean {
  const isKnown = kind !== undefined && [min, max].every(({ form }) => form === "literal" || form === "open");
  return (
    isKnown &&
    options.mode === "clamp" &&
    [...options.written.keys()].every((name) => name === "mode" || name === "integer")
  );
}

function facts(rule: NamedRule): string[] {
  const { path, site, kind, options } = rule;
  const [min, max] = [rule.min, rule.max].map((bound) => (bound.form === "literal" ? bound.value : null));
  const known = {
    path,
    member: site.member,
    parameter: site.form === "parameter" ? site.variable : undefined,
    kind,
    mode: options.mode,
    ...Object.fromEntries(FLAGS.map((flag) => [flag, options[flag]])),
    demand: isPlainClamp(rule) ? demand({ ...options, kind }, { reason: "type", min, max }) : undefined,
    ownSetter: site.form === "setter" || undefined,
  };
  return Object.entries(known).flatMap(([key, value]) => (value === undefined ? [] : [`${key}: ${literal(value)}`]));
}

function bounds({ tree }: ClassContext, rule: NamedRule): Code[] {
  if (rule.min.form === "object") return [code`bounds: ${rule.min.node}`];
  return (["min", "max"] as const).flatMap((side) => {
    const bound = rule[side];
    if (bound.form === "open") return [];
    if (bound.form === "literal") return [code`${side}: ${boundLiteral(tree, bound.value)}`];
    return [code`${bound.form === "function" ? `${side}Of` : side}: ${bound.node}`];
  });
}

function evaluatedOptions({ options }: NamedRule): Code[] {
  const names: readonly OptionName[] = EVALUATED_OPTIONS;
  return [...options.written].flatMap(([name, property]) => (names.includes(name) ? [[property]] : []));
}
