// For @Range(0, 10) level and @Range(1, 9, { integer: true }) gear:
//
//   (data, within, fits) => {
//     within(data.level, 0, 10, levelRule);
//     fits(data.gear, gearRule);
//   }
import { changes, type Bound } from "../analyse/model.js";
import { isPlainName, literal } from "./code.js";
import type { ClassContext, NamedRule } from "./context.js";
import { boundLiteral } from "./sides.js";

export function scanOf({ tree }: ClassContext, rules: NamedRule[]): string | undefined {
  const side = (bound: Bound, open: number): string =>
    boundLiteral(tree, bound.form === "literal" ? bound.value : open);
  const fixed = rules.filter(({ min, max }) => !changes(min) && !changes(max));
  const lines = fixed.map((rule) => {
    const { member } = rule.site;
    const value = isPlainName(member) ? `data.${member}` : `data[${literal(member)}]`;
    return isInterval(rule)
      ? `within(${value}, ${side(rule.min, -Infinity)}, ${side(rule.max, Infinity)}, ${rule.name});`
      : `fits(${value}, ${rule.name});`;
  });
  const parameters = fixed.every(isInterval) ? "data, within" : "data, within, fits";
  return lines.length > 0 ? `(${parameters}) => {\n${lines.join("\n")}\n}` : undefined;
}

/** Every number from one literal bound to the other is in. */
function isInterval({ kind, min, max, options }: NamedRule): boolean {
  const { exclusiveMin, exclusiveMax, integer, step, each, written } = options;
  const isLiteral = [min, max].every(({ form }) => form === "literal" || form === "open");
  return (
    kind === "number" &&
    isLiteral &&
    !(exclusiveMin || exclusiveMax || integer || step || each || written.has("compare"))
  );
}
