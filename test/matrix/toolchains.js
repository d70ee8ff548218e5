import path from "node:path";
import { consumer } from "../support/consumer.js";
import { read, root } from "../support/scratch.js";

const { devDependencies } = JSON.parse(read(root, "package.json"));
const asDeveloped = (names) => names.map((name) => `${name}@${devDependencies[name]}`);
const LIBRARIES = asDeveloped([
  "@types/node",
  "@types/lodash",
  "@vue/reactivity",
  "class-transformer",
  "decimal.js",
  "immer",
  "lodash",
  "mobx",
  "reflect-metadata",
  "temporal-polyfill",
]);
const BUNDLERS = [
  ...asDeveloped(["vite", "vitest", "esbuild"]),
  "rollup@4",
  "rollup-plugin-esbuild@6",
  "webpack@5",
  "esbuild-loader@4",
];

const toolchain = (typescript, tsPatch, extras = []) => ({
  name: `TypeScript ${typescript}${tsPatch ? `, ts-patch ${tsPatch}` : ""}`,
  tsPatch,
  install: () =>
    consumer([`typescript@~${typescript}`, ...(tsPatch ? [`ts-patch@${tsPatch}`] : []), ...LIBRARIES, ...extras]),
});

export const TS55 = toolchain("5.5", "3", BUNDLERS);
export const TS59 = toolchain("5.9", "3", BUNDLERS);
export const TS6 = toolchain("6.0", "3", [...BUNDLERS, "ts-loader@9", "jest@30", "ts-jest@29"]);
export const TS6_PATCH4 = toolchain("6.0", "4");
export const TS7 = toolchain("7.1", undefined, BUNDLERS);

/** The path of a Node of that major version, from the package that holds just its binary. */
export function nodeBinary(major) {
  const system =
    { win32: "win", darwin: process.arch === "arm64" ? "bin-darwin" : "darwin" }[process.platform] ?? process.platform;
  const name = `node-${system}-${process.arch}`;
  return path.join(consumer([`${name}@${major}`])("empty"), "../node_modules", name, "bin/node");
}
