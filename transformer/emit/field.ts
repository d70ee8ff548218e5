// @Range(0, 10) level = 5   becomes
//
//   const levelSlot = rangeWeaver.slot("level");
//   const levelField = rangeWeaver.field("level", {
//     get() { return this[levelSlot]; },
//     set(value) { /* the check */ this[levelSlot] = value; },
//   });
//   class Gauge {
//     #levelInit = levelField.init(this, 5);
//   }
//   levelField.attach(Gauge);
//
// The private field holds nothing. It runs the initialiser at the moment when the field's own would have run.
import type ts from "typescript";
import type { Site } from "../analyse/model.js";
import { baseOf } from "../tree/syntax.js";
import { emitCheck } from "./check.js";
import { code, join, literal, type Code } from "./code.js";
import type { ClassContext, NamedRule } from "./context.js";

type FieldSite = Extract<Site, { form: "field" | "accessor" }>;

/** Hoists the getter and setter, and returns the name of the object that installs them. */
export function defineField(context: ClassContext, rule: NamedRule, isShared: boolean): string {
  const { runtime, names } = context;
  const [slot, field] = [names.fresh(`${rule.stem}Slot`), names.fresh(`${rule.stem}Field`)];
  const member = literal(rule.site.member);
  const accessor = `{\nget() { return this[${slot}]; },\nset(value) {\n${emitCheck(context, rule, "value", true)}\nthis[${slot}] = value;\n},\n}`;
  const created = isShared
    ? `sharedField(${member}, ${accessor}, ${context.definesFields()})`
    : `field(${member}, ${accessor})`;
  context.hoist(`const ${slot} = ${runtime}.slot(${member});\nconst ${field} = ${runtime}.${created};`, rule);
  if (!rule.site.isStatic) context.attached.push(field);
  return field;
}

/** A class member that evaluates `step` in its turn among the initialisers. */
export function initialiserStep(context: ClassContext, rule: NamedRule, step: Code): Code {
  return rule.site.isStatic
    ? code`static { ${step}; }`
    : code`${context.privateNames.fresh(`#${rule.stem}Init`)} = ${step};`;
}

/** Whether a base class or a decorator may put an accessor of its own where the field is. */
export function mayBeShared({ tree, owner, isDecorated, semantics }: ClassContext): boolean {
  // A defined field shadows whatever is on the prototype.
  return semantics.definesFields !== true && (isDecorated || baseOf(tree, owner.node) !== undefined);
}

export function emitField(context: ClassContext, rule: NamedRule, site: FieldSite): void {
  const { edits, semantics, tree, owner } = context;
  const { node, initialiser, otherDecorators, isStatic } = site;
  const isDecorated = otherDecorators.length > 0;
  const isShared =
    isDecorated || (!isStatic && (mayBeShared(context) || (!initialiser && semantics.definesFields === undefined)));
  const field = defineField(context, rule, isShared);
  const self = isStatic ? context.self : "this";

  // Experimental decorators run after the class is defined.
  if (
    isShared &&
    (isDecorated || context.isDecorated) &&
    semantics.legacyDecorators !== false &&
    tree.is(owner.node, "ClassDeclaration")
  ) {
    if (!isStatic) edits.insert("after", owner.node, `${field}.settle();`, node);
    else if (context.outerName) edits.insert("after", owner.node, `${field}.adopt(${context.outerName});`, node);
  }

  // A standard decorator needs the real field, so the guard takes over just after it.
  if (isDecorated && (isStatic || !semantics.legacyDecorators)) {
    return edits.insert("after", node, initialiserStep(context, rule, code`${field}.adopt(${self})`));
  }

  const members: Code[] = isDecorated ? [declaration(node, otherDecorators)] : [];
  if (initialiser) members.push(initialiserStep(context, rule, code`${field}.init(${self}, ${initialiser})`));
  // An assigned field without an initialiser gets no key until its first write. A static one has no prototype to wait on.
  else if (isStatic || isShared || semantics.definesFields)
    members.push(initialiserStep(context, rule, code`${field}.declare(${self})`));
  edits.replace(node, join(members, "\n"));
}

/** All that experimental decorators and their metadata need of a field. It emits no code of its own. */
function declaration({ name, type }: ts.PropertyDeclaration, decorators: ts.Decorator[]): Code {
  return code`${join(decorators, " ")} declare ${name}${type ? code`: ${type}` : ""};`;
}

/** Mode "validate" leaves the field as it is, and only takes away a guard that it would inherit. */
export function emitPlainField(context: ClassContext, rule: NamedRule): void {
  if (!baseOf(context.tree, context.owner.node)) return;
  const field = context.names.fresh(`${rule.stem}Field`);
  context.hoist(`const ${field} = ${context.runtime}.plainField(${literal(rule.site.member)});`, rule);
  context.attached.push(field);
  // Defining the field replaces the inherited guard by itself.
  if (context.semantics.definesFields) return;
  context.leadingMembers.push(`${context.privateNames.fresh(`#${rule.stem}Init`)} = ${field}.release(this);`);
}
