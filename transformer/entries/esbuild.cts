import type { HostOptions } from "../hosts/options.js";
import { plugin } from "../hosts/bundlers/plugin.js";

const rangeWeaver = (options?: HostOptions): { name: string; setup(build: unknown): void | Promise<void> } =>
  plugin.esbuild(options) as never;

export = Object.assign(rangeWeaver, { default: rangeWeaver });
