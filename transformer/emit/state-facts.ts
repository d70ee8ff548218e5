// The entries of a class's [rangeWeaver.facts]() that describe its state and its nested members.
// runtime/data/facts.ts says what each means. A class gets only those that could matter to it.
import type ts from "typescript";
import { changes, readsSelf, type Nested } from "../analyse/model.js";
import { decoratorsOf, hasModifier, isPrivateName, type ClassNode } from "../tree/syntax.js";
import { code, isPlainName, join, literal, type Code } from "./code.js";
import type { ClassContext, FileContext, NamedRule } from "./context.js";
import { hiddenIn, instanceMembersOf } from "./facts/members.js";
import { readsIn } from "./facts/reads.js";
import { settersIn } from "./facts/setters.js";
import { referencesTo } from "./facts/touches.js";
import { stemOf } from "./names.js";

export type Fact = [name: string, value: Code | string | undefined];

/** The whole table of a subclass that adds no rule. */
export function emitHiddenState({ tree, edits, runtime }: FileContext, owner: ClassNode, anchor: ts.Node): void {
  const hidden = list(hiddenIn(tree, owner, new Set()));
  edits.insert("last", owner, `[${runtime}.facts]() { return { hidden: ${hidden} }; }`, anchor);
}

export function nestedOf(context: ClassContext, rules: NamedRule[]): Code | undefined {
  const entries = context.owner.nested.map((nested) => {
    const { member, node, collection, isArray } = nested;
    const position = rules.filter(({ site }) => site.node.pos <= node.pos).length;
    const flat = isArray === undefined ? "" : `, isArray: ${isArray}`;
    const shape = collection ? `, collection: ${list(collection)}` : flat;
    const place = position === rules.length ? "" : `, position: ${position}`;
    return code`{ member: ${literal(member)}, child: ${childOf(context, nested)}${shape}${place} }`;
  });
  return entries.length > 0 ? code`[${join(entries, ", ")}]` : undefined;
}

/** It goes before the class, as esbuild renames a class that mentions itself. A class expression's name is only inside. */
function childOf({ tree, owner, names, hoisted }: ClassContext, { member, child, use }: Nested): Code | string {
  if (tree.is(owner.node, "ClassExpression") && referencesTo(tree, child, owner.node).length > 0) return [child];
  const name = names.fresh(`${stemOf(member)}Class`);
  hoisted.push({ code: code`const ${name} = ${child};`, anchor: use.decorator });
  return name;
}

export function stateFacts(context: ClassContext, rules: NamedRule[]): Fact[] {
  const { tree, owner } = context;
  const { bounds, reads, code: followed } = readsIn(context, rules);
  const hidden = hiddenIn(tree, owner.node, new Set([...bounds.values(), ...reads.values()].flat()));
  const changing = rules.flatMap(({ min, max }) =>
    [min, max].flatMap((bound) => (changes(bound) && "node" in bound ? bound.node : [])),
  );
  const facts: Fact[] = [["hidden", hidden.length > 0 ? list(hidden) : undefined]];
  const { stores, writes } = settersIn(context, [...changing, ...followed]);
  const written = [...writes.values()].flat();
  if (changing.length > 0 || rules.some(({ site }) => written.includes(site.member))) {
    for (const name of unlistedAccessors(context, rules)) stores.set(name, name);
    facts.push(
      ["bounds", record(bounds, list)],
      ["reads", record(reads, list)],
      ["stores", record(stores, literal)],
      ["writes", record(writes, list)],
    );
  }
  const brand = instanceMembersOf(tree, owner.node).find(([, node]) => isPrivateName(tree, node))?.[0];
  const runsOwnCode = rules.some((rule) => readsSelf(rule) || rule.site.form === "setter");
  return [...facts, ["isBranded", brand && runsOwnCode ? `(self) => ${brand} in self` : undefined]];
}

/** At run time, these look like a hand-written getter and setter. */
function unlistedAccessors({ tree, owner, isOurs }: ClassContext, rules: NamedRule[]): string[] {
  return instanceMembersOf(tree, owner.node).flatMap(([name, node]) => {
    const isPlain = hasModifier(tree, node, "AccessorKeyword") && decoratorsOf(tree, node).every(isOurs);
    return isPlain && !name.startsWith("#") && !rules.some(({ site }) => site.node === node) ? name : [];
  });
}

function list(names: string[]): string {
  return `[${names.map(literal).join(", ")}]`;
}

function record<Value>(entries: Map<string, Value>, write: (value: Value) => string): string | undefined {
  const properties = [...entries].map(
    ([name, value]) => `${isPlainName(name) ? name : literal(name)}: ${write(value)}`,
  );
  return properties.length > 0 ? `{ ${properties.join(", ")} }` : undefined;
}
