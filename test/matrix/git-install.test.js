// In the matrix, as npm installs every development dependency to build a package from git.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { onTestFinished, test } from "vitest";
import { FILES, followPage, TOOLS } from "../support/getting-started.js";
import { root, run, succeeded, writeFiles } from "../support/scratch.js";

test("the first program runs after an install from a git URL", () => {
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
