// constructor(@Range(0, 10) public x: number) {}   becomes a guarded field, and
//
//   constructor(x) { this.x = x; x = this.x; }
import { followUses, usesInBound } from "../analyse/members-used.js";
import { hasUnknownMode, readsSelf, type Site } from "../analyse/model.js";
import { baseOf, isParameterProperty, isStatic, nameOf, propertyModifiersOf, type MethodLike } from "../tree/syntax.js";
import { hoistCheck, type CheckCall } from "./check.js";
import { code } from "./code.js";
import type { ClassContext, NamedRule } from "./context.js";
import { firstSightOfThis } from "./early-reads.js";
import { defineField, mayBeShared, privateNameFor } from "./field.js";
import { onceThisExists, onEntry } from "./parameter.js";

type PropertyRule = NamedRule & { site: Extract<Site, { method: MethodLike }>; hoisted?: CheckCall };

/** Takes all the guarded ones of a class at once, as they must keep their order among the others. */
export function emitParameterProperties(context: ClassContext, rules: PropertyRule[]): void {
  if (rules.length === 0) return;
  const isDerived = baseOf(context.tree, context.owner.node) !== undefined;
  // The setter checks the value anyway, but only after `super()` has seen it.
  const checksOnEntry = (rule: PropertyRule): boolean => isDerived && !readsSelf(rule) && rule.options.mode !== "warn";
  for (const rule of rules.filter(checksOnEntry)) {
    const { method, variable } = rule.site;
    rule.hoisted = hoistCheck(context, rule);
    onEntry(
      context,
      method,
      code`${unlessWarning(rule)}${variable} = ${rule.hoisted(variable, "null")};`,
      rule.use.decorator,
    );
  }

  // Whether initialisers see the parameters depends on the target, which only the compiler gets right.
  if (context.semantics.definesFields && firstSightOfThis(context) === Infinity) spellOut(context, rules);
  else for (const rule of rules) guardInPlace(context, rule);

  for (const rule of rules.filter((each) => comesTooEarly(context, each))) {
    const { method, variable } = rule.site;
    onceThisExists(context, method, `${unlessWarning(rule)}this.${variable} = this.${variable};`, rule.use.decorator);
  }
  for (const { site, use } of rules.filter((rule) => rule.options.mode === "clamp" && !checksOnEntry(rule))) {
    onceThisExists(context, site.method, `${site.variable} = this.${site.variable};`, use.decorator);
  }
}

/** Goes before a second check, which in warn mode would report a value twice. */
function unlessWarning(rule: NamedRule): string {
  return hasUnknownMode(rule) ? `if (${rule.name}.mode !== "warn") ` : "";
}

/** Lowered fields get their values after the parameters, so a bound that reads one was open for the first write. */
function comesTooEarly({ tree, owner }: ClassContext, rule: PropertyRule): boolean {
  // A second write would report a warning twice.
  if (rule.options.mode === "warn") return false;
  const uses = [rule.min, rule.max].flatMap((bound) => usesInBound(tree, bound));
  const read = followUses(tree, owner.node, "instance", uses).map(({ name }) => name);
  return owner.node.members.some(
    (member) =>
      tree.is(member, "PropertyDeclaration") &&
      member.initializer &&
      !isStatic(tree, member) &&
      (read.includes(undefined) || read.includes(nameOf(tree, member))),
  );
}

/** The compiler would define a data property first, and turning that into an accessor makes the instance slow. */
function spellOut(context: ClassContext, rules: PropertyRule[]): void {
  const { tree, edits } = context;
  const { method } = rules[0].site;
  for (const parameter of method.parameters.filter((each) => isParameterProperty(tree, each))) {
    const name = nameOf(tree, parameter)!;
    const rule = rules.find(({ site }) => site.node === parameter);
    context.leadingMembers.push(
      rule ? step(context, rule, `${defineField(context, rule, false, rule.hoisted)}.declare(this)`) : `${name};`,
    );
    for (const modifier of propertyModifiersOf(tree, parameter)) edits.remove(modifier);
    onceThisExists(context, method, `this.${name} = ${name};`, parameter);
  }
}

/** Only the compiler can assign a parameter before the initialisers run, so the parameter property stays. */
function guardInPlace(context: ClassContext, rule: PropertyRule): void {
  const isShared = context.semantics.definesFields !== false || mayBeShared(context);
  const field = defineField(context, rule, isShared, rule.hoisted);
  context.leadingMembers.push(step(context, rule, `${field}.${isShared ? "adopt" : "watch"}(this)`));
}

function step(context: ClassContext, rule: NamedRule, call: string): string {
  return `${privateNameFor(context, rule, "Init")} = ${call};`;
}
