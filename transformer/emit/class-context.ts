// What the constructs of one class share, and how its code refers to the class itself.
import type ts from "typescript";
import { usesIn, type AnalysedClass } from "../analyse/model.js";
import { decoratorsOf, headDecoratorsOf, type ClassNode } from "../tree/syntax.js";
import type { ClassContext, FileContext } from "./context.js";
import { Names } from "./names.js";

export function classContext(file: FileContext, owner: AnalysedClass): ClassContext {
  const { tree } = file;
  const { node } = owner;
  const ours = new Set<ts.Node>(usesIn(owner).map((use) => use.decorator));
  const isOurs = (decorator: ts.Node): boolean => ours.has(decorator);
  // A nested class may use the private names of the classes around it, and those show up in its own text.
  const privateNames = tree.find(node, (each) => tree.is(each, "PrivateIdentifier")) as ts.PrivateIdentifier[];
  const isDecorated = decoratorsOf(tree, node).some((decorator) => !isOurs(decorator));
  const outerName = !tree.is(node, "ClassDeclaration")
    ? undefined
    : (node.name?.text ?? (isDecorated ? undefined : nameDefaultExport(file, node)));
  const hoisted: ClassContext["hoisted"] = [];
  return {
    ...file,
    owner,
    privateNames: new Names(privateNames),
    self: selfIn(file, node, isOurs, outerName),
    isDecorated,
    outerName,
    attached: [],
    leadingMembers: [],
    numberSlots: [],
    hoisted,
    isOurs,
    hoist: (statement, rule) => void hoisted.push({ code: [statement].flat(), anchor: rule.use.decorator }),
  };
}

/** `this`, where it can be trusted, as esbuild renames a class that mentions its own name. */
function selfIn(
  { tree, semantics }: FileContext,
  node: ClassNode,
  isOurs: ClassContext["isOurs"],
  name: string | undefined,
): string {
  const others = headDecoratorsOf(tree, node).filter((decorator) => !isOurs(decorator));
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
