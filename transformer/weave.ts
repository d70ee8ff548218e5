// The whole pipeline: detect, analyse, lint, emit. Hosts call this, and hand the edits to a builder.
import { analyseFile, type Analysis } from "./analyse/file.js";
import { hasUnknownMode, type Context } from "./analyse/model.js";
import { detect } from "./detect/uses.js";
import * as catalogue from "./diagnostics/catalogue.js";
import type { Problem } from "./diagnostics/catalogue.js";
import { displayName, locate, type Diagnostic } from "./diagnostics/diagnostic.js";
import { withoutIgnored } from "./diagnostics/ignore.js";
import type { Edits } from "./emit/code.js";
import type { Semantics } from "./emit/context.js";
import { emitFile } from "./emit/file.js";
import { lintClass, lintFile } from "./lint/index.js";
import type { Project } from "./project.js";
import type { Tree } from "./tree/tree.js";

export interface Weaving {
  edits: Edits;
  diagnostics: Diagnostic[];
  /** A line for each woven member, for the verbose option. */
  summary(): string[];
}

/** A diagnostic that still has its node, which a quick fix needs. */
export type LocatedProblem = Diagnostic & Problem;

/** Without the project's tests of names, the checker is asked about every name. */
type Knowledge = Pick<Project, "checker"> & Partial<Project>;

export function weave(tree: Tree, semantics: Semantics, project?: Project): Weaving {
  const analysis = analyse(tree, project);
  return {
    edits: emitFile(tree, analysis, semantics),
    diagnostics: diagnosticsOf(tree, analysis),
    summary: () =>
      analysis.classes.flatMap(({ rules }) =>
        rules.map((rule) => {
          const mode = hasUnknownMode(rule) ? "clamp, unless its range has a mode" : rule.options.mode;
          const { line } = tree.file.getLineAndCharacterOfPosition(tree.span(rule.use.decorator).start);
          return `range-weaver: ${displayName(tree.file.fileName)}:${line + 1} wove ${rule.path} (${mode})`;
        }),
      ),
  };
}

/** What `weave` would report, without the edits. */
export function diagnose(tree: Tree, project?: Knowledge): Diagnostic[] {
  return diagnosticsOf(tree, analyse(tree, project));
}

export function analyse(tree: Tree, project?: Knowledge): Analysis {
  const { checker, guards = () => true, isRiskyMixin = () => true } = project ?? {};
  const analysis = analyseFile(tree, checker, detect(tree, checker), (context, owner) =>
    lintClass(context, owner, guards),
  );
  const context: Context = { tree, checker, report: (problem) => void analysis.problems.push(problem) };
  lintFile(context, analysis, guards, isRiskyMixin);
  return analysis;
}

const ACROSS_FILES = [
  catalogue.redeclared,
  catalogue.overriddenSetter,
  catalogue.mayDropGuard,
  catalogue.mixinDropsGuard,
  catalogue.unlistedHiddenState,
  catalogue.overrideReadsHiddenState,
  catalogue.mappedWithoutRangeDto,
  catalogue.erasedDto,
];

/** Whether an edit to another file can bring this about, or cure it, without changing any type. */
export function dependsOnOtherFiles({ code }: Pick<Diagnostic, "code">): boolean {
  return ACROSS_FILES.some((problem) => problem.code === code);
}

/** The problems that no comment silences, in source order. */
export function locateProblems(tree: Tree, problems: Problem[]): LocatedProblem[] {
  const located = problems.map((problem) => ({ ...locate(tree, problem), node: problem.node }));
  return withoutIgnored(tree, located).sort((a, b) => a.start - b.start);
}

function diagnosticsOf(tree: Tree, { problems }: Analysis): Diagnostic[] {
  return locateProblems(tree, problems).map((problem) => locate(tree, problem));
}
