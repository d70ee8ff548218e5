// Weaves one class: each rule's constants before it, each construct in its place, and the table at its end.
import type ts from "typescript";
import { constantOf } from "../analyse/constants.js";
import { subjectOf, type AnalysedClass } from "../analyse/model.js";
import {
  classNameOf,
  decoratorsOf,
  headDecoratorsOf,
  isPrivateName,
  isStatic,
  statementOf,
  type ClassNode,
} from "../tree/syntax.js";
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

  placeSetUp(context);
  const anchor = rules[0].use.decorator;
  if (context.leadingMembers.length > 0) edits.insert("first", owner.node, context.leadingMembers.join("\n"), anchor);
  const listed = rules.filter((rule) => rule.isListed).map((rule) => rule.name);
  if (listed.length > 0)
    edits.insert("last", owner.node, `[${runtime}.rules]() { return [${listed.join(", ")}]; }`, anchor);
  placeBefore(file, owner, hoisted);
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
  const { tree } = file;
  const { node, rules } = owner;
  const ours = new Set<ts.Node>(rules.map((rule) => rule.use.decorator));
  // A nested class may use the private names of the classes around it, and those show up in its own text.
  const privateNames = tree.find(node, (each) => tree.is(each, "PrivateIdentifier")) as ts.PrivateIdentifier[];
  const isDecorated = decoratorsOf(tree, node).some((decorator) => !ours.has(decorator));
  const outerName = !tree.is(node, "ClassDeclaration")
    ? undefined
    : (node.name?.text ?? (isDecorated ? undefined : nameDefaultExport(file, node)));
  return {
    ...file,
    owner,
    privateNames: new Names(privateNames),
    self: selfIn(file, node, ours, outerName),
    isDecorated,
    outerName,
    attached: [],
    leadingMembers: [],
    hoist: (statement, rule) => void hoisted.push({ code: [statement].flat(), anchor: rule.use.decorator }),
  };
}

/** `this`, where it can be trusted, as esbuild renames a class that mentions its own name. */
function selfIn(
  { tree, semantics }: FileContext,
  node: ClassNode,
  ours: Set<ts.Node>,
  name: string | undefined,
): string {
  const others = headDecoratorsOf(tree, node).filter((decorator) => !ours.has(decorator));
  if (others.length === 0 || !name) return "this";
  // With experimental decorators, TypeScript lowers `this` to undefined. If only parameters have them, esbuild
  // leaves the name uninitialised.
  const mayBeEsbuild = semantics.legacyDecorators === undefined && others.every((each) => tree.parent(each) !== node);
  return mayBeEsbuild ? `this ?? ${name}` : name;
}

/** Below ES2022, TypeScript emits invalid code for `export default class {}` with a private name in it. */
function nameDefaultExport({ edits, names, runtime }: FileContext, node: ts.ClassDeclaration): string {
  const name = names.fresh("Default");
  edits.giveName(node, name);
  edits.insert("after", node, `${runtime}.nameAsDefault(${name});`);
  return name;
}

/** Fields are attached to the prototype after the class, unless code of the user's could use the class before then. */
function placeSetUp({ tree, edits, owner, attached, self, outerName }: ClassContext): void {
  if (attached.length === 0) return;
  const { node, rules } = owner;
  const calls = (target: string): string => attached.map((field) => `${field}.attach(${target});`).join("\n");
  const ours = new Set<ts.Node>(rules.map((rule) => rule.use.decorator));
  const runsEarly = (member: ts.Node): boolean =>
    tree.hasKind(member, "ClassStaticBlockDeclaration") ||
    decoratorsOf(tree, member).some((decorator) => !ours.has(decorator)) ||
    (tree.is(member, "PropertyDeclaration") &&
      isStatic(tree, member) &&
      !!member.initializer &&
      !constantOf(tree, member.initializer));
  if (outerName && ![node, ...node.members].some(runsEarly)) {
    edits.insert("after", node, calls(outerName), rules[0].use.decorator);
  } else {
    edits.insert("first", node, `static {\n${calls(self)}\n}`, rules[0].use.decorator);
  }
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
