import { mentionsOfThis } from "../analyse/members-used.js";
import { readsSelf, type Rule } from "../analyse/model.js";
import { isStatic } from "../tree/syntax.js";
import { cached } from "../tree/tree.js";
import type { ClassContext } from "./context.js";

/** The position of the first initialiser that can look at the unfinished instance, or Infinity if none can. */
export const firstSightOfThis = cached(({ tree, owner }: ClassContext): number => {
  const watches = (rule: Rule): boolean => readsSelf(rule) && !rule.site.isStatic && rule.options.mode !== "validate";
  const watching = owner.rules.filter(watches);
  if (watching.some(({ site }) => site.form === "parameterProperty")) return 0;
  const bounded = watching.find(({ site }) => site.initialiser && (site.form === "field" || site.form === "accessor"));
  const mentioning = owner.node.members.find(
    (member) =>
      tree.is(member, "PropertyDeclaration") &&
      !isStatic(tree, member) &&
      member.initializer &&
      !tree.is(member.initializer, "ArrowFunction") &&
      mentionsOfThis(tree, member).length > 0,
  );
  return Math.min(bounded?.site.node.pos ?? Infinity, mentioning?.pos ?? Infinity);
});
