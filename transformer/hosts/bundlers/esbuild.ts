// For esbuild, and for Bun.build, whose plugins are modelled on its.
import fs from "node:fs/promises";
import path from "node:path";
import { formatDiagnostic, type Diagnostic } from "../../diagnostics/diagnostic.js";
import { findReExportsWith } from "../text/re-exports.js";
import { buildError, SOURCE_FILE, withInlineMap, type Weaver } from "../text/weaver.js";

interface Build {
  initialOptions: { loader?: Record<string, string> };
  /** Only Bun has this. */
  config?: object;
  resolve(
    specifier: string,
    options: { importer: string; resolveDir: string; kind: string },
  ): Promise<{ path: string }>;
  onStart(callback: () => void): void;
  onEnd?(callback: () => void): void;
  onLoad(options: { filter: RegExp; namespace: string }, callback: (file: LoadedFile) => Promise<unknown>): void;
}

interface LoadedFile {
  path: string;
  with?: { type?: string };
}

const SCRIPT = /^[jt]sx?$/;

export function esbuildPlugin(weaver: Weaver): { name: string; setup(build: Build): void } {
  let running = 0;
  return {
    name: "range-weaver",
    setup(build) {
      // tsup builds its formats side by side, which to its user is one build.
      build.onStart(() => void (running++ === 0 && weaver.startBuild()));
      build.onEnd?.(() => void running--);
      const chosen = build.initialOptions.loader ?? {};
      const resolve = async (specifier: string, importer: string): Promise<string> =>
        (await build.resolve(specifier, { importer, resolveDir: path.dirname(importer), kind: "import-statement" }))
          .path;
      build.onLoad({ filter: filterFor(chosen), namespace: "file" }, async (file) => {
        const loader = loaderOf(file.path, chosen);
        // Asking by the loader's name passes over the JavaScript of packages.
        if (!SCRIPT.test(loader) || !SOURCE_FILE.test(`${file.path}.${loader}`) || file.with?.type) return undefined;
        const text = await fs.readFile(file.path, "utf8");
        const syntax = loader === loaderOf(file.path) ? undefined : `.${loader}`;
        const reExports = await findReExportsWith(resolve, text, file.path);
        const { output, errors, warnings } = weaver.weave(text, file.path, { syntax, reExports });
        const contents = output ? withInlineMap(output) : undefined;
        if (!build.config)
          return { contents, loader, errors: errors.map(asMessage), warnings: warnings.map(asMessage) };
        // Bun takes no messages from a plugin.
        for (const warning of warnings) console.warn("%s", formatDiagnostic(warning));
        if (errors.length > 0) throw buildError(errors);
        return contents && { contents, loader };
      });
    },
  };
}

function filterFor(chosen: Record<string, string>): RegExp {
  const added = Object.keys(chosen).filter((extension) => extension && SCRIPT.test(chosen[extension]));
  return new RegExp(`(${["\\.[cm]?[jt]sx?", ...added.map((each) => each.replace(/\W/g, "\\$&"))].join("|")})$`);
}

/** As in esbuild, the longest extension that the `loader` option names decides. */
export function loaderOf(fileName: string, chosen: Record<string, string> = {}): string {
  const [extension] = Object.keys(chosen)
    .filter((each) => each && fileName.endsWith(each) && chosen[each] !== "default")
    .sort((a, b) => b.length - a.length);
  return extension ? chosen[extension] : path.extname(fileName).replace(/^\.[cm]?/, "");
}

function asMessage({ fileName, line, column, code, message }: Diagnostic): object {
  return { text: `TS${code}: ${message}`, location: { file: fileName, line, column: column - 1 } };
}
