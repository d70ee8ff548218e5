// The package as a stranger gets it.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { TS7 } from "../matrix/toolchains.js";
import { consumer, pack, TSPC } from "../support/consumer.js";
import { bin, node, read, root, run, succeeded, writeFiles } from "../support/scratch.js";

const block = (text, language) => new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, "m").exec(text)[1];
const toolsIn = (text) => /npm install -D (.*)/.exec(block(text, "sh"))[1].split(" ");

// The first program, word for word, but with the newest TypeScript pinned.
const page = read(root, "docs/getting-started.md");
const FILES = { "tsconfig.json": block(page, "json"), "src/main.ts": block(page, "ts") };
const TOOLS = toolsIn(page).flatMap((name) => (name === "typescript" ? TS7.packages : name));

function followPage(folder) {
  const [, build, start] = /`(npx [^`]*) && (node [^`]*)` prints/.exec(page);
  const [, show] = /`(npx range-weaver show [^`]*)`/.exec(page);
  // Without --no, npx would fetch a command that the install had failed to link.
  const output = (line) => succeeded(run(folder, ...line.replace("npx ", "npx --no -- ").split(" ")));
  output(build);
  expect(output(start)).toBe(block(page, "text"));
  expect(output(show)).toContain("value > 10");
}

test("from a tarball", () => {
  followPage(consumer(TOOLS)("first", FILES));
});

test("from a tarball, through the real tspc", () => {
  const setUp = read(root, "docs/toolchains.md").split("## Through ts-patch")[1];
  const config = JSON.parse(FILES["tsconfig.json"]);
  Object.assign(config.compilerOptions, JSON.parse(block(setUp, "json")).compilerOptions);
  const folder = consumer(toolsIn(setUp))("first", { ...FILES, "tsconfig.json": config });
  succeeded(node(folder, TSPC));
  expect(succeeded(node(folder, "out/main.js"))).toBe(block(page, "text"));
});

test("from a git URL", () => {
  const home = fs.mkdtempSync(path.join(os.tmpdir(), "range-weaver-git-"));
  onTestFinished(() => fs.rmSync(home, { recursive: true, force: true }));
  const [repository, folder] = ["repository", "project"].map((name) => path.join(home, name));
  // The files as they are now, committed or not.
  const files = run(root, "git", "ls-files", "-zco", "--exclude-standard").stdout.split("\0");
  for (const file of files)
    if (file && fs.existsSync(path.join(root, file))) fs.cpSync(path.join(root, file), path.join(repository, file));
  for (const args of [
    ["init", "-q"],
    ["add", "."],
    ["-c", "user.name=test", "-c", "user.email=test@example.invalid", "commit", "-qm", "test"],
  ]) {
    succeeded(run(repository, "git", ...args));
  }

  writeFiles(folder, { ...FILES, "package.json": { type: "module" } });
  succeeded(run(folder, "npm", "install", "--prefer-offline", `git+${pathToFileURL(repository)}`, ...TOOLS));
  followPage(folder);
});

test("publint finds nothing", () => {
  expect(succeeded(node(root, bin("publint"), "run", pack(), "--strict", "--level", "suggestion"))).toContain(
    "All good",
  );
});

test("arethetypeswrong finds nothing", () => {
  expect(succeeded(node(root, bin("attw"), pack()))).toContain("No problems found");
});

test("the lock file names no registry", () => {
  expect(read(root, "package-lock.json")).not.toContain('"resolved"');
});
