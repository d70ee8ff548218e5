// The function through which validation reads members by name, which the engine can compile for one class alone.
// For @Range(0, 10) level and @Range(1, 9, { integer: true }) gear:
//
//   (data, within, fits) => { within(data.level, 0, 10, levelRule); fits(data.gear, gearRule); }
import { changes, hasUnknownOptions, isInterval, type Bound } from "../analyse/model.js";
import { isPlainName, LIST_WIDTH, literal } from "./code.js";
import type { ClassContext, NamedRule } from "./context.js";
import { boundLiteral } from "./sides.js";

/** On one line if it is short. There is none if every member has changing bounds. */
export function scanOf({ tree }: ClassContext, rules: NamedRule[]): string | undefined {
  // A range from another file may turn out to be fixed.
  const fixed = rules.filter((rule) => hasUnknownOptions(rule) || (!changes(rule.min) && !changes(rule.max)));
  if (fixed.length === 0) return undefined;
  const side = (bound: Bound, open: number): string =>
    boundLiteral(tree, bound.form === "literal" ? bound.value : open);
  const calls = fixed.map((rule) => {
    const { member } = rule.site;
    const value = isPlainName(member) ? `data.${member}` : `data[${literal(member)}]`;
    return isInterval(rule)
      ? `within(${value}, ${side(rule.min, -Infinity)}, ${side(rule.max, Infinity)}, ${rule.name})`
      : `fits(${value}, ${rule.name})`;
  });
  const head = fixed.every(isInterval) ? "(data, within) =>" : "(data, within, fits) =>";
  const oneLine = calls.length === 1 ? `${head} ${calls[0]}` : `${head} { ${calls.join("; ")}; }`;
  return oneLine.length <= LIST_WIDTH ? oneLine : `${head} {\n${calls.join(";\n")};\n}`;
}
