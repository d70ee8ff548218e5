import { RUNTIME } from "../../detect/imports.js";
import { COMPONENT_FILE, Weaver } from "../text/weaver.js";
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
        optimizeDeps: {
          // Its scan of the source cannot see the import that weaving adds, and finding it late reloads the page.
          include: [RUNTIME],
          rolldownOptions: { plugins: [dependencyPlugin()] },
        },
        // A build bundles each worker apart, with only these plugins.
        worker: { plugins: () => [{ ...weaving }] },
      };
    },
  };
}

/**
 * The dev server bundles packages ahead of time, without the project's plugins. It also runs this one over the project's
 * own files as it looks for their imports, so it reports nothing: a class with an error throws it when it is defined.
 */
function dependencyPlugin(): object {
  const weaver = new Weaver();
  return {
    name: "range-weaver:dependencies",
    transform(text: string, id: string) {
      const fileName = sourceFileOf(id);
      return fileName === undefined ? undefined : weaver.weave(text, fileName).output;
    },
  };
}
