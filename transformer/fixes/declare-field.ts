// override level = 7;   becomes
//
//   declare level: number;
//   constructor() { super(); this.level = 7; }
import type ts from "typescript";
import { keyOf } from "../analyse/constants.js";
import { kindOfInitialiser } from "../analyse/held-value.js";
import { lineageOf } from "../analyse/lineage.js";
import type { Place } from "../tree/definitions.js";
import * as syntax from "../tree/syntax.js";
import type { Tree } from "../tree/tree.js";
import { indentAt, insert, newlineOf, replace, textOf, type Fix, type TextEdit } from "./text-edit.js";

/** `name` is that of the redeclared member. */
export function declareField(name: Place): Fix | undefined {
  const { tree } = name;
  const field = tree.parent(name.node);
  if (!tree.is(field, "PropertyDeclaration") || syntax.hasModifier(tree, field, "AccessorKeyword", "Decorator"))
    return undefined;
  const owner = tree.parent(field) as syntax.ClassNode;
  const type = typeOf(tree, owner, field);
  const assignment = field.initializer ? assignmentOf({ ...name, node: owner }, field) : [];
  if (!type || !assignment) return undefined;

  const modifiers = syntax.modifiersOf(field).filter((each) => !tree.hasKind(each, "OverrideKeyword"));
  const words = ["declare", ...[...modifiers, field.name].map((each) => textOf(tree, each))];
  const isOptional = /^\s*\?/.test(tree.file.text.slice(field.name.end, field.end));
  const declaration = replace(tree, field, `${words.join(" ")}${isOptional ? "?" : ""}: ${type};`);
  return {
    name: "declareField",
    description: `Make ${quotedKey(tree, field)} a declare field${field.initializer ? " and assign its value" : ""}`,
    edits: [declaration, ...assignment].sort((a, b) => a.start - b.start),
  };
}

function typeOf(tree: Tree, owner: syntax.ClassNode, field: ts.PropertyDeclaration): string | undefined {
  if (field.type) return textOf(tree, field.type);
  const base = baseName(tree, owner);
  const inherited = base && `${syntax.isStatic(tree, field) ? `(typeof ${base})` : base}[${quotedKey(tree, field)}]`;
  return (field.initializer && kindOfInitialiser(tree, field.initializer)) ?? inherited;
}

function quotedKey(tree: Tree, field: ts.Node): string {
  return JSON.stringify(keyOf(tree, field));
}

/** The base class as a type can mention it. */
function baseName(tree: Tree, owner: syntax.ClassNode): string | undefined {
  const base = syntax.baseOf(tree, owner)!;
  return tree.is(base.expression, "Identifier", "PropertyAccessExpression") ? textOf(tree, base) : undefined;
}

function assignmentOf(derived: Place, field: ts.PropertyDeclaration): TextEdit[] | undefined {
  const { tree } = derived;
  const owner = derived.node as syntax.ClassNode;
  const access = tree.is(field.name, "Identifier") ? `.${field.name.text}` : `[${quotedKey(tree, field)}]`;
  const statement = `this${access} = ${textOf(tree, field.initializer!)};`;
  const lineLike = (node: ts.Node): string => newlineOf(tree) + indentAt(tree, tree.span(node).start);
  const line = lineLike(field);
  const deeper = line + (line.endsWith("\t") ? "\t" : "  ");
  if (syntax.isStatic(tree, field)) return [insert(field.end, `${line}static {${deeper}${statement}${line}}`)];

  const constructor = syntax.constructorOf(tree, owner);
  if (constructor) {
    const call = syntax.superCallOf(tree, constructor);
    return call && [insert(call.end, `${textOf(tree, call).endsWith(";") ? "" : ";"}${lineLike(call)}${statement}`)];
  }
  const head = inheritedConstructor(derived);
  return head && [insert(field.end, `${line}${head[0]} {${deeper}${head[1]}${deeper}${statement}${line}}`)];
}

/** The head and the `super` call of a constructor that takes what the inherited one takes. */
function inheritedConstructor(derived: Place): [head: string, call: string] | undefined {
  for (const { tree, node } of lineageOf(derived)) {
    if (!syntax.isClass(tree, node)) break;
    const own = node.members.find((member): member is ts.ConstructorDeclaration => tree.is(member, "Constructor"));
    const base = syntax.baseOf(tree, node);
    if (own ? own.parameters.length === 0 : !base) return ["constructor()", "super();"];
    if (own && syntax.hasModifier(tree, own, "ProtectedKeyword")) return undefined;
    if (own) break;
  }
  const name = baseName(derived.tree, derived.node as syntax.ClassNode);
  if (!name) return undefined;
  return [`constructor(...parameters: ConstructorParameters<typeof ${name}>)`, "super(...parameters);"];
}
