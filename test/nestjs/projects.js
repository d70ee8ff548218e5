// Nest projects for the matrix: installed, built with the Nest CLI, and started on loopback ports.
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { consumer, tsconfig } from "../support/consumer.js";
import { node, read, root } from "../support/scratch.js";

export const EXAMPLE = path.join(root, "examples/orders-api");
const { dependencies, devDependencies } = JSON.parse(read(EXAMPLE, "package.json"));
const ofExample = Object.entries({ ...dependencies, ...devDependencies })
  .filter(([name]) => name !== "range-weaver")
  .map(([name, version]) => `${name}@${version}`);

// Without scripts, as a package that Swagger UI depends on reports each install.
const install = (packages) => () => consumer([...packages, "decimal.js@10.6.0"], ["--ignore-scripts"]);

export const NEST = {
  11: install([
    "@nestjs/cli@11.0.24",
    "@nestjs/common@11.2.14",
    "@nestjs/core@11.2.14",
    "@nestjs/mapped-types@2.1.1",
    "@nestjs/platform-express@11.2.14",
    "@nestjs/platform-fastify@11.2.8",
    "@nestjs/swagger@11.4.8",
    "@types/node@20.19.43",
    "class-transformer@0.5.1",
    "class-validator@0.14.4",
    "reflect-metadata@0.2.2",
    "rxjs@7.8.2",
    "ts-loader@9.5.4",
    "typescript@5.9.3",
  ]),
  12: install([...ofExample, "@nestjs/mapped-types@12.0.1", "@nestjs/platform-fastify@12.6.3"]),
};

export const CLI = "../node_modules/@nestjs/cli/bin/nest.js";

export const nestBuild = (folder, ...flags) => node(folder, CLI, "build", ...flags);

export function configuration({ type = "module", plugins = ["range-weaver/transformer"], options } = {}) {
  const decorators = { experimentalDecorators: true, emitDecoratorMetadata: true };
  return {
    "package.json": { type },
    "nest-cli.json": { sourceRoot: "src", compilerOptions: { plugins } },
    "tsconfig.json": tsconfig({ ...decorators, plugins: [], types: ["node"], outDir: "dist", ...options }),
  };
}

export function sourcesIn(folder) {
  return Object.fromEntries(fs.readdirSync(folder).map((name) => [`src/${name}`, read(folder, name)]));
}

/** Runs a built project, and gives the first line that it prints. */
export async function start(folder) {
  const child = spawn(process.execPath, ["dist/main.js"], { cwd: folder, env: { ...process.env, PORT: "0" } });
  let printed = "";
  let complaints = "";
  child.stderr.on("data", (chunk) => (complaints += chunk));
  const hasLine = new Promise((resolve) =>
    child.stdout.on("data", (chunk) => (printed += chunk).includes("\n") && resolve(true)),
  );
  if ((await Promise.race([hasLine, once(child, "close")])) !== true)
    throw new Error(`The server did not start: ${complaints}`);
  return { line: printed.split("\n")[0], stop: () => child.kill() };
}

/** `body` is JSON text, or a value to make that of. */
export async function send(method, url, body, headers) {
  const response = await fetch(url, {
    method,
    headers: { ...(body !== undefined && { "content-type": "application/json" }), ...headers },
    body: typeof body === "string" ? body : JSON.stringify(body),
  });
  return { status: response.status, body: JSON.parse(await response.text()) };
}
