// The compilers, tools and versions of Node that the matrix installs.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { consumer } from "../support/consumer.js";
import { exclusively } from "../support/exclusively.js";
import { read, root, run, succeeded } from "../support/scratch.js";

const { devDependencies } = JSON.parse(read(root, "package.json"));
const asDeveloped = (names) => names.map((name) => `${name}@${devDependencies[name].replace("^", "")}`);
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

function toolchain(typescript, tsPatch) {
  const packages = [`typescript@${typescript}`, ...(tsPatch ? [`ts-patch@${tsPatch}`] : [])];
  return {
    name: `TypeScript ${typescript}${tsPatch ? `, ts-patch ${tsPatch}` : ""}`,
    tsPatch,
    packages,
    install: () => consumer([...packages, ...LIBRARIES]),
  };
}

export const TS55 = toolchain("5.5.4", "3.3.0");
export const TS59 = toolchain("5.9.3", "3.3.0");
export const TS6 = toolchain("6.0.3", "3.3.0");
export const TS6_PATCH4 = toolchain("6.0.3", "4.0.1");
export const TS70 = toolchain("7.0.2");
export const TS7 = toolchain("7.1.2");

export const TOOLS = [
  "@babel/core@7.29.21",
  "@babel/preset-env@7.29.20",
  "@babel/preset-typescript@7.29.17",
  "@rollup/plugin-typescript@12.3.1",
  "@rspack/core@2.3.7",
  "@sveltejs/vite-plugin-svelte@7.4.0",
  "@swc/core@1.16.31",
  "@swc/jest@0.2.39",
  "@vitejs/plugin-vue@6.1.2",
  "@vitest/coverage-istanbul@4.1.12",
  "@vitest/coverage-v8@4.1.12",
  "bun@1.5.0",
  "c8@10.1.3",
  "esbuild-loader@4.5.0",
  "esbuild@0.28.2",
  "jest@30.5.2",
  "rolldown@1.5.1",
  "rollup-plugin-esbuild@6.2.1",
  "rollup@4.71.1",
  "svelte@5.63.0",
  "ts-jest@29.4.15",
  "ts-loader@9.6.2",
  "ts-node@10.9.2",
  "tsdown@0.23.9",
  "tslib@2.9.1",
  "tsup@9.0.0",
  "tsx@4.23.16",
  "vite@8.4.4",
  "vitest@4.1.12",
  "vue@3.5.48",
  "webpack@5.114.1",
];

/** Installed apart from the rest, beside TypeScript 7.0. */
export const MORE_TOOLS = [
  "@babel/core@7.29.21",
  "@babel/plugin-transform-class-static-block@7.29.17",
  "@babel/runtime@7.29.20",
  "@playwright/test@1.66.1",
  "@react-native/babel-preset@0.89.1",
  "@react-native/metro-babel-transformer@0.89.1",
  "babel-preset-expo@59.0.4",
  "create-vite@9.4.1",
  "deno@2.9.6",
  "esbuild@0.28.2",
  "metro@0.88.2",
  "mobx@6.16.1",
  "mocha@12.0.3",
  "pnpm@10.34.10",
  "tsx@4.23.16",
  "wrangler@4.173.1",
];
export const projectWithMoreTools = (name, files) => consumer([...TS70.packages, ...MORE_TOOLS])(name, files);

/** Too slow for every run: test/frameworks installs these. */
export const NEXT = ["next@16.5.3", "react@19.3.1", "react-dom@19.3.1", "@types/react@19.3.4", "@types/node@20.19.43"];
export const ANGULAR = [
  "@angular/build@22.3.1",
  "@angular/cli@22.3.1",
  ...["common", "compiler", "compiler-cli", "core"].map((name) => `@angular/${name}@22.3.4`),
  "rxjs@7.8.2",
  "tslib@2.9.1",
];

/**
 * Lays out a project beside the one install of all the tools. Another compiler than TypeScript 6 is linked into the
 * project, which is where we look first.
 */
export function project(name, files, compiler = TS6) {
  const folder = consumer([...TS6.packages, ...LIBRARIES, ...TOOLS])(name, files);
  if (compiler === TS6) return folder;
  fs.mkdirSync(path.join(folder, "node_modules"), { recursive: true });
  const installed = path.join(compiler.install()("empty"), "../node_modules/typescript");
  fs.symlinkSync(installed, path.join(folder, "node_modules/typescript"), "junction");
  return folder;
}

const NODE_VERSIONS = { 20: "20.20.2", 24: "24.16.0" };

/** The path of a Node of that major version: this one, conda-forge's build, or where there is no micromamba, npm's. */
export function nodeBinary(major) {
  if (Number.parseInt(process.versions.node) === major) return process.execPath;
  const version = NODE_VERSIONS[major];
  if (process.env.PATH.split(path.delimiter).some((folder) => fs.existsSync(path.join(folder, "micromamba")))) {
    const prefix = path.join(os.tmpdir(), `range-weaver-tests-node-${version}`);
    const binary = path.join(prefix, "bin/node");
    const create = ["create", "-y", "-p", prefix, "-c", "conda-forge", `nodejs=${version}`];
    exclusively(prefix, () => fs.existsSync(binary) || succeeded(run(os.tmpdir(), "micromamba", ...create)));
    return binary;
  }
  const system =
    { win32: "win", darwin: process.arch === "arm64" ? "bin-darwin" : "darwin" }[process.platform] ?? process.platform;
  const name = `node-${system}-${process.arch}`;
  return path.join(consumer([`${name}@${version}`])("empty"), "../node_modules", name, "bin/node");
}
