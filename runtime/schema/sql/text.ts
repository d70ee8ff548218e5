// Text bounds, in the order of JavaScript's `<`.
import { quote } from "../../rules/show.js";
import { sidesOf, type FixedRule } from "./dialect.js";

/**
 * What is not written as itself in a literal. A backslash depends on the server's settings, and on their way there
 * ORMs take `?`, `$` and `:` for parameters, and split at `;` and line ends.
 */
export const UNSAFE = /[^\w '.,+*/=<>@#%&!~^|-]/gu;

export interface TextDialect {
  /** Makes an expression compare by code point, whatever its collation. */
  ordered(expression: string): string;
  literal(text: string): string;
}

export function textComparisons(column: string, rule: FixedRule<string>, dialect: TextDialect): string[] {
  return sidesOf(rule).map(({ operator, bound }) => {
    if (/[\ud800-\udfff]/u.test(bound)) throw rule.refuse(`the bound ${quote(bound)} has half of a surrogate pair`);
    const comparison = `${dialect.ordered(column)} ${operator} ${dialect.literal(bound)}`;
    const exceptions = sortedOtherwise(column, bound, dialect);
    return exceptions.length > 0 ? `(${comparison}) <> (${exceptions.join(" OR ")})` : comparison;
  });
}

/**
 * Conditions for the values that code points put on the wrong side of `bound`. `<` compares UTF-16 units, and so
 * sorts U+E000 to U+FFFF after the characters beyond them.
 */
function sortedOtherwise(column: string, bound: string, { ordered, literal }: TextDialect): string[] {
  const characters = Array.from(bound);
  return characters.flatMap((character, index) => {
    if (character < "\ud800") return [];
    const others = character.length === 1 ? ["\u{10000}", "\u{10ffff}"] : ["\ue000", "\uffff"];
    const [first, last] = others.map((other) => literal(characters.slice(0, index).join("") + other));
    return `${ordered(`substr(${column}, 1, ${index + 1})`)} BETWEEN ${first} AND ${last}`;
  });
}
