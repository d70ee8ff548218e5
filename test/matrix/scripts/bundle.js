// Copied beside the installed tools. Bundles each project's src/main.ts into out/main.js, all in one process so that
// compiler and bundlers load once, and leaves what each build printed in result.json.
import fs from "node:fs";
import path from "node:path";
import { format } from "node:util";

const isPackage = (id) => !/^[./~]/.test(id);
const aliases = () => ({ "~lib": path.resolve("src/lib/index.ts") });
const pluginFor = async (entry, options) => (await import(`range-weaver/${entry}`)).default(options);

async function likeWebpack(bundler, options, rule) {
  const compiler = bundler({
    mode: "none",
    context: process.cwd(),
    target: "node",
    devtool: "source-map",
    entry: "./src/main.ts",
    output: {
      path: path.resolve("out"),
      filename: "main.js",
      module: true,
      chunkFormat: "module",
      devtoolModuleFilenameTemplate: "[absolute-resource-path]",
    },
    experiments: { outputModule: true },
    externalsType: "module",
    externals: [async ({ request }) => (isPackage(request) ? request : undefined)],
    resolve: { extensionAlias: { ".js": [".ts", ".js"] }, alias: aliases() },
    module: { rules: [{ test: /\.ts$/, ...rule }] },
    plugins: [await pluginFor("webpack", options)],
  });
  const stats = await new Promise((resolve, reject) =>
    compiler.run((error, made) => compiler.close(() => (error ? reject(error) : resolve(made)))),
  );
  if (stats.hasErrors()) throw new Error(stats.toString("errors-warnings"));
  console.log(stats.toString("errors-warnings"));
}

async function likeRollup(bundler, plugins) {
  const onwarn = ({ message }) => console.warn(message);
  const alias = { name: "alias", resolveId: (id) => aliases()[id] };
  const bundle = await bundler({
    input: path.resolve("src/main.ts"),
    external: isPackage,
    plugins: [...plugins, alias],
    onwarn,
  });
  await bundle.write({ dir: path.resolve("out"), sourcemap: true });
}

const BUNDLERS = {
  async vite(options) {
    const { build } = await import("vite");
    const plugins = [await pluginFor("vite", options)];
    await build({
      configFile: false,
      logLevel: "warn",
      plugins,
      resolve: { alias: aliases() },
      build: { ssr: "src/main.ts", outDir: "out", sourcemap: true },
    });
  },
  async rollup(options) {
    const esbuild = (await import("rollup-plugin-esbuild")).default({ target: "es2022", include: /\.ts$/ });
    await likeRollup((await import("rollup")).rollup, [await pluginFor("rollup", options), esbuild]);
  },
  rolldown: async (options) => likeRollup((await import("rolldown")).rolldown, [await pluginFor("rollup", options)]),
  async esbuild(options) {
    const { warnings } = await (
      await import("esbuild")
    ).build({
      absWorkingDir: process.cwd(),
      entryPoints: ["src/main.ts"],
      outdir: "out",
      bundle: true,
      packages: "external",
      alias: aliases(),
      format: "esm",
      target: "es2022",
      sourcemap: true,
      logLevel: "silent",
      plugins: [await pluginFor("esbuild", options)],
    });
    for (const { text } of warnings) console.warn(text);
  },
  webpack: async (options) =>
    likeWebpack((await import("webpack")).default, options, {
      loader: "esbuild-loader",
      options: { target: "es2022" },
    }),
  "webpack with ts-loader": async (options) =>
    likeWebpack((await import("webpack")).default, options, {
      loader: "ts-loader",
      options: { transpileOnly: true, instance: process.cwd() },
    }),
  rspack: async (options) =>
    likeWebpack((await import("@rspack/core")).rspack, options, {
      loader: "builtin:swc-loader",
      options: { jsc: { parser: { syntax: "typescript", decorators: true }, target: "es2022" } },
    }),
};

for (const { folder, bundler, options } of JSON.parse(process.argv[2])) {
  process.chdir(folder);
  const result = { status: 0, output: "" };
  console.log = console.warn = console.error = (...parts) => (result.output += `${format(...parts)}\n`);
  try {
    await BUNDLERS[bundler](options);
  } catch (error) {
    result.status = 1;
    console.error(error);
  }
  fs.writeFileSync("result.json", JSON.stringify(result));
}
