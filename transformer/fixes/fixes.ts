// The quick fixes that editors and linters offer, where there is just one way to do what a message says.
import type ts from "typescript";
import { PACKAGE } from "../detect/imports.js";
import { boundsCross, domRange, exclusiveClamp, mayDropGuard, redeclared } from "../diagnostics/catalogue.js";
import type { Problem } from "../diagnostics/catalogue.js";
import { IGNORE_COMMENT, isInLiteral } from "../diagnostics/ignore.js";
import type { Place } from "../tree/definitions.js";
import { nameOf } from "../tree/syntax.js";
import type { Tree } from "../tree/tree.js";
import type { Checker } from "../tree/type-info.js";
import { declareField } from "./declare-field.js";
import { indentAt, insert, lineStartAt, newlineOf, replace, textOf, type Fix } from "./text-edit.js";

const FIXES = new Map<number, (place: Place) => Fix | undefined>([
  [boundsCross.code, swapBounds],
  [exclusiveClamp.code, throwInstead],
  [redeclared.code, declareField],
  [mayDropGuard.code, declareField],
  [domRange.code, importRange],
]);

export function fixesFor(tree: Tree, checker: Checker | undefined, { code, severity, node }: Problem): Fix[] {
  const place = { tree, checker, node };
  return [FIXES.get(code)?.(place) ?? [], (severity === "warning" && ignore(place)) || []].flat();
}

function swapBounds({ tree, node: max }: Place): Fix | undefined {
  const holder = tree.parent(max);
  const min = tree.is(holder, "CallExpression")
    ? holder.arguments[holder.arguments.indexOf(max as ts.Expression) - 1]
    : holder && propertyBeside(tree, holder, "min")?.initializer;
  // In `@Range.param("size", Size)`, the bounds that cross are those of a defined range.
  const isName =
    tree.is(holder, "CallExpression") && min === holder.arguments[0] && nameOf(tree, holder.expression) === "param";
  if (!min || isName) return undefined;
  const edits = [replace(tree, min, textOf(tree, max)), replace(tree, max, textOf(tree, min))];
  return { name: "swapBounds", description: "Swap the bounds", edits: edits.sort((a, b) => a.start - b.start) };
}

function throwInstead({ tree, node }: Place): Fix | undefined {
  const fix = { name: "throwInstead", description: 'Use mode: "throw"' };
  const holder = tree.parent(node);
  // The node is the option, or else the defined range that has it.
  if (tree.is(holder, "CallExpression"))
    return holder.arguments.at(-1) === node ? { ...fix, edits: [insert(node.end, ', { mode: "throw" }')] } : undefined;
  const mode = propertyBeside(tree, node, "mode");
  const edit = mode ? replace(tree, mode.initializer, '"throw"') : insert(tree.span(node).start, 'mode: "throw", ');
  return { ...fix, edits: [edit] };
}

function propertyBeside(tree: Tree, property: ts.Node, name: string): ts.PropertyAssignment | undefined {
  const literal = tree.parent(property);
  const found = tree.is(literal, "ObjectLiteralExpression")
    ? literal.properties.findLast((each) => nameOf(tree, each) === name)
    : undefined;
  return tree.is(found, "PropertyAssignment") ? found : undefined;
}

export function importRange({ tree }: Pick<Place, "tree">): Fix {
  const fix = { name: "importRange", description: `Import Range from "${PACKAGE}"` };
  const imports = tree.all("ImportDeclaration").filter((each) => tree.parent(each) === tree.file);
  for (const each of imports) {
    const bindings = each.importClause?.namedBindings;
    const isOurs = (each.moduleSpecifier as ts.StringLiteral).text === PACKAGE;
    if (isOurs && tree.is(bindings, "NamedImports") && bindings.elements[0] && /^import\s*\{/.test(textOf(tree, each)))
      return { ...fix, edits: [insert(tree.span(bindings.elements[0]).start, "Range, ")] };
  }

  const statement = `import { Range } from "${PACKAGE}";${newlineOf(tree)}`;
  if (imports.length > 0) return { ...fix, edits: [insert(tree.span(imports[0]).start, statement)] };
  // These count only at the very top: a shebang, the compiler's comments, and directives such as "use client".
  const header = /^\ufeff?(?:\s*(?:#!.*|\/\/\/.*|\/\/\s*@.*|(["'])use [\w ]+\1;?)\r?\n)*/.exec(tree.file.text)![0];
  return { ...fix, edits: [insert(header.length, statement)] };
}

function ignore({ tree, node }: Place): Fix | undefined {
  const { start } = tree.span(node);
  const lineStart = lineStartAt(tree, start);
  if (isInLiteral(tree, lineStart - 1)) return undefined;
  const comment = indentAt(tree, start) + IGNORE_COMMENT + newlineOf(tree);
  return { name: "ignore", description: `Add ${IGNORE_COMMENT}`, edits: [insert(lineStart, comment)] };
}
