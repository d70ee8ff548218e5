import { webpackPlugin } from "../hosts/bundlers/webpack.js";
import type { HostOptions } from "../hosts/options.js";

const create = (options?: HostOptions): { apply(compiler: unknown): void } => webpackPlugin(options);

/**
 * The plugin for webpack and Rspack that weaves `@Range`, ahead of the loader that compiles TypeScript.
 *
 * @example
 * export default { entry: "./src/main.ts", plugins: [rangeWeaver()] };
 */
const rangeWeaver = Object.assign(create, { default: create });

export = rangeWeaver;
