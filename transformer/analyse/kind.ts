import type ts from "typescript";
import type { Kind } from "../../runtime/types.js";
import * as problems from "../diagnostics/catalogue.js";
import type { Tree } from "../tree/tree.js";
import { heldBy, type Held } from "./held-value.js";
import { hasUnknownOptions, subjectOf, type Bound, type Context, type Rule, type Site } from "./model.js";
import { reportUnlessRangeMends } from "./plain-bounds.js";
import { shapeOf } from "./shape.js";
import { warnOfTextAmounts } from "./text-bounds.js";

type Draft = Pick<Rule, "use" | "site" | "min" | "max" | "options" | "range">;

/** The kind comes from a literal bound, else from the member as written; failing both, the bounds tell at run time. */
export function decideKind(context: Context, rule: Draft): Pick<Rule, "kind" | "lengthOf"> {
  const { site, min, max, options } = rule;
  const held = heldBy(context.tree, site);
  const [minKind, maxKind] = [kindOf(min), kindOf(max)];
  if (minKind && maxKind && minKind !== maxKind) {
    context.report(problems.boundKindsDiffer(placeOf(rule, max), minKind, maxKind));
  } else if (held.isPromise && site.form === "result" && !site.isAsync) {
    context.report(problems.promiseResult(site.node.name));
  } else if (options.each && held.isArray === false) {
    context.report(problems.eachMismatch(options.written.get("each")!, subjectOf(site), false));
  } else if (options.length) {
    checkMeasurable(context, rule);
    return { kind: "number", lengthOf: lengthOf(context, rule) };
  } else {
    const kind = kindOfValues(context, rule, held);
    // A defined range may bring `length`.
    return { kind, lengthOf: hasUnknownOptions(rule) ? lengthOf(context, rule) : undefined };
  }
  return { kind: undefined };
}

function kindOfValues(context: Context, rule: Draft, held: Held): Kind | undefined {
  const { report } = context;
  const { use, site, min, max, options } = rule;
  const name = subjectOf(site);
  const hasCompare = options.written.has("compare");
  const hasOrder = held.kind !== "boolean" && held.kind !== "function";
  const boundKind = kindOf(min) ?? kindOf(max);
  const kind = boundKind ?? (hasOrder ? (held.kind as Kind | undefined) : undefined);
  const numeric = (["integer", "step", "wrap"] as const).find((option) => options[option]);

  // With `compare`, an array can itself be the value, as a version number is.
  if (held.isArray && !options.each && !hasCompare) {
    reportUnlessRangeMends(
      context,
      rule,
      problems.eachMismatch(options.written.get("each") ?? use.decorator, name, true),
    );
  } else if (held.kind && (boundKind ? boundKind !== held.kind : !hasOrder && !hasCompare)) {
    report(problems.memberKindDiffers(placeOf(rule, kindOf(min) ? min : max), name, held.kind, boundKind));
  } else if (numeric && (hasCompare || kind === "string" || kind === "Date")) {
    const other = hasCompare ? "values with compare" : `a ${kind}`;
    report(problems.integerOfOtherKind(options.written.get(numeric)!, other, numeric));
  } else if (!kind || kind === "string") {
    warnOfTextAmounts(context, rule);
  }
  if (held.isArray && !options.each) return undefined;
  return kind ?? (numeric && min.form === "open" && max.form === "open" ? "number" : undefined);
}

/** Beside a written type the initialiser tells nothing: `string | string[] = []` may come to hold a string. */
function asDeclared(tree: Tree, site: Site): Site {
  const type = site.type ?? assertedType(tree, site.initialiser);
  return type ? { ...site, type, initialiser: undefined } : site;
}

function assertedType(tree: Tree, node: ts.Node | undefined): ts.TypeNode | undefined {
  if (!tree.hasKind(node, "AsExpression", "TypeAssertionExpression")) return undefined;
  const { type } = node as ts.AssertionExpression;
  const isConst =
    tree.is(type, "TypeReference") && tree.is(type.typeName, "Identifier") && type.typeName.text === "const";
  return isConst ? undefined : type;
}

function lengthOf({ tree }: Context, { site, options }: Draft): Rule["lengthOf"] {
  const declared = asDeclared(tree, site);
  const { kind, isArray } = heldBy(tree, declared);
  const inner = options.each ? shapeOf(tree, declared).layers[1] : undefined;
  if (options.each ? inner === "array" : isArray) return "array";
  return kind === "string" && (options.each ? !inner : isArray === false) ? "string" : undefined;
}

function checkMeasurable(context: Context, rule: Draft): void {
  const { tree, report } = context;
  const { site, min, max, options } = rule;
  const declared = asDeclared(tree, site);
  const held = heldBy(tree, declared);
  const layer = shapeOf(tree, declared).layers[options.each ? 1 : 0];
  const other = [min, max].find((bound) => (kindOf(bound) ?? "number") !== "number");
  if (other) report(problems.invalidBound(placeOf(rule, other), `a ${kindOf(other)} where it is for a length`));
  else if (max.form === "literal" && (max.value as number) < 0)
    report(problems.invalidBound(placeOf(rule, max), "negative where it is the greatest length"));
  else if (held.kind && held.kind !== "string" && (options.each || held.isArray === false))
    report(problems.hasNoLength(options.written.get("length")!, subjectOf(site), held.kind));
  else if (layer === "map" || layer === "set")
    report(problems.hasNoLength(options.written.get("length")!, subjectOf(site), layer === "map" ? "Map" : "Set"));
}

function placeOf({ use }: Draft, bound: Bound): ts.Node {
  return "node" in bound ? bound.node : use.decorator;
}

function kindOf(bound: Bound): Kind | undefined {
  return bound.form === "literal" ? (typeof bound.value as Kind) : bound.form === "value" ? bound.kind : undefined;
}
