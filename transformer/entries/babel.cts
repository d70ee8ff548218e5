import { babelPlugin, type BabelApi } from "../hosts/bundlers/babel.js";
import type { HostOptions } from "../hosts/options.js";

const create = (babel: object, options?: HostOptions): { name: string } => babelPlugin(babel as BabelApi, options);

/**
 * The Babel plugin that weaves `@Range`, for Metro, Expo and other builds that have only Babel.
 *
 * @example
 * module.exports = { presets: ["babel-preset-expo"], plugins: ["range-weaver/babel"] };
 */
const rangeWeaver = Object.assign(create, { default: create });

export = rangeWeaver;
