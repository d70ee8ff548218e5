// Tells the runtime of a class's rules, and of its facts (runtime/data/facts.ts). A class with guarded fields needs a
// call to attach them anyway, so that takes the table too:
//
//   rangeWeaver.register(Gauge, { fields: [levelField], rules: [levelRule], scan: ... });
//
// Any other class gets two methods, as a call would keep an unused class in a bundle. So does one that other code can
// see before the call, or whose facts need its #private names:
//
//   [rangeWeaver.rules]() { return [levelRule]; }
//   [rangeWeaver.facts]() { return { scan: ... }; }
import type ts from "typescript";
import { nameAfterClass, placeAttachments } from "./around-class.js";
import { arrayOf, code, isOneLine, join, LIST_WIDTH, objectOf, type Code } from "./code.js";
import type { ClassContext, NamedRule } from "./context.js";
import { scanOf } from "./scan.js";
import { nestedOf, stateFacts, type Fact } from "./state-facts.js";

const LONGEST_LINE = 190;

export function emitTable(context: ClassContext, rules: NamedRule[], anchor: ts.Node): void {
  const { edits, owner, runtime, attached } = context;
  const listed = rules.filter((rule) => rule.isListed);
  if (listed.length + owner.nested.length === 0) return placeAttachments(context);

  const ruleList = arrayOf(listed.map(({ name }) => name));
  const facts = propertiesOf([
    ["scan", scanOf(context, listed)],
    ["nested", nestedOf(context, listed)],
    ...stateFacts(context, listed),
  ]);
  const name = attached.length > 0 && !facts.some(needsClassBody) && nameAfterClass(context);
  if (name) {
    // Five lines would be too many for the table of one member.
    const width = listed.length === 1 ? LONGEST_LINE - `${runtime}.register(${name}, {  });`.length : LIST_WIDTH;
    const table = objectOf([code`fields: ${arrayOf(attached)}`, code`rules: ${ruleList}`, ...facts], width);
    return edits.insert("after", owner.node, code`${runtime}.register(${name}, ${table});`, anchor);
  }

  placeAttachments(context);
  const methods = [
    ...(listed.length > 0 ? [method(`[${runtime}.rules]`, ruleList)] : []),
    ...(facts.length > 0 ? [method(`[${runtime}.facts]`, objectOf(facts))] : []),
  ];
  edits.insert("last", owner.node, code`\n${join(methods, "\n")}`, anchor);
}

function propertiesOf(facts: Fact[]): Code[] {
  return facts.flatMap(([name, value]) => (value ? [code`${name}: ${value}`] : []));
}

/** A `#` in a string counts too, which does no harm. */
function needsClassBody(fact: Code): boolean {
  return fact.some((part) => typeof part !== "string" || part.includes("#"));
}

function method(name: string, result: Code): Code {
  return isOneLine(result) ? code`${name}() { return ${result}; }` : code`${name}() {\nreturn ${result};\n}`;
}
