import type { Kind } from "../../runtime/types.js";
import * as problems from "../diagnostics/catalogue.js";
import { heldBy } from "./held-value.js";
import { subjectOf, type Bound, type Context, type Rule } from "./model.js";
import { warnOfTextAmounts } from "./text-bounds.js";

/** The kind comes from a literal bound, else from the member as written; failing both, the bounds tell at run time. */
export function decideKind(
  context: Context,
  rule: Pick<Rule, "use" | "site" | "min" | "max" | "options">,
): Kind | undefined {
  const { tree, report } = context;
  const { use, site, min, max, options } = rule;
  const name = subjectOf(site);
  const [minKind, maxKind] = [kindOf(min), kindOf(max)];
  const held = heldBy(tree, site);
  const hasCompare = options.written.has("compare");
  const hasOrder = held.kind !== "boolean" && held.kind !== "function";
  const boundKind = minKind ?? maxKind;
  const kind = boundKind ?? (hasOrder ? (held.kind as Kind | undefined) : undefined);
  const at = (bound: Bound): typeof site.node => ("node" in bound ? bound.node : use.decorator);

  if (minKind && maxKind && minKind !== maxKind) {
    report(problems.boundKindsDiffer(at(max), minKind, maxKind));
  } else if (held.isPromise && site.form === "result" && !site.isAsync) {
    report(problems.promiseResult(site.node.name));
  } else if (held.isArray !== undefined && held.isArray !== Boolean(options.each) && !(held.isArray && hasCompare)) {
    // With `compare`, an array can itself be the value, as a version number is.
    report(problems.eachMismatch(options.written.get("each") ?? use.decorator, name, held.isArray));
  } else if (held.kind && (boundKind ? boundKind !== held.kind : !hasOrder && !hasCompare)) {
    report(problems.memberKindDiffers(at(minKind ? min : max), name, held.kind, boundKind));
  } else if (options.integer && (hasCompare || kind === "string" || kind === "Date")) {
    report(
      problems.integerOfOtherKind(options.written.get("integer")!, hasCompare ? "values with compare" : `a ${kind}`),
    );
  } else if (!kind || kind === "string") {
    warnOfTextAmounts(context, rule);
  }
  if (held.isArray && !options.each) return undefined;
  return (
    kind ?? ((options.integer || options.step) && min.form === "open" && max.form === "open" ? "number" : undefined)
  );
}

function kindOf(bound: Bound): Kind | undefined {
  return bound.form === "literal" ? (typeof bound.value as Kind) : bound.form === "value" ? bound.kind : undefined;
}
