import { vitePlugin } from "../hosts/bundlers/vite.js";
import type { HostOptions } from "../hosts/options.js";
import { Weaver } from "../hosts/text/weaver.js";

const create = (options?: HostOptions): { name: string } => vitePlugin(new Weaver(options));

/**
 * The Vite and Vitest plugin that weaves `@Range`. Its place among the plugins does not matter.
 *
 * @example
 * export default { plugins: [rangeWeaver()] };
 */
const rangeWeaver = Object.assign(create, { default: create });

export = rangeWeaver;
