import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";

export const root = path.join(import.meta.dirname, "../..");

/**
 * An empty project under .tmp that has the built range-weaver installed. Being inside the checkout, it also finds
 * the development dependencies.
 */
export function scratch(name, files = {}) {
  const folder = path.join(root, ".tmp", name.replace(/\W+/g, "-"));
  fs.rmSync(folder, { recursive: true, force: true });
  const installed = path.join(folder, "node_modules/range-weaver");
  fs.mkdirSync(installed, { recursive: true });
  fs.copyFileSync(path.join(root, "package.json"), path.join(installed, "package.json"));
  fs.symlinkSync(path.join(root, "dist"), path.join(installed, "dist"), "junction");
  writeFiles(folder, { "package.json": { type: "module" }, ...files });
  return folder;
}

/** Objects are written as JSON. */
export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(folder, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, typeof content === "string" || Buffer.isBuffer(content) ? content : JSON.stringify(content));
  }
}

export const read = (...parts) => fs.readFileSync(path.join(...parts), "utf8");

export function run(cwd, command, ...args) {
  const env = { ...process.env, NO_COLOR: "1", FORCE_COLOR: undefined, NODE_ENV: undefined };
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd, env, encoding: "utf8", timeout: 600_000 });
  if (error) throw error;
  return { status, stdout, output: stdout + stderr };
}

export const node = (cwd, ...args) => run(cwd, process.execPath, ...args);

/** The output of a command that must succeed. */
export function succeeded({ status, output }) {
  if (status !== 0) throw new Error(`exit code ${status}\n${output}`);
  return output;
}

export const bin = (name) => path.join(root, "node_modules/.bin", name);
