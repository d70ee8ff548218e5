// Decides what a decorator guards, or says why it cannot guard the thing that it stands on.
import type ts from "typescript";
import type { Use } from "../detect/uses.js";
import * as problems from "../diagnostics/catalogue.js";
import * as syntax from "../tree/syntax.js";
import { cached, type Tree } from "../tree/tree.js";
import { usageOf } from "./arguments.js";
import type { Context, Site } from "./model.js";

/** `ours` holds every Range decorator in the file. */
export function findSite(context: Context, use: Use, ours: ReadonlySet<ts.Node>): Site | undefined {
  if (isPlainCode(context.tree, use.target)) {
    const fix =
      "Check the value with a call: const Percent = defineRange(0, 100), then Percent.assert(x) or Percent.clamp(x)";
    return void context.report(refuse(use, "a plain function or a variable", fix));
  }
  const found =
    use.form === "Range.param"
      ? namedParameter(context.tree, use)
      : use.form === "Range.returns"
        ? result(context.tree, use)
        : decorated(context.tree, use, ours);
  if ("code" in found) return void context.report(found);
  const member = "method" in found ? found.method : found.node;
  const refusal = refuseMember(context.tree, use, member);
  return refusal ? void context.report(refusal) : found;
}

/** A function, one of its parameters, or a variable. The parser takes `(@Range(0, 1) x) => x` for a missing declaration. */
function isPlainCode(tree: Tree, target: ts.Node): boolean {
  const node = tree.is(target, "Parameter") ? tree.parent(target) : target;
  return tree.hasKind(
    node,
    "FunctionDeclaration",
    "FunctionExpression",
    "ArrowFunction",
    "VariableStatement",
    "MissingDeclaration",
  );
}

function refuse(use: Use, what: string, fix: string): problems.Problem {
  return problems.wrongTarget((use.target as ts.NamedDeclaration).name ?? use.decorator, `@${use.form}`, what, fix);
}

function refuseMember(tree: Tree, use: Use, member: ts.Node): problems.Problem | undefined {
  const owner = tree.parent(member);
  if (!syntax.isClass(tree, owner)) return refuse(use, "anything outside a class", "Move it to a class member");
  if (!tree.is(member, "Constructor") && syntax.nameOf(tree, member) === undefined) {
    return refuse(use, "a member with a computed name", "Give the member a plain or quoted name");
  }
  if (syntax.hasModifier(tree, member, "DeclareKeyword") || syntax.hasModifier(tree, owner, "DeclareKeyword")) {
    return refuse(use, "a declare field, which emits no code", "Remove declare");
  }
  if (syntax.hasModifier(tree, member, "AbstractKeyword") || (syntax.isMethodLike(tree, member) && !member.body)) {
    return refuse(use, "an abstract member or an overload signature", "Put it on the implementation");
  }
  return undefined;
}

function base(tree: Tree, member: ts.Node): Pick<Site, "member" | "isStatic"> {
  return { member: syntax.nameOf(tree, member) ?? "constructor", isStatic: syntax.isStatic(tree, member) };
}

function decorated(tree: Tree, use: Use, ours: ReadonlySet<ts.Node>): Site | problems.Problem {
  const { target } = use;
  if (tree.is(target, "PropertyDeclaration")) {
    const form = syntax.hasModifier(tree, target, "AccessorKeyword") ? "accessor" : "field";
    const otherDecorators = syntax.decoratorsOf(tree, target).filter((decorator) => !ours.has(decorator));
    return {
      form,
      ...base(tree, target),
      node: target,
      type: target.type,
      initialiser: target.initializer,
      otherDecorators,
    };
  }
  if (tree.is(target, "GetAccessor", "SetAccessor")) return setter(tree, use, target);
  if (tree.is(target, "Parameter")) {
    const method = tree.parent(target);
    if (!syntax.isMethodLike(tree, method))
      return refuse(use, "a parameter of a signature", "Put it on the implementation");
    if (!tree.is(target.name, "Identifier") || target.name.text === "this") {
      return refuse(use, "a parameter without a name of its own", 'Put @Range.param("name", min, max) on the method');
    }
    return parameter(tree, method, target);
  }
  if (syntax.isClass(tree, target))
    return refuse(use, "a class", "Use @Range.param for a parameter of its constructor");
  return refuse(use, "a method", "Use @Range.param for a parameter, or @Range.returns for the result");
}

