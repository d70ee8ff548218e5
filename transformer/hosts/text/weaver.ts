// What bundlers and runners share: they hand over one file at a time, and may hand over the same one again.
import type { WovenText } from "../../builders/text.js";
import { importsRange } from "../../detect/prefilter.js";
import { formatDiagnostic, type Diagnostic } from "../../diagnostics/diagnostic.js";
import { underOptions, type HostOptions } from "../options.js";
import { findReExports, type ReExports } from "./re-exports.js";
import { inlineMapComment } from "./source-maps.js";
import type { TextOptions, WovenModule } from "./weave-text.js";

/** TypeScript anywhere, and the user's own JavaScript. */
export const SOURCE_FILE = /\.[cm]?tsx?$|^(?!.*[\\/]node_modules[\\/]).*\.[cm]?jsx?$/;
export const COMPONENT_FILE = /\.(?:vue|svelte)$/;

export interface WeaverResult {
  output: WovenText | undefined;
  errors: Diagnostic[];
  /** Empty if this state of the file has been seen before. */
  warnings: Diagnostic[];
}

export interface FileOptions {
  /** An extension, for a file whose own does not say how to parse it. */
  syntax?: string;
  /** From a bundler, which also follows its own aliases. */
  reExports?: ReExports;
}

export class Weaver {
  /** Set by a host that runs tests. Elsewhere the hints would end up in what is shipped. */
  hidesFromCoverage = false;
  private readonly seen = new Map<string, string>();

  constructor(private readonly options: HostOptions = {}) {}

  /** Makes the next sight of each file report its warnings again. */
  startBuild(): void {
    this.seen.clear();
  }

  weave(text: string, fileName: string, file: FileOptions = {}): WeaverResult {
    const { names } = file.reExports ?? findReExports(text, fileName);
    // Hints need lines of their own, and whatever measures coverage follows source maps.
    const layout = { keepLines: !this.hidesFromCoverage, hideFromCoverage: this.hidesFromCoverage };
    const usesRange = importsRange(text) || names.length > 0;
    const woven = usesRange ? weaveFile(text, fileName, file.syntax, { ...layout, reExports: names }) : undefined;
    const isNew = this.seen.get(fileName) !== text;
    if (woven) this.seen.set(fileName, text);
    else this.seen.delete(fileName);
    if (isNew && this.options.verbose) for (const line of woven?.summary ?? []) console.log("%s", line);
    const diagnostics = underOptions(woven?.diagnostics ?? [], this.options);
    return {
      output: woven?.output,
      errors: diagnostics.filter(({ severity }) => severity === "error"),
      warnings: isNew ? diagnostics.filter(({ severity }) => severity === "warning") : [],
    };
  }

  /** For hosts that have no channel for diagnostics: prints warnings and throws errors. */
  weaveAndReport(text: string, fileName: string): WovenText | undefined {
    const { output, errors, warnings } = this.weave(text, fileName);
    for (const warning of warnings) console.warn("%s", formatDiagnostic(warning));
    if (errors.length > 0) throw buildError(errors);
    return output;
  }

  /** The same for hosts that have no channel for maps either. Gives nothing for a file that stays as it is. */
  weaveOrThrow(text: string, fileName: string): string | undefined {
    const output = this.weaveAndReport(text, fileName);
    return output && withInlineMap(output);
  }
}

/** Without a stack of ours, hosts print the message alone. */
export function buildError(diagnostics: Diagnostic[]): Error {
  const message = diagnostics.map(formatDiagnostic).join("\n");
  return Object.assign(new Error(message), { stack: "" });
}

export function withInlineMap({ code, map }: WovenText): string {
  return `${code}\n${inlineMapComment(map)}`;
}

/* eslint-disable @typescript-eslint/no-require-imports -- a run that meets no @Range does not load the pipeline */
function weaveFile(
  text: string,
  fileName: string,
  syntax: string | undefined,
  options: TextOptions,
): WovenModule | undefined {
  const { weaveComponent }: typeof import("./weave-component.js") = require("./weave-component.js");
  const { weaveText, weaveTextAs }: typeof import("./weave-text.js") = require("./weave-text.js");
  if (syntax) return weaveTextAs(syntax, text, fileName, options);
  return (COMPONENT_FILE.test(fileName) ? weaveComponent : weaveText)(text, fileName, options);
}
