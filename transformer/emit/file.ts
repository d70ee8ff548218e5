import type ts from "typescript";
import type { Analysis, RefusedClass } from "../analyse/file.js";
import { usesIn } from "../analyse/model.js";
import { importBehind, importedBy, PACKAGE, rootOf, RUNTIME } from "../detect/imports.js";
import type { Use } from "../detect/uses.js";
import { resolve } from "../tree/scope.js";
import { hasModifier } from "../tree/syntax.js";
import type { Tree } from "../tree/tree.js";
import { emitClass } from "./class.js";
import { Edits, literal } from "./code.js";
import type { FileContext, Semantics } from "./context.js";
import { Names } from "./names.js";
import { emitRelatedClass } from "./state-facts.js";
import { chooseStems } from "./stems.js";

export function emitFile(tree: Tree, analysis: Analysis, semantics: Semantics): Edits {
  const edits = new Edits();
  for (const refused of analysis.refused) emitRefusal(tree, edits, refused);
  if (analysis.classes.length === 0) return edits;

  const names = new Names(tree.all("Identifier"));
  const uses = analysis.classes.flatMap(usesIn);
  const runtime = names.fresh("rangeWeaver");
  const addToHeader = emitImport(tree, edits, runtime, uses);
  let probe: string | undefined;
  function definesFields(): string {
    if (semantics.definesFields !== undefined) return String(semantics.definesFields);
    if (probe) return probe;
    // Whichever compiler lowers the user's fields lowers this one in the same way.
    probe = names.fresh("definesFields");
    addToHeader(`const ${probe} = "probe" in new (class { probe; })();`);
    return probe;
  }
  const stems = chooseStems(tree, analysis.classes);
  const file: FileContext = { tree, edits, semantics, names, stems, runtime, definesFields, slots: new Map() };
  for (const owner of analysis.classes) emitClass(file, owner);
  for (const related of analysis.related) emitRelatedClass(file, related, uses[0].decorator);
  return edits;
}

/** Compilers write output even after an error, and may drop a misplaced decorator. That output must not run. */
function emitRefusal(tree: Tree, edits: Edits, { node, error }: RefusedClass): void {
  if (hasModifier(tree, node, "DeclareKeyword")) return;
  const message = `${PACKAGE}/transformer left this class unwoven. Fix build error TS${error.code} and build again: ${error.message}`;
  edits.insert("first", node, `static {\nthrow new globalThis.Error(${literal(message)});\n}`, error.node);
}

/**
 * A namespace import, as compilers rewrite the uses of a named one only if they have checked it.
 * Returns a way to add statements below it.
 */
function emitImport(tree: Tree, edits: Edits, runtime: string, uses: Use[]): (statement: string) => void {
  const root = rootOf(tree, uses[0].reference) as ts.Identifier;
  const source = importedBy(tree, resolve(tree, root))?.statement;
  const statement = tree.is(source, "ImportEqualsDeclaration")
    ? `import ${runtime} = require(${literal(RUNTIME)});`
    : `import * as ${runtime} from ${literal(RUNTIME)};`;
  const firstUse = tree.closest(root, (node) => tree.parent(node) === tree.file)!;

  // Under CommonJS an import runs where it stands.
  const isInTime = source !== undefined && source.pos < firstUse.pos;
  const add = (code: string): void => edits.insert(isInTime ? "after" : "before", isInTime ? source : firstUse, code);
  if (isInTime && isSpent(tree, source, uses)) edits.replace(source, statement);
  else add(statement);
  return add;
}

/** True for `import { Range } from "range-weaver"` once every mention of that name has been woven away. */
function isSpent(tree: Tree, statement: ts.Node, uses: Use[]): boolean {
  const clause = tree.is(statement, "ImportDeclaration") ? statement.importClause : undefined;
  const bindings = clause?.namedBindings;
  if (clause?.name || !tree.is(bindings, "NamedImports") || bindings.elements.length > 1) return false;
  if (importBehind(tree, uses[0].reference)?.module !== PACKAGE) return false;
  const [specifier] = bindings.elements;
  const woven = new Set(uses.map((use) => use.reference));
  return tree
    .all("Identifier")
    .every((each) => each.text !== specifier.name.text || woven.has(each) || tree.parent(each) === specifier);
}
