import { esbuildPlugin } from "../hosts/bundlers/esbuild.js";
import type { HostOptions } from "../hosts/options.js";
import { Weaver } from "../hosts/text/weaver.js";

const rangeWeaver = (options?: HostOptions): { name: string; setup(build: unknown): void | Promise<void> } =>
  esbuildPlugin(new Weaver(options));

export = Object.assign(rangeWeaver, { default: rangeWeaver });
