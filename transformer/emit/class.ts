// Weaves one class: each rule's constants before it, each construct in its place, and the table at its end.
import type ts from "typescript";
import { subjectOf, type AnalysedClass } from "../analyse/model.js";
import { classNameOf, decoratorsOf, isPrivateName, statementOf } from "../tree/syntax.js";
import { emitAccessor, emitDecoratedAccessor } from "./accessor.js";
import { code, join, literal, type Insertion } from "./code.js";
import type { ClassContext, FileContext, NamedRule } from "./context.js";
import { emitField, emitPlainField } from "./field.js";
import { Names, stemOf } from "./names.js";
import { emitParameterProperties } from "./parameter-properties.js";
import { emitParameter, emitSetter } from "./parameter.js";
import { emitResult } from "./result.js";
import { emitRule } from "./rule.js";

export function emitClass(file: FileContext, owner: AnalysedClass): void {
  const { edits, names, runtime } = file;
  const hoisted: Insertion[] = [];
  const context = classContext(file, owner, hoisted);
  const rules = owner.rules.map((rule): NamedRule => {
    const stem = stemOf(subjectOf(rule.site));
    return { ...rule, stem, name: names.fresh(`${stem}Rule`) };
  });

  for (const rule of rules) {
    edits.remove(rule.use.decorator);
    emitRule(context, rule);
    emitSite(context, rule);
  }
  emitParameterProperties(
    context,
    rules.flatMap((rule) => {
      const { site, options } = rule;
      return site.form === "parameterProperty" && options.mode !== "validate" ? [{ ...rule, site }] : [];
    }),
  );

  const setUp = context.setUp.length > 0 ? [`static {\n${context.setUp.join("\n")}\n}`] : [];
  const leading = [...setUp, ...context.leadingMembers];
  if (leading.length > 0) edits.insert("first", owner.node, leading.join("\n"), rules[0].use.decorator);
  const listed = rules.filter((rule) => rule.isListed).map((rule) => rule.name);
  if (listed.length > 0)
    edits.insert("last", owner.node, `[${runtime}.rules]() { return [${listed.join(", ")}]; }`, rules[0].use.decorator);
  placeBefore(file, owner, hoisted);
}

function emitSite(context: ClassContext, rule: NamedRule): void {
  const { site } = rule;
  if (rule.options.mode === "validate") {
    if (site.form === "field" || site.form === "parameterProperty") emitPlainField(context, rule);
    return;
  }
  switch (site.form) {
    case "field":
      return isPrivateName(context.tree, site.node)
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

function classContext(file: FileContext, owner: AnalysedClass, hoisted: Insertion[]): ClassContext {
  const { tree, names, semantics } = file;
  const { node, rules } = owner;
  const ours = new Set<ts.Node>(rules.map((rule) => rule.use.decorator));
  // A nested class may use the private names of the classes around it, and those show up in its own text.
  const privateNames = tree.find(node, (each) => tree.is(each, "PrivateIdentifier")) as ts.PrivateIdentifier[];
  let probe: string | undefined;
  return {
    ...file,
    owner,
    privateNames: new Names(privateNames),
    // Compilers rewrite `this` wrongly in the static blocks of some decorated classes, so the name is preferred.
    self: tree.is(node, "ClassDeclaration") && node.name ? node.name.text : "this",
    isDecorated: decoratorsOf(tree, node).some((decorator) => !ours.has(decorator)),
    setUp: [],
    leadingMembers: [],
    hoist: (statement, rule) => void hoisted.push({ code: [statement].flat(), anchor: rule.use.decorator }),
    definesFields() {
      if (semantics.definesFields !== undefined) return String(semantics.definesFields);
      if (probe) return probe;
      // Whichever compiler lowers the user's fields lowers this one in the same way.
      probe = names.fresh("definesFields");
      hoisted.push({ code: [`const ${probe} = "probe" in new (class { probe; })();`], anchor: node });
      return probe;
    },
  };
}

/** The constants must be made anew each time that the class is, as in a mixin. */
function placeBefore({ tree, edits }: FileContext, { node }: AnalysedClass, hoisted: Insertion[]): void {
  const statement = statementOf(tree, node);
  if (statement) {
    for (const each of hoisted) edits.insert("before", statement, each.code, each.anchor);
    return;
  }
  const inferred = node.name ? undefined : classNameOf(tree, node);
  // A property gives the class the name that it would have had in its old place.
  const value = inferred === undefined ? code`${node}` : code`{ ${literal(inferred)}: ${node} }[${literal(inferred)}]`;
  edits.replace(
    node,
    code`((() => {\n${join(
      hoisted.map((each) => each.code),
      "\n",
    )}\nreturn ${value};\n})())`,
  );
}
