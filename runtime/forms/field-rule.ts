// Finds the rule that a field's name leads to, through nested members and rows.
import { childClassOf } from "../data/collections.js";
import { nestedOf, ruleOf, rulesOf } from "../data/table.js";
import { fieldPath } from "../parse/field-names.js";
import type { Rule } from "../rules/rule.js";
import { quote } from "../rules/show.js";
import { layersOf } from "../schema/collections.js";

export interface FieldRule {
  rule: Rule;
  /** Whose member it is: the row itself if the target is an instance that has one, and otherwise a class. */
  owner: object;
}

/** Throws if the name leads to no rule. Any text will do as an index, so that a template can hold a placeholder. */
export function fieldRuleOf(target: object, name: string): FieldRule {
  const isMember = typeof name !== "string" || rulesOf(target).some(({ member }) => member === name);
  let [member, ...keys] = isMember ? [name] : fieldPath(name);
  let owner = target;
  while (keys.length > 0) {
    const nested = nestedOf(owner).find((each) => each.member === member);
    if (!nested) break;
    const depth = layersOf(nested)?.length ?? (/^\d*$/.test(keys[0]) ? 1 : 0);
    if (keys.length <= depth)
      throw new TypeError(
        `${quote(name)} names no member of a row. Write it like ${member}${"[0]".repeat(depth)}.name`,
      );
    const child = childClassOf(nested) as new () => object;
    const row = typeof owner === "function" ? undefined : [member, ...keys.slice(0, depth)].reduce(valueAt, owner);
    owner = row instanceof child ? row : child;
    [member, ...keys] = keys.slice(depth);
  }

  const rule = ruleOf(owner, member);
  const holdsArrays = rule.length && rule.lengthOf !== "string";
  const indexes = Number(Boolean(rule.each)) + Number(Boolean(holdsArrays));
  if (keys.length > indexes)
    throw new TypeError(
      `${quote(name)} goes deeper than ${rule.path}. Add each for an array, or @Range.nested for rows.`,
    );
  // `tags[0]` shows that the length is that of an array, where the written type does not.
  return { rule: holdsArrays && keys.length === indexes ? { ...rule, lengthOf: "array" } : rule, owner };
}

function valueAt(holder: unknown, key: string): unknown {
  if (holder instanceof Map) return holder.get(key) ?? holder.get(Number(key));
  return (holder as Record<string, unknown> | null | undefined)?.[key];
}
