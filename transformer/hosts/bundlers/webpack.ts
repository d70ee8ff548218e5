// For webpack and Rspack.
import type { HostOptions } from "../options.js";
import { SOURCE_FILE } from "../text/weaver.js";

interface Compiler {
  options: { module: { rules: object[] } };
}

export function webpackPlugin(options: HostOptions = {}): { apply(compiler: Compiler): void } {
  const rule = { enforce: "pre", test: SOURCE_FILE, loader: require.resolve("./webpack-loader.js"), options };
  return { apply: (compiler) => void compiler.options.module.rules.push(rule) };
}
