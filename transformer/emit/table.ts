// The two methods from which check, validate and the rest learn of a class:
//
//   [rangeWeaver.rules]() { return [guestsRule]; }
//   [rangeWeaver.facts]() {
//     return { hidden: ["capacity"], bounds: { guests: ["capacity"] } };
//   }
//
// runtime/data/facts.ts says what each fact means. A class gets only those that could matter to it.
import type ts from "typescript";
import { code, join } from "./code.js";
import type { ClassContext, NamedRule } from "./context.js";
import { scanOf } from "./scan.js";
import { nestedOf, stateFacts, type Fact } from "./state-facts.js";

export function emitTable(context: ClassContext, rules: NamedRule[], anchor: ts.Node): void {
  const { edits, owner, runtime } = context;
  const listed = rules.filter((rule) => rule.isListed);
  if (listed.length + owner.nested.length === 0) return;
  if (listed.length > 0)
    edits.insert(
      "last",
      owner.node,
      `[${runtime}.rules]() { return [${listed.map(({ name }) => name).join(", ")}]; }`,
      anchor,
    );

  const facts: Fact[] = [
    ["scan", scanOf(context, listed)],
    ["nested", nestedOf(context, listed)],
    ...stateFacts(context, listed),
  ];
  const properties = facts.flatMap(([name, value]) => (value ? [code`${name}: ${value},\n`] : []));
  if (properties.length > 0)
    edits.insert("last", owner.node, code`[${runtime}.facts]() {\nreturn {\n${join(properties, "")}};\n}`, anchor);
}