const accessorsOf = cached((owner: ts.Node, tree: Tree): Map<string, ts.AccessorDeclaration> => {
  const accessors = syntax.isClass(tree, owner)
    ? owner.members.filter((each) => tree.is(each, "GetAccessor", "SetAccessor"))
    : [];
  return new Map(accessors.map((each) => [accessorKey(tree, each, each.kind), each]));
});

function accessorKey(tree: Tree, member: ts.Node, kind: number): string {
  return `${kind} ${syntax.isStatic(tree, member)} ${syntax.nameOf(tree, member)}`;
}

function setter(tree: Tree, use: Use, target: ts.AccessorDeclaration): Site | problems.Problem {
  const accessors = accessorsOf(tree.parent(target)!, tree);
  const getter = accessors.get(accessorKey(tree, target, tree.kinds.GetAccessor));
  const node = tree.is(target, "SetAccessor")
    ? target
    : accessors.get(accessorKey(tree, target, tree.kinds.SetAccessor));
  if (!tree.is(node, "SetAccessor"))
    return refuse(use, "a getter that has no setter", "Use @Range.returns to check its result");
  const value = node.parameters.at(-1);
  if (!tree.is(value?.name, "Identifier"))
    return refuse(use, "a setter that destructures its value", "Give the value a name");
  return {
    form: "setter",
    ...base(tree, node),
    node,
    variable: value.name.text,
    type: value.type ?? getter?.type,
    initialiser: undefined,
  };
}

function parameter(tree: Tree, method: syntax.MethodLike, node: ts.ParameterDeclaration | ts.BindingElement): Site {
  const variable = syntax.nameOf(tree, node)!;
  const type = tree.is(node, "Parameter") ? node.type : undefined;
  const site = { ...base(tree, method), node, method, variable, type, initialiser: node.initializer };
  return syntax.isParameterProperty(tree, node)
    ? { ...site, form: "parameterProperty", member: variable }
    : { ...site, form: "parameter" };
}

function namedParameter(tree: Tree, use: Use): Site | problems.Problem {
  const { target } = use;
  const onClass = syntax.isClass(tree, target);
  if (!onClass && !syntax.isMethodLike(tree, target)) {
    return refuse(use, "this declaration", "Put it on a method, or on the class for its constructor");
  }
  const name = use.arguments?.[0] && syntax.unwrap(tree, use.arguments[0]);
  if (!tree.is(name, "StringLiteral", "NoSubstitutionTemplateLiteral"))
    return problems.badArguments(name ?? use.decorator, usageOf(use));

  const method = onClass ? syntax.constructorOf(tree, target) : target;
  const bindings = (method?.parameters ?? []).flatMap((each) => bindingsOf(tree, each));
  const found = bindings.find((binding) => syntax.nameOf(tree, binding) === name.text);
  if (method && found) return parameter(tree, method, found);
  return problems.noSuchParameter(
    name,
    name.text,
    bindings.map((binding) => syntax.nameOf(tree, binding)!),
  );
}

/** The parameter itself, or the names that it destructures into. */
function bindingsOf(
  tree: Tree,
  node: ts.ParameterDeclaration | ts.BindingElement,
): (ts.ParameterDeclaration | ts.BindingElement)[] {
  if (tree.is(node.name, "Identifier")) return node.name.text === "this" ? [] : [node];
  const elements: readonly ts.Node[] = node.name?.elements ?? [];
  return elements.flatMap((element) => (tree.is(element, "BindingElement") ? bindingsOf(tree, element) : []));
}

function result(tree: Tree, use: Use): Site | problems.Problem {
  const node = use.target;
  if (!tree.is(node, "MethodDeclaration", "GetAccessor"))
    return refuse(use, "this declaration", "Put it on a method or a getter");
  if (node.asteriskToken) return problems.returnsOnGenerator(node.name);
  const isAsync = syntax.hasModifier(tree, node, "AsyncKeyword");
  return { form: "result", ...base(tree, node), node, isAsync, type: node.type, initialiser: undefined };
}
