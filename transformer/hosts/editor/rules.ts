// From a declaration that the checker has found, in any file, to its rule.
import type ts from "typescript";
import { guardAbove } from "../../lint/inherited-guard.js";
import { isProperty, type Bound, type Rule } from "../../analyse/model.js";
import { dateOf } from "../../analyse/dates.js";
import { rangeCallBehind, readRangeCall } from "../../analyse/defined-range.js";
import { mergeOptions } from "../../analyse/options.js";
import { knowsAllOptions } from "../../analyse/plain-bounds.js";
import { constantOf, type Constant } from "../../analyse/constants.js";
import { mayUseRange } from "../../detect/prefilter.js";
import { isStatic, nameOf, unwrap } from "../../tree/syntax.js";
import { cached } from "../../tree/tree.js";
import { analyse } from "../../weave.js";
import type { LiveProgram } from "../compilers/live-program.js";

const rulesByClass = cached((live: LiveProgram) =>
  cached((file: ts.SourceFile): Map<ts.Node, Rule[]> => {
    const mayHaveRules = !file.isDeclarationFile && mayUseRange(file.text);
    const classes = mayHaveRules ? analyse(live.treeOf(file), { ...live, isRiskyMixin: () => false }).classes : [];
    return new Map(classes.map(({ node, rules }) => [node, rules.map((rule) => withImportedRange(live, rule))]));
  }),
);

/** Unlike the build, this looks into a range from another file. A rule keeps `range` where options remain unknown. */
function withImportedRange(live: LiveProgram, rule: Rule): Rule {
  const { range } = rule;
  if (!range) return rule;
  const place = { tree: live.treeOf(range.node.getSourceFile()), node: range.node, checker: live.checker };
  if (knowsAllOptions(place, rule)) return { ...rule, range: undefined };
  const call = rangeCallBehind(place);
  const defined = call && readRangeCall(call);
  if (!defined || defined.problems.some(({ severity }) => severity === "error")) return rule;
  const options = mergeOptions(defined.options, range.own);
  return { ...rule, min: defined.min, max: defined.max, options, range: undefined };
}

function rulesOfClass(live: LiveProgram, owner: ts.Node | undefined): Rule[] {
  if (!owner || !live.compiler.isClassLike(owner)) return [];
  return rulesByClass(live)(owner.getSourceFile()).get(owner) ?? [];
}

/** The rule of a property, its own or an inherited one, or of a parameter. */
export function ruleOf(live: LiveProgram, declaration: ts.Node): Rule | undefined {
  const { compiler, checker } = live;
  if (compiler.isParameter(declaration) || compiler.isBindingElement(declaration)) {
    const method = compiler.findAncestor(declaration, compiler.isFunctionLike);
    return rulesOfClass(live, method?.parent).find(({ site }) => site.node === declaration);
  }
  const owner = declaration.parent;
  if (!owner || !compiler.isClassLike(owner) || compiler.isMethodDeclaration(declaration)) return undefined;
  const tree = live.treeOf(declaration.getSourceFile());
  const key = { name: nameOf(tree, declaration) ?? "", isStatic: isStatic(tree, declaration) };
  const ruleIn = (node: ts.Node | undefined): Rule | undefined =>
    rulesOfClass(live, node).find(
      ({ site }) => isProperty(site) && site.member === key.name && site.isStatic === key.isStatic,
    );
  if (!owner.heritageClauses || tree.file.isDeclarationFile) return ruleIn(owner);
  return ruleIn(owner) ?? ruleIn(guardAbove({ tree, checker, node: owner }, key)?.owner.node);
}

/** The rules of the parameters and the result of a method, getter or constructor, given any of its overloads. */
export function rulesOfCallable(live: LiveProgram, declaration: ts.Node): Rule[] {
  const rules = rulesOfClass(live, declaration.parent);
  if (rules.length === 0) return rules;
  const tree = live.treeOf(declaration.getSourceFile());
  const isSame = (other: ts.Node): boolean =>
    other.kind === declaration.kind &&
    nameOf(tree, other) === nameOf(tree, declaration) &&
    isStatic(tree, other) === isStatic(tree, declaration);
  return [
    ...rules.filter(({ site }) => "method" in site && isSame(site.method)),
    ...rules.filter(({ site }) => site.form === "result" && isSame(site.node)),
  ];
}

export type Known = { value: Constant["value"] | Date };

/** Unlike the build, this takes in imported constants: what an editor shows cannot go stale. */
export function knownValueOf(live: LiveProgram, expression: ts.Node): Known | undefined {
  const { compiler, types } = live;
  const tree = live.treeOf(expression.getSourceFile());
  const date = dateOf(tree, expression);
  const constant = date ? { value: date } : constantOf(tree, expression);
  const node = unwrap(tree, expression);
  if (constant || !(compiler.isIdentifier(node) || compiler.isPropertyAccessExpression(node))) return constant;
  const type = types.getTypeAtLocation(node);
  if (type.isNumberLiteral() || type.isStringLiteral()) return { value: type.value };
  if (!(type.flags & compiler.TypeFlags.BigIntLiteral)) return undefined;
  const { negative, base10Value } = (type as ts.BigIntLiteralType).value;
  return { value: BigInt(`${negative ? "-" : ""}${base10Value}`) };
}

/** `null` for an open side, and nothing for a bound that only the running program knows. */
export function knownBound(live: LiveProgram, bound: Bound): Known | undefined {
  if (bound.form === "open") return { value: null };
  if (bound.form === "literal") return { value: bound.value };
  if (bound.form !== "value") return undefined;
  return bound.date ? { value: bound.date } : knownValueOf(live, bound.node);
}
