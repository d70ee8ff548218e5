// The package as a stranger gets it.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { consumer, pack, TSPC } from "../support/consumer.js";
import { bin, node, read, root, run, succeeded, writeFiles } from "../support/scratch.js";

// The first program, word for word.
const page = read(root, "docs/getting-started.md");
const block = (language) => new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, "m").exec(page)[1];
const FILES = { "tsconfig.json": block("json"), "src/main.ts": block("ts") };
const COMPILER = /npm install -D (.*)/.exec(block("sh"))[1].split(" ");

test("from a tarball, through the real tspc", () => {
  const folder = consumer(COMPILER)("first", FILES);
  succeeded(node(folder, TSPC));
  expect(succeeded(node(folder, "out/main.js"))).toBe(block("text"));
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
  succeeded(run(folder, "npm", "install", "--prefer-offline", `git+${pathToFileURL(repository)}`, ...COMPILER));
  succeeded(run(folder, "npx", "tspc"));
  expect(succeeded(node(folder, "out/main.js"))).toBe(block("text"));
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
