import { rollupPlugin } from "../hosts/bundlers/rollup.js";
import type { HostOptions } from "../hosts/options.js";
import { Weaver } from "../hosts/text/weaver.js";

const create = (options?: HostOptions): { name: string } => rollupPlugin(new Weaver(options));

/**
 * The plugin for Rollup, Rolldown and tsdown that weaves `@Range`. List it before the one that compiles TypeScript.
 *
 * @example
 * export default { input: "src/main.ts", plugins: [rangeWeaver(), esbuild()] };
 */
const rangeWeaver = Object.assign(create, { default: create });

export = rangeWeaver;
