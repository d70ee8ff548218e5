import { vitePlugin } from "../hosts/bundlers/vite.js";
import type { HostOptions } from "../hosts/options.js";
import { Weaver } from "../hosts/text/weaver.js";

const rangeWeaver = (options?: HostOptions): { name: string } => vitePlugin(new Weaver(options));

export = Object.assign(rangeWeaver, { default: rangeWeaver });
