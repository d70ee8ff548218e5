// The checks that only report. Nothing that they find changes the emitted code, except that an error refuses its class.
import type { NameTest } from "../analyse/aliases.js";
import type { Analysis } from "../analyse/file.js";
import type { AnalysedClass, Context } from "../analyse/model.js";
import { checkCollections } from "./collections.js";
import { warnOfOverrides, warnOfUnlistedState } from "./hidden-state.js";
import { checkMixinCalls, checkRedeclarations } from "./inheritance.js";
import { checkLibraries } from "./libraries/index.js";
import { checkNest, checkNestFile } from "./nestjs/index.js";

/** For every class of a file, also one without a decorator of ours. */
export function lintClass(context: Context, owner: AnalysedClass, mayBeGuarded: NameTest): void {
  checkCollections(context, owner);
  checkRedeclarations(context, owner.node, mayBeGuarded);
  checkLibraries(context, owner.node, owner.rules);
  checkNest(context, owner.node, owner.rules);
}

export function lintFile(context: Context, analysis: Analysis, mayBeGuarded: NameTest, mayBeMixin: NameTest): void {
  warnOfOverrides(context, analysis);
  checkNestFile(context);
  checkMixinCalls(context, mayBeGuarded, mayBeMixin);
  for (const { node, rules } of analysis.classes) for (const rule of rules) warnOfUnlistedState(context, node, rule);
}
