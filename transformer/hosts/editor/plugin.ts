// The language-service plugin. It only ever adds to the service's own answers.
import type ts from "typescript";
import * as catalogue from "../../diagnostics/catalogue.js";
import { fixesFor, importRange } from "../../fixes/fixes.js";
import type { Fix } from "../../fixes/text-edit.js";
import { liveProgramOf, type LiveProgram } from "../compilers/live-program.js";
import { requireSupported } from "../compilers/load.js";
import type { HostOptions } from "../options.js";
import { constantOutOfRange } from "./constants.js";
import { describeRulesAt } from "./hover.js";
import { findingsIn } from "./problems.js";

const SOURCE = "range-weaver";
const CODES = [...Object.values(catalogue), constantOutOfRange].map(({ code }) => code);
// "Cannot find name", with and without a suggestion: what a forgotten import causes where there is no DOM.
const UNKNOWN_NAME = [2304, 2552];

/** One module serves two callers: tsserver hands it `{ typescript }`, and ts-patch a program. */
export function orEditorPlugin<Plugin extends (...parameters: never[]) => unknown>(other: Plugin): Plugin {
  const either = (...parameters: never[]): unknown => {
    const compiler = (parameters[0] as { typescript?: typeof ts } | undefined)?.typescript;
    return compiler ? editorPlugin(compiler) : other(...parameters);
  };
  return either as Plugin;
}

function editorPlugin(compiler: typeof ts): ts.server.PluginModule {
  // tsserver logs what is thrown here, and goes on without the plugin.
  requireSupported(compiler.version);
  announceFixes(compiler);
  return { create: (info) => extend(compiler, info) };
}

/** VS Code asks for fixes only under the codes that the server lists for no project in particular. */
function announceFixes(compiler: typeof ts): void {
  const { codefix } = compiler as { codefix?: { registerCodeFix?(registration: object): void } };
  if (compiler.getSupportedCodeFixes().includes(String(CODES[0]))) return;
  codefix?.registerCodeFix?.({ errorCodes: CODES, getCodeActions: () => undefined });
}

function extend(compiler: typeof ts, info: ts.server.PluginCreateInfo): ts.LanguageService {
  const service = info.languageService;

  /** Whatever goes wrong in `compute`, the service's own answer still reaches the editor. */
  function additions<Item>(fileName: string, compute: (live: LiveProgram, file: ts.SourceFile) => Item[]): Item[] {
    try {
      const program = service.getProgram();
      const file = program?.getSourceFile(fileName);
      return file ? compute(liveProgramOf(program!, compiler), file) : [];
    } catch (error) {
      info.project.projectService.logger.info(`${SOURCE} failed on ${fileName}: ${(error as Error)?.stack ?? error}`);
      return [];
    }
  }

  return {
    ...service,

    getSemanticDiagnostics: (fileName) => [
      ...service.getSemanticDiagnostics(fileName),
      ...additions(fileName, (live, file) => diagnosticsIn(live, file, info.config)),
    ],

    getQuickInfoAtPosition(fileName, ...rest) {
      const own = service.getQuickInfoAtPosition(fileName, ...rest);
      const rules = own ? additions(fileName, (live, file) => describeRulesAt(live, file, own.textSpan.start)) : [];
      if (rules.length === 0) return own;
      const documentation = own!.documentation ?? [];
      const text = [...(documentation.length > 0 ? [""] : []), ...rules].join("\n\n");
      return { ...own!, documentation: [...documentation, { kind: "text", text }] };
    },

    getCodeFixesAtPosition(fileName, start, end, codes, ...rest) {
      const own = service.getCodeFixesAtPosition(fileName, start, end, codes, ...rest);
      const isImportOffered = own.some(({ description }) => description.includes(`"${SOURCE}"`));
      const ours = additions(fileName, (live, file) => [
        ...fixesAt(live, file, start, end, codes),
        ...(!isImportOffered && isUnknownRange(file, start, end, codes)
          ? [importRange({ tree: live.treeOf(file) })]
          : []),
      ]);
      return [...ours.map((fix) => asAction(fileName, fix)), ...own];
    },

    getSupportedCodeFixes: (fileName) => [
      ...new Set([...service.getSupportedCodeFixes(fileName), ...CODES.map(String)]),
    ],
  };
}

function diagnosticsIn(live: LiveProgram, file: ts.SourceFile, options: HostOptions | undefined): ts.Diagnostic[] {
  const { Error, Warning } = live.compiler.DiagnosticCategory;
  return findingsIn(live)(file).map(({ code, severity, start, length, message }) => {
    const failsBuild = severity === "error" || (options?.warningsAsErrors && code !== constantOutOfRange.code);
    return { file, start, length, code, category: failsBuild ? Error : Warning, messageText: message, source: SOURCE };
  });
}

function fixesAt(live: LiveProgram, file: ts.SourceFile, start: number, end: number, codes: readonly number[]): Fix[] {
  return findingsIn(live)(file)
    .filter((each) => codes.includes(each.code) && each.start <= end && start <= each.start + each.length)
    .flatMap((each) => fixesFor(live.treeOf(file), live.checker, each));
}

function isUnknownRange({ text }: ts.SourceFile, start: number, end: number, codes: readonly number[]): boolean {
  return codes.some((code) => UNKNOWN_NAME.includes(code)) && text.slice(start - 1, end) === "@Range";
}

function asAction(fileName: string, { name, description, edits }: Fix): ts.CodeFixAction {
  const textChanges = edits.map(({ start, end, text }) => ({ span: { start, length: end - start }, newText: text }));
  return { fixName: `${SOURCE}/${name}`, description, changes: [{ fileName, textChanges }] };
}
