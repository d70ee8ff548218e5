// A user's project: a folder outside the checkout with the packed package installed from its tarball.
import { createHash } from "node:crypto";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { exclusively } from "./exclusively.js";
import { read, root, run, succeeded, writeFiles } from "./scratch.js";

const digest = (data) => createHash("sha1").update(data).digest("hex").slice(0, 10);
const HOME = path.join(os.tmpdir(), `range-weaver-tests-${digest(root)}`);
let tarball;

/** Packs dist/ as it has been built. */
export function pack() {
  if (tarball) return tarball;
  // A copy without the prepare script, which npm pack would run under the other tests.
  const staged = fs.mkdtempSync(path.join(os.tmpdir(), "range-weaver-pack-"));
  for (const name of ["dist", "docs", "transformer/package.json", "README.md", "CHANGELOG.md", "LICENSE"])
    fs.cpSync(path.join(root, name), path.join(staged, name), { recursive: true });
  writeFiles(staged, { "package.json": { ...JSON.parse(read(root, "package.json")), scripts: {} } });
  const packed = fs.readFileSync(path.join(staged, run(staged, "npm", "pack", "--silent").stdout.trim()));
  fs.rmSync(staged, { recursive: true });
  tarball = path.join(HOME, `${digest(packed)}.tgz`);
  exclusively(tarball, () => fs.existsSync(tarball) || fs.writeFileSync(tarball, packed));
  return tarball;
}

/** Installs `packages` and range-weaver, once for each state of them. Returns a function that lays out a project there. */
export function consumer(packages, flags = []) {
  const home = path.join(HOME, digest(packages.join(" ")));
  const stamp = path.join(home, "installed");
  exclusively(home, () => {
    if (fs.existsSync(stamp) && read(stamp) === pack()) return;
    for (const stale of ["node_modules/range-weaver", "package-lock.json"])
      fs.rmSync(path.join(home, stale), { recursive: true, force: true });
    writeFiles(home, { "package.json": { private: true } });
    succeeded(
      run(home, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline", ...flags, ...packages, pack()),
    );
    fs.writeFileSync(stamp, pack());
  });
  return (name, files) => {
    // Two test files that run at once may choose the same name.
    const folder = path.join(home, `${name}-${process.env.VITEST_POOL_ID ?? 0}`.replace(/\W+/g, "-"));
    fs.rmSync(folder, { recursive: true, force: true });
    writeFiles(folder, { "package.json": { type: "module" }, ...files });
    return folder;
  };
}

/** From inside a consumer's project. */
export const TSPC = "../node_modules/.bin/tspc";
export const COMMAND = "../node_modules/.bin/range-weaver";

export function tsconfig(options = {}, rest = {}) {
  const plugins = [{ transform: "range-weaver/transformer" }];
  const compilerOptions = {
    strict: true,
    target: "es2022",
    module: "nodenext",
    rootDir: "src",
    outDir: "out",
    skipLibCheck: true,
    types: [],
    plugins,
  };
  return { compilerOptions: { ...compilerOptions, ...options }, include: ["src"], ...rest };
}
