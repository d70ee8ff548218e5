import { rollupPlugin } from "../hosts/bundlers/rollup.js";
import type { HostOptions } from "../hosts/options.js";
import { Weaver } from "../hosts/text/weaver.js";

const rangeWeaver = (options?: HostOptions): { name: string } => rollupPlugin(new Weaver(options));

export = Object.assign(rangeWeaver, { default: rangeWeaver });
