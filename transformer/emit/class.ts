// Weaves one class: each rule's constants before it, each construct in its place, and the table at its end.
import { stateRuneOf } from "../analyse/runes.js";
import { readsSelf, usesIn, type AnalysedClass } from "../analyse/model.js";
import { isPrivateName } from "../tree/syntax.js";
import { emitAccessor, emitDecoratedAccessor } from "./accessor.js";
import { placeHoisted } from "./around-class.js";
import { classContext } from "./class-context.js";
import type { ClassContext, FileContext, NamedRule } from "./context.js";
import { emitField, emitPlainField } from "./field.js";
import { resetForSubclasses } from "./number-slots.js";
import { emitParameterProperties } from "./parameter-properties.js";
import { emitParameter, emitSetter } from "./parameter.js";
import { emitResult } from "./result.js";
import { emitRule } from "./rule.js";
import { emitTable } from "./table.js";

export function emitClass(file: FileContext, owner: AnalysedClass): void {
  const { edits, names, stems } = file;
  const context = classContext(file, owner);
  const rules = owner.rules.map((rule): NamedRule => {
    const stem = stems.get(rule.site)!;
    return { ...rule, stem, name: names.fresh(`${stem}Rule`) };
  });

  const uses = usesIn(owner);
  for (const { decorator } of uses) edits.remove(decorator);
  // A parameter's bound may read a parameter property, which must be set by then.
  const waits = (rule: NamedRule): boolean => rule.site.form === "parameter" && readsSelf(rule);
  for (const rule of rules) {
    emitRule(context, rule);
    if (!waits(rule)) emitSite(context, rule);
  }
  emitParameterProperties(
    context,
    rules.flatMap((rule) => {
      const { site, options } = rule;
      return site.form === "parameterProperty" && options.mode !== "validate" ? [{ ...rule, site }] : [];
    }),
  );
  for (const rule of rules.filter(waits)) emitSite(context, rule);
  resetForSubclasses(context);

  const anchor = uses[0].decorator;
  emitTable(context, rules, anchor);
  if (context.leadingMembers.length > 0) edits.insert("first", owner.node, context.leadingMembers.join("\n"), anchor);
  placeHoisted(context);
}

function emitSite(context: ClassContext, rule: NamedRule): void {
  const { site } = rule;
  if (rule.options.mode === "validate") {
    if (site.form === "field" || site.form === "parameterProperty") emitPlainField(context, rule);
    // Some bundlers pass `accessor` through to engines that lack it.
    else if (site.form === "accessor" && site.otherDecorators.length === 0) emitAccessor(context, rule, site);
    return;
  }
  switch (site.form) {
    case "field":
      return isPrivateName(context.tree, site.node) || stateRuneOf(context.tree, site)
        ? emitAccessor(context, rule, site)
        : emitField(context, rule, site);
    case "accessor":
      return site.otherDecorators.length > 0
        ? emitDecoratedAccessor(context, rule, site)
        : emitAccessor(context, rule, site);
    case "setter":
      return emitSetter(context, rule, site);
    case "parameter":
      return emitParameter(context, rule, site);
    case "result":
      return emitResult(context, rule, site);
    case "parameterProperty":
      return;
  }
}
