// The entries of a class's [rangeWeaver.facts]() that describe its state and its nested members.
// They are worked out in analyse/, and runtime/data/facts.ts says what each means.
import type ts from "typescript";
import type { RelatedClass } from "../analyse/facts/private-state.js";
import { stateFactsOf } from "../analyse/facts/state.js";
import { mentionsOf } from "../analyse/members-used.js";
import type { Nested } from "../analyse/model.js";
import { nameOf } from "../tree/syntax.js";
import { arrayOf, code, isPlainName, LIST_WIDTH, literal, objectOf, type Code } from "./code.js";
import type { ClassContext, FileContext, NamedRule } from "./context.js";

export type Fact = [name: string, value: Code | string | undefined];

/** The whole table of a class that has no rule for it. */
export function emitRelatedClass(
  context: FileContext,
  { node, hidden, privates }: RelatedClass,
  anchor: ts.Node,
): void {
  const facts = Object.entries({ hidden: nonEmptyList(hidden), privates: swapOf(context, privates) });
  const properties = facts.flatMap(([name, value]) => (value ? `${name}: ${value}` : []));
  context.edits.insert("last", node, `[${context.runtime}.facts]() { return { ${properties.join(", ")} }; }`, anchor);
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
  return entries.length > 0 ? arrayOf(entries) : undefined;
}

/** It goes before the class, as esbuild renames a class that mentions itself. A class expression's name is only inside. */
function childOf({ tree, owner, names, stems, hoisted }: ClassContext, nested: Nested): Code | string {
  const { child, use } = nested;
  if (tree.is(owner.node, "ClassExpression") && mentionsOf(tree, child, owner.node).length > 0) return [child];
  const name = names.fresh(`${stems.get(nested)}Class`);
  hoisted.push({ code: code`const ${name} = ${child};`, anchor: use.decorator });
  return name;
}

export function stateFacts(context: ClassContext, rules: NamedRule[]): Fact[] {
  const { tree, owner } = context;
  const { hidden, bounds, reads, stores, writes, privates, brand } = stateFactsOf(tree, owner, rules);
  return [
    ["hidden", nonEmptyList(hidden)],
    ["bounds", record(bounds, list)],
    ["reads", record(reads, list)],
    ["stores", record(stores, literal)],
    ["writes", record(writes, list)],
    ["privates", swapOf(context, privates)],
    ["isBranded", brand && `(self) => ${brand} in self`],
  ];
}

/** A guarded member is reached by its slot, so that no check runs. */
function swapOf({ tree, slots }: FileContext, members: ts.Node[]): string | undefined {
  if (members.length === 0) return undefined;
  const fields = members.map((node) => `self.${slots.get(node) ?? nameOf(tree, node)}`);
  const inLine = `[${fields.join(", ")}]`;
  if (2 * inLine.length <= LIST_WIDTH) return `(self, swap) => { ${inLine} = swap(${inLine}); }`;
  const inLines = `[\n${fields.join(",\n")},\n]`;
  return `(self, swap) => {\n${inLines} = swap(${inLines});\n}`;
}

function nonEmptyList(names: string[]): string | undefined {
  return names.length > 0 ? list(names) : undefined;
}

function list(names: string[]): string {
  return arrayOf(names.map(literal)).join("");
}

function record<Value>(entries: Map<string, Value>, write: (value: Value) => string): string | undefined {
  const properties = [...entries].map(
    ([name, value]) => `${isPlainName(name) ? name : literal(name)}: ${write(value)}`,
  );
  return properties.length > 0 ? objectOf(properties).join("") : undefined;
}
