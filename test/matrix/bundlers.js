// Scripts that bundle src/main.ts into out/main.js, as a user would set each bundler up.
const IS_PACKAGE = "(id) => !/^[./]/.test(id)";

const webpack = (loader, options) => `import webpack from "webpack"; import rangeWeaver from "range-weaver/webpack";
  webpack({
    mode: "none", target: "node", devtool: "source-map", entry: "./src/main.ts",
    output: { path: process.cwd() + "/out", filename: "main.js", module: true, chunkFormat: "module", devtoolModuleFilenameTemplate: "[absolute-resource-path]" },
    experiments: { outputModule: true }, externalsType: "module",
    externals: [async ({ request }) => (${IS_PACKAGE})(request) ? request : undefined],
    resolve: { extensionAlias: { ".js": [".ts", ".js"] } },
    module: { rules: [{ test: /\\.ts$/, loader: "${loader}", options: ${JSON.stringify(options)} }] },
    plugins: [rangeWeaver()],
  }, (error, stats) => {
    console.log(error ?? stats.toString("errors-warnings"));
    process.exitCode = error || stats.hasErrors() ? 1 : 0;
  });`;

export const BUNDLE = {
  vite: `import { build } from "vite"; import rangeWeaver from "range-weaver/vite";
    await build({ configFile: false, logLevel: "warn", plugins: [rangeWeaver()], build: { ssr: "src/main.ts", outDir: "out", sourcemap: true } });`,
  rollup: `import { rollup } from "rollup"; import esbuild from "rollup-plugin-esbuild"; import rangeWeaver from "range-weaver/rollup";
    const bundle = await rollup({ input: "src/main.ts", external: ${IS_PACKAGE}, plugins: [rangeWeaver(), esbuild({ target: "es2022" })] });
    await bundle.write({ dir: "out", sourcemap: true });`,
  esbuild: `import { build } from "esbuild"; import rangeWeaver from "range-weaver/esbuild";
    await build({ entryPoints: ["src/main.ts"], outdir: "out", bundle: true, packages: "external", format: "esm", target: "es2022", sourcemap: true, plugins: [rangeWeaver()] });`,
  webpack: webpack("esbuild-loader", { target: "es2022" }),
};

export const WEBPACK_WITH_TS_LOADER = webpack("ts-loader", { transpileOnly: true });
