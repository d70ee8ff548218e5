import { createUnplugin, type UnpluginMessage, type UnpluginOptions } from "unplugin";
import { RUNTIME } from "../../detect/imports.js";
import { formatDiagnostic, type Diagnostic } from "../../diagnostics/diagnostic.js";
import type { HostOptions } from "../options.js";
import { SOURCE_FILE, weaveText } from "../text/weave-text.js";

// Vite names the script of a component like App.vue?vue&type=script&lang.ts, and others like worker.ts?worker_file.
function fileNameOf(id: string): string | undefined {
  return [id.replace(/\?.*/, ""), id].find((name) => SOURCE_FILE.test(name));
}

function asMessage({ fileName, line, column, code, message }: Diagnostic): UnpluginMessage {
  return { message: `TS${code}: ${message}`, id: fileName, loc: { file: fileName, line, column: column - 1 } };
}

export const plugin = createUnplugin((options: HostOptions | undefined, { framework }): UnpluginOptions => {
  const shared = { name: "range-weaver", enforce: "pre" } as const;
  if (framework === "webpack") {
    // unplugin's own loader drops the source map of the first loader to run, which is what ours is.
    const rule = {
      enforce: "pre" as const,
      test: SOURCE_FILE,
      loader: require.resolve("./webpack-loader.js"),
      options: options ?? {},
    };
    return { ...shared, webpack: (compiler) => void compiler.options.module.rules.push(rule) };
  }
  return {
    ...shared,
    transformInclude: (id) => fileNameOf(id) !== undefined,
    transform(text, id) {
      const woven = weaveText(text, fileNameOf(id)!, options?.verbose ?? false);
      if (!woven) return undefined;
      const errors = woven.diagnostics.filter(({ severity }) => severity === "error");
      for (const warning of woven.diagnostics) if (warning.severity === "warning") this.warn(asMessage(warning));
      if (framework === "esbuild") {
        for (const error of errors) this.error(asMessage(error));
        // unplugin passes messages on to esbuild only together with code.
        if (!woven.output) return woven.diagnostics.length > 0 ? text : undefined;
      } else if (errors.length > 0) {
        // The others stop at a file's first error, so the rest go into its text.
        const first = asMessage(errors[0]);
        this.error({ ...first, message: [first.message, ...errors.slice(1).map(formatDiagnostic)].join("\n") });
      }
      return woven.output;
    },
    // Its scan of the source cannot see the import that weaving adds, and finding it late reloads the page.
    vite: { config: () => ({ optimizeDeps: { include: [RUNTIME] } }) },
  };
});
