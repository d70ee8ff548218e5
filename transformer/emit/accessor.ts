// @Range(0, 10) accessor level = 5   becomes
//
//   get level() { return this.#level; }
//   set level(value) { /* the check */ this.#level = value; }
//   #level = 5;
//
// A #private field is woven the same way, with a private getter and setter. So is Svelte's level = $state(5), whose
// slot is then the state.
import type ts from "typescript";
import { stateRuneOf } from "../analyse/runes.js";
import { hasUnknownMode, type Site } from "../analyse/model.js";
import { isPrivateName } from "../tree/syntax.js";
import { cached } from "../tree/tree.js";
import { emitCheck, hoistCheck, setterBody } from "./check.js";
import { code, join, literal, setApart, type Code } from "./code.js";
import type { ClassContext, NamedRule } from "./context.js";
import { firstSightOfThis } from "./early-reads.js";
import { initialiserStep, privateNameFor } from "./field.js";
import { startsAsNumber } from "./number-slots.js";

type AccessorSite = Extract<Site, { form: "field" | "accessor" }>;

export function emitAccessor(context: ClassContext, rule: NamedRule, site: AccessorSite): void {
  const { tree } = context;
  const { node } = site;
  const rune = stateRuneOf(tree, site);
  const initialiser = rune ? rune.arguments[0] : site.initialiser;
  const isChecked = rule.options.mode !== "validate";
  // The initialiser bypasses the setter, which a subclass may have overridden.
  const checked = initialiser && isChecked && !rule.startsInRange ? hoistCheck(context, rule) : undefined;
  const initial =
    initialiser && (checked?.(initialiser, site.isStatic ? context.self : "this") ?? code`${initialiser}`);

  let storage: string;
  let start: Code | undefined;
  let early = "";
  if (site.isStatic) {
    // Unlike a private static field, a variable is also there for subclasses and for a class that a decorator replaced.
    storage = context.names.fresh(`${rule.stem}Value`);
    context.hoist(`let ${storage};`, rule);
    start = initial && initialiserStep(context, rule, code`${storage} = ${initial}`);
  } else {
    const slot = privateNameFor(context, rule, isPrivateName(tree, node) ? "Value" : "");
    context.slots.set(node, slot);
    storage = `this.${slot}`;
    const first = rune ? code`${rune.expression}(${initial ?? ""})` : initial;
    const isNumberSlot = startsAsNumber(context, rule);
    if (isNumberSlot) context.numberSlots.push(storage);
    start = first || isNumberSlot ? code`${slot} = ${first ?? "0"};` : code`${slot};`;
    // Declaring the slot early instead would make the engine box every number in it.
    if (mayBeReadEarly(context, node)) early = `if (${startedMarker(context)} in this && !(${slot} in this)) return;\n`;
  }

  const name = tree.is(node.name, "Identifier", "PrivateIdentifier") ? site.member : literal(site.member);
  const prefix = site.isStatic ? "static " : "";
  const getter = `${prefix}get ${name}() ${early ? `{\n${early}return ${storage};\n}` : `{ return ${storage}; }`}`;
  const setter = code`${prefix}set ${name}(value) ${setterBody(context, rule, storage, checked)}`;
  context.edits.replace(node, setApart(join(start ? [getter, setter, start] : [getter, setter], "\n")));
}

/** An accessor with other decorators stays as it is, between two of the runtime's. */
export function emitDecoratedAccessor(context: ClassContext, rule: NamedRule, site: AccessorSite): void {
  const { edits } = context;
  const { node, initialiser, otherDecorators } = site;
  const guard = context.names.fresh(`${rule.stem}Guard`);
  const check = `function (value) {\n${emitCheck(context, rule, "value", true)}\nreturn value;\n}`;
  const modeOf = hasUnknownMode(rule) ? `, () => ${rule.name}.mode` : "";
  context.hoist(`const ${guard} = ${context.runtime}.accessorGuard(${check}${modeOf});`, rule);

  edits.insert("before", otherDecorators[0], `@${guard}.outer `);
  // Warn mode changes no value, so a second check would only report it twice.
  if (rule.options.mode !== "warn") edits.insert("after", otherDecorators.at(-1)!, ` @${guard}.inner`);

  const self = site.isStatic ? context.self : "this";
  if (initialiser) edits.replace(initialiser, code`${guard}.init(${self}, ${initialiser})`);
  if (site.isStatic || !mayBeReadEarly(context, node)) return;
  context.leadingMembers.push(`${privateNameFor(context, rule, "Hold")} = ${guard}.hold(this);`);
  if (!initialiser) edits.insert("after", node, initialiserStep(context, rule, code`${guard}.init(this)`));
}

/** Whether code may read the member before its own initialiser has run. It must then read as undefined. */
function mayBeReadEarly(context: ClassContext, member: ts.Node): boolean {
  return member.pos >= firstSightOfThis(context);
}

/** A private name that an instance has from the start, and that a proxy of it never has. */
const startedMarker = cached((context: ClassContext): string => {
  const marker = context.privateNames.fresh("#started");
  context.leadingMembers.unshift(`${marker};`);
  return marker;
});
