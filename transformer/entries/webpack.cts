import { webpackPlugin } from "../hosts/bundlers/webpack.js";
import type { HostOptions } from "../hosts/options.js";

const rangeWeaver = (options?: HostOptions): { apply(compiler: unknown): void } => webpackPlugin(options);

export = Object.assign(rangeWeaver, { default: rangeWeaver });
