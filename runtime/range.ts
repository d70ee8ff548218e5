import type { RangeFunction } from "./range-types.js";

function unwoven(): never {
  throw new Error(
    "@Range reached run time without being woven, so it would guard nothing. " +
      'Add "plugins": [{ "transform": "range-weaver/transformer" }] to compilerOptions in tsconfig.json ' +
      'and build with "npx tspc". On TypeScript 7, build with "npx range-weaver build". ' +
      "In a bundler, add the plugin from range-weaver/vite, /rollup, /esbuild or /webpack, " +
      'and import Range straight from "range-weaver". ' +
      "The set-up for each toolchain is in node_modules/range-weaver/docs/toolchains.md. " +
      'If a plain tsc wrote this file, tspc may take it for up to date: delete the .tsbuildinfo file, or run "npx tspc -b --force". ' +
      "Otherwise the build printed an error for this class: fix it and build again.",
  );
}

/** Keeps a property, parameter or result within bounds. The build replaces it with an inline check. */
export const Range: RangeFunction = /* @__PURE__ */ Object.assign(() => unwoven(), {
  param: unwoven,
  returns: unwoven,
  nested: unwoven,
});
