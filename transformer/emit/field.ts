// @Range(0, 10) level = 5   becomes
//
//   const levelSlot = rangeWeaver.slot("level");
//   const levelField = rangeWeaver.field("level", {
//     get() { return this[levelSlot]; },
//     set(value) { /* the check */ this[levelSlot] = value; },
//   });
//
//   class Gauge {
//     #levelInit = levelField.init(this, 5);
//   }
//   rangeWeaver.register(Gauge, { fields: [levelField], /* see table.ts */ });
//
// The private field holds nothing. It runs the initialiser at the moment when the field's own would have run.
import type ts from "typescript";
import type { Site } from "../analyse/model.js";
import { baseOf, constructorOf, isParameterProperty, isPrivateName } from "../tree/syntax.js";
import { cached } from "../tree/tree.js";
import { setterBody, type CheckCall } from "./check.js";
import { code, join, literal, type Code } from "./code.js";
import type { ClassContext, NamedRule } from "./context.js";
import { stemOf } from "./names.js";

type FieldSite = Extract<Site, { form: "field" | "accessor" }>;

/** Hoists the getter and setter, and returns the name of the object that installs them. */
export function defineField(context: ClassContext, rule: NamedRule, isShared: boolean, hoisted?: CheckCall): string {
  const { runtime, names } = context;
  const [slot, field] = [names.fresh(`${rule.stem}Slot`), names.fresh(`${rule.stem}Field`)];
  const member = literal(rule.site.member);
  const properties = [
    `get() { return this[${slot}]; }`,
    code`set(value) ${setterBody(context, rule, `this[${slot}]`, hoisted)}`,
    ...(isShared ? [property("definesFields", context.definesFields())] : []),
  ];
  const created = code`${isShared ? "sharedField" : "field"}(${member}, {\n${join(properties, ",\n")},\n})`;
  context.hoist(code`const ${slot} = ${runtime}.slot(${member});\nconst ${field} = ${runtime}.${created};`, rule);
  if (!rule.site.isStatic) context.attached.push(field);
  return field;
}

function property(name: string, value: string): string {
  return name === value ? name : `${name}: ${value}`;
}

/** A new #private name for a member that serves `rule`: "Init" gives #levelInit. */
export function privateNameFor({ privateNames }: ClassContext, { site }: NamedRule, suffix: string): string {
  return privateNames.fresh(`#${stemOf(site.member)}${suffix}`);
}

/** A class member that evaluates `step` in its turn among the initialisers. */
export function initialiserStep(context: ClassContext, rule: NamedRule, step: Code | string): Code {
  return rule.site.isStatic ? code`static { ${step}; }` : code`${privateNameFor(context, rule, "Init")} = ${step};`;
}

/** Whether a base class or a decorator may put an accessor of its own where the field is. */
export function mayBeShared({ tree, owner, isDecorated, semantics }: ClassContext): boolean {
  // A defined field shadows whatever is on the prototype.
  return semantics.definesFields !== true && (isDecorated || baseOf(tree, owner.node) !== undefined);
}

export function emitField(context: ClassContext, rule: NamedRule, site: FieldSite): void {
  const { edits, semantics } = context;
  const { node, initialiser, otherDecorators, isStatic } = site;
  const isDecorated = otherDecorators.length > 0;
  const stays = mustStay(context, site);
  const isShared = stays || isDecorated || (!isStatic && mayBeShared(context));
  const field = defineField(context, rule, isShared);
  const self = isStatic ? context.self : "this";
  const step = (call: Code | string): Code => initialiserStep(context, rule, code`${field}.${call}`);
  if (isShared && (isDecorated || context.isDecorated)) guardAfterDecorators(context, site, field);

  if (stays) {
    // An assigned initialiser would go through the setter that a base class left on the instance.
    const meetsOldGuard =
      initialiser && !isStatic && !semantics.definesFields && baseOf(context.tree, context.owner.node);
    if (meetsOldGuard) edits.insert("before", node, step("takeOver(this)"));
    return edits.insert("after", node, step(`adopt(${self})`));
  }

  const members: Code[] = isDecorated ? [declaration(node, otherDecorators)] : [];
  if (initialiser) members.push(step(code`init(${self}, ${initialiser})`));
  // An assigned field without an initialiser gets no key until its first write. A static one has no prototype to wait on.
  else if (isStatic || isShared || semantics.definesFields) members.push(step(`declare(${self})`));
  else if (semantics.definesFields === false) members.push(step("watch(this)"));
  else {
    const either = `${context.definesFields()} ? ${field}.declare(this) : ${field}.watch(this)`;
    members.push(initialiserStep(context, rule, either));
  }
  edits.replace(node, join(members, "\n"));
}

/** Whether the real field is needed, so that the guard can take over only just after it. */
function mustStay(context: ClassContext, site: FieldSite): boolean {
  // A standard decorator needs it. An experimental one is content with `declare`.
  if (site.otherDecorators.length > 0 && (site.isStatic || !context.semantics.legacyDecorators)) return true;
  return !context.semantics.definesFields && site === fieldAfterParameters(context);
}

/**
 * Where fields are assigned, initialisers run after parameter properties only if one of them is a public field's.
 * So in a class with such parameters, one guarded field stays.
 */
const fieldAfterParameters = cached(({ tree, owner }: ClassContext): Site | undefined => {
  if (!constructorOf(tree, owner.node)?.parameters.some((parameter) => isParameterProperty(tree, parameter)))
    return undefined;
  const sites = owner.rules.map(({ site }) => site);
  return sites.find(
    (site) => site.form === "field" && site.initialiser && !site.isStatic && !isPrivateName(tree, site.node),
  );
});

/** Experimental decorators run after the class is defined, and may put an accessor in the field's place. */
function guardAfterDecorators(
  { tree, edits, semantics, owner, outerName }: ClassContext,
  site: FieldSite,
  field: string,
): void {
  if (semantics.legacyDecorators === false || !tree.is(owner.node, "ClassDeclaration")) return;
  if (!site.isStatic) edits.insert("after", owner.node, `${field}.settle();`, site.node);
  else if (outerName) edits.insert("after", owner.node, `${field}.adopt(${outerName});`, site.node);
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
  context.leadingMembers.push(`${privateNameFor(context, rule, "Init")} = ${field}.release(this);`);
}
