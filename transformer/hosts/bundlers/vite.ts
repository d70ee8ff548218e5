import { RUNTIME } from "../../detect/imports.js";
import { COMPONENT_FILE, type Weaver } from "../text/weaver.js";
import { sourceFileOf, transform, type TransformContext } from "./rollup.js";

export function vitePlugin(weaver: Weaver): { name: string } & Record<string, unknown> {
  const weaving = {
    name: "range-weaver",
    enforce: "pre",
    transform: {
      // Svelte's plugin is among the early ones too.
      order: "pre",
      handler(this: TransformContext, text: string, id: string) {
        // With a query, a component's id stands for one of its parts, taken from the text that we wove.
        const fileName = COMPONENT_FILE.test(id) ? id : sourceFileOf(id);
        return fileName === undefined ? undefined : transform(this, weaver, text, fileName);
      },
    },
  };
  return {
    ...weaving,
    configResolved({ plugins }: { plugins: { name: string }[] }) {
      // Vitest, and vite-plugin-istanbul for tests in a browser.
      weaver.hidesFromCoverage = plugins.some(({ name }) => /^vitest\b|istanbul/.test(name));
    },
    config() {
      weaver.startBuild();
      return {
        // Its scan of the source cannot see the import that weaving adds, and finding it late reloads the page.
        optimizeDeps: { include: [RUNTIME] },
        // A build bundles each worker apart, with only these plugins.
        worker: { plugins: () => [{ ...weaving }] },
      };
    },
  };
}
