import fs from "node:fs";
import { loaderOf } from "../bundlers/esbuild.js";
import { Weaver } from "../text/weaver.js";

interface Build {
  onLoad(options: { filter: RegExp }, callback: (file: { path: string }) => object | undefined): void;
}

declare const Bun: { plugin(plugin: { name: string; setup(build: Build): void }): void };

export function registerWithBun(): void {
  const weaver = new Weaver();
  Bun.plugin({
    name: "range-weaver",
    setup: (build) =>
      build.onLoad({ filter: /\.[cm]?tsx?$/ }, ({ path }) => {
        const text = fs.readFileSync(path, "utf8");
        // Older versions of Bun want contents for every file that the filter lets through.
        return { contents: weaver.weaveOrThrow(text, path) ?? text, loader: loaderOf(path) };
      }),
  });
}
