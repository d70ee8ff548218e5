// For Rollup and Rolldown, and the part of Vite that is theirs.
import type { WovenText } from "../../builders/text.js";
import { formatDiagnostic, type Diagnostic } from "../../diagnostics/diagnostic.js";
import { findReExportsWith } from "../text/re-exports.js";
import { SOURCE_FILE, type Weaver } from "../text/weaver.js";

interface Message {
  message: string;
  id: string;
  loc: { file: string; line: number; column: number };
}

export interface TransformContext {
  resolve(specifier: string, importer: string): Promise<{ id: string } | null>;
  addWatchFile(fileName: string): void;
  warn(message: Message): void;
  error(message: Message): never;
}

export function rollupPlugin(weaver: Weaver): { name: string } & Record<string, unknown> {
  return {
    name: "range-weaver",
    // For those who give this plugin to Vite.
    enforce: "pre",
    buildStart: () => weaver.startBuild(),
    transform(this: TransformContext, text: string, id: string) {
      const fileName = sourceFileOf(id);
      return fileName === undefined ? undefined : transform(this, weaver, text, fileName);
    },
  };
}

// The script of a component is named like App.vue?vue&type=script&lang.ts, and a worker like worker.ts?worker_file.
export function sourceFileOf(id: string): string | undefined {
  return [id.replace(/\?.*/, ""), id].find((name) => SOURCE_FILE.test(name));
}

export async function transform(
  context: TransformContext,
  weaver: Weaver,
  text: string,
  fileName: string,
): Promise<WovenText | undefined> {
  const reExports = await findReExportsWith(async (...args) => (await context.resolve(...args))?.id, text, fileName);
  for (const file of reExports.files) context.addWatchFile(file);
  const { output, errors, warnings } = weaver.weave(text, fileName, { reExports });
  for (const warning of warnings) context.warn(asMessage(warning));
  if (errors.length === 0) return output;
  // The build stops at a file's first error, so the rest go into its text.
  const first = asMessage(errors[0]);
  return context.error({ ...first, message: [first.message, ...errors.slice(1).map(formatDiagnostic)].join("\n") });
}

function asMessage({ fileName, line, column, code, message }: Diagnostic): Message {
  return { message: `TS${code}: ${message}`, id: fileName, loc: { file: fileName, line, column: column - 1 } };
}
