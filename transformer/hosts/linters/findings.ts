// What the build would say about the file that a linter is looking at.
import type ts from "typescript";
import { importsRange } from "../../detect/prefilter.js";
import { noteReExports } from "../../detect/uses.js";
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { fixesFor } from "../../fixes/fixes.js";
import type { Fix } from "../../fixes/text-edit.js";
import type { Tree } from "../../tree/tree.js";
import type { Checker } from "../../tree/type-info.js";
import { analyse, locateProblems } from "../../weave.js";
import { liveProgramOf } from "../compilers/live-program.js";
import { loadCompiler } from "../compilers/load.js";
import { findReExports } from "../text/re-exports.js";
import { scriptsOf } from "../text/weave-component.js";
import { parseText } from "../text/weave-text.js";
import { COMPONENT_FILE } from "../text/weaver.js";

export interface LintFinding extends Diagnostic {
  fixes: Fix[];
}

/** `program` is there where typescript-eslint is set up for type information. */
export function lint(text: string, fileName: string, program: ts.Program | undefined): LintFinding[] {
  const file = program?.getSourceFile(fileName);
  if (file?.text === text) {
    const compiler = loadCompiler(program!.getCurrentDirectory());
    // Another copy of the compiler may number its kinds differently.
    if (compiler.generation === "classic" && compiler.ts.isSourceFile(file)) {
      const { treeOf, checker } = liveProgramOf(program!, compiler.ts);
      return findingsWithFixes(treeOf(file), checker);
    }
  }
  const reExports = findReExports(text, fileName).names;
  if (!importsRange(text) && reExports.length === 0) return [];
  const isComponent = COMPONENT_FILE.test(fileName);
  // ESLint hands over a whole component, and oxlint one script of it.
  const script =
    isComponent && /<script\b/.test(text) ? scriptsOf(text) : { text, extension: isComponent ? ".ts" : "" };
  return parseText(fileName + script.extension, script.text, (tree) => {
    noteReExports(tree, reExports);
    return findingsWithFixes(tree, undefined);
  });
}

function findingsWithFixes(tree: Tree, checker: Checker | undefined): LintFinding[] {
  const findings = locateProblems(tree, analyse(tree, checker && { checker }).problems);
  return findings.map((finding) => ({ ...finding, fixes: fixesFor(tree, checker, finding) }));
}
