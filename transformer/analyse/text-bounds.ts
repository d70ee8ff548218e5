// Text is ordered as `<` orders it, which is wrong for amounts: "25.00" comes after "100".
import type ts from "typescript";
import { textAmounts } from "../diagnostics/catalogue.js";
import { nameOf, unwrap } from "../tree/syntax.js";
import { objectLiteralBehind } from "./bounds.js";
import { constantOf } from "./constants.js";
import type { Bound, Context, Rule } from "./model.js";

const AMOUNT = /^[+-]?(\d[\d,]*(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

export function warnOfTextAmounts(context: Context, rule: Pick<Rule, "min" | "max" | "options">): void {
  if (rule.options.written.has("compare")) return;
  const sides = (["min", "max"] as const).flatMap((side) => {
    const bound = rule[side];
    const text = valueOf(context, bound, side);
    return typeof text === "string" && "node" in bound ? [{ text, node: bound.node }] : [];
  });
  const texts = sides.map(({ text }) => text);
  if (texts.length > 0 && texts.every((text) => AMOUNT.test(text)) && !areCodes(texts))
    context.report(textAmounts(sides[0].node));
}

/** Digits of one width, such as postcodes, are in the same order as text and as numbers. */
function areCodes(texts: string[]): boolean {
  const [first, second] = texts;
  if (!texts.every((text) => /^\d+$/.test(text))) return false;
  return second === undefined ? /^0\d/.test(first) : first.length === second.length;
}

function valueOf({ tree, checker }: Context, bound: Bound, side: "min" | "max"): unknown {
  if (bound.form === "open") return undefined;
  if (bound.form === "literal") return bound.value;
  if (bound.form === "function") return constantOf(tree, bound.node.body)?.value;

  const imported = checker?.declarationsOf(unwrap(tree, bound.node))[0];
  const [home, node]: [typeof tree, ts.Node] =
    imported?.tree.is(imported.node, "VariableDeclaration") && imported.node.initializer
      ? [imported.tree, imported.node.initializer]
      : [tree, bound.node];
  if (bound.form === "value") return constantOf(home, node)?.value;
  const property = objectLiteralBehind(home, node)?.properties.find((each) => nameOf(home, each) === side);
  return home.is(property, "PropertyAssignment") ? constantOf(home, property.initializer)?.value : undefined;
}
