// The whole pipeline: detect, analyse, emit. Hosts call this, and hand the edits to a builder.
import { analyseFile } from "./analyse/file.js";
import { detect } from "./detect/uses.js";
import { overriddenSetter, redeclared } from "./diagnostics/catalogue.js";
import { displayName, locate, type Diagnostic } from "./diagnostics/diagnostic.js";
import type { Edits } from "./emit/code.js";
import type { Semantics } from "./emit/context.js";
import { emitFile } from "./emit/file.js";
import type { Project } from "./project.js";
import type { Tree } from "./tree/tree.js";

export interface Weaving {
  edits: Edits;
  diagnostics: Diagnostic[];
  /** A line for each woven member, for the verbose option. */
  summary(): string[];
}

export function weave(tree: Tree, semantics: Semantics, project?: Project): Weaving {
  const checker = project?.checker;
  const analysis = analyseFile(tree, checker, detect(tree, checker), project?.guards ?? (() => true));
  return {
    edits: emitFile(tree, analysis, semantics),
    diagnostics: analysis.problems.map((problem) => locate(tree, problem)).sort((a, b) => a.start - b.start),
    summary: () =>
      analysis.classes.flatMap(({ rules }) =>
        rules.map(({ use, path, options }) => {
          const { line } = tree.file.getLineAndCharacterOfPosition(tree.span(use.decorator).start);
          return `range-weaver: ${displayName(tree.file.fileName)}:${line + 1} wove ${path} (${options.mode})`;
        }),
      ),
  };
}

/** Whether an edit to another file can bring this about, or cure it, without changing any type. */
export function dependsOnOtherFiles({ code }: Pick<Diagnostic, "code">): boolean {
  return code === redeclared.code || code === overriddenSetter.code;
}

export function crossFileErrors(tree: Tree, { checker, guards }: Project): Diagnostic[] {
  const { problems } = analyseFile(tree, checker, detect(tree, checker), guards);
  return problems.filter(dependsOnOtherFiles).map((problem) => locate(tree, problem));
}
