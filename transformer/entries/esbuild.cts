import { esbuildPlugin } from "../hosts/bundlers/esbuild.js";
import type { HostOptions } from "../hosts/options.js";
import { Weaver } from "../hosts/text/weaver.js";

const create = (options?: HostOptions): { name: string; setup(build: unknown): void | Promise<void> } =>
  esbuildPlugin(new Weaver(options));

/**
 * The plugin for esbuild, tsup and `Bun.build` that weaves `@Range`. List it before any other that loads TypeScript.
 *
 * @example
 * await build({ entryPoints: ["src/main.ts"], bundle: true, plugins: [rangeWeaver()] });
 */
const rangeWeaver = Object.assign(create, { default: create });

export = rangeWeaver;
