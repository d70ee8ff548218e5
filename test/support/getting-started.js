// The steps of docs/getting-started.md, for the tests of each way to install the package.
import { expect } from "vitest";
import { TS7 } from "../matrix/toolchains.js";
import { read, root, run, succeeded } from "./scratch.js";

export const block = (text, language) => new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, "m").exec(text)[1];
export const toolsIn = (text) => /npm install -D (.*)/.exec(block(text, "sh"))[1].split(" ");

// The first program, word for word, but with the newest TypeScript pinned.
export const page = read(root, "docs/getting-started.md");
export const FILES = { "tsconfig.json": block(page, "json"), "src/main.ts": block(page, "ts") };
export const TOOLS = toolsIn(page).flatMap((name) => (name === "typescript" ? TS7.packages : name));

export function followPage(folder) {
  const [, build, start] = /`(npx [^`]*) && (node [^`]*)` prints/.exec(page);
  const [, show] = /`(npx range-weaver show [^`]*)`/.exec(page);
  // Without --no, npx would fetch a command that the install had failed to link.
  const output = (line) => succeeded(run(folder, ...line.replace("npx ", "npx --no -- ").split(" ")));
  output(build);
  expect(output(start)).toBe(block(page, "text"));
  expect(output(show)).toContain("value > 10");
}
