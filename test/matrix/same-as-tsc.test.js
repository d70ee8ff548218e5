// On projects without Range, the command must not be told apart from tsc: in files, in what it prints, in exit code.
import { describe, expect, test } from "vitest";
import { COMMAND, tsconfig } from "../support/consumer.js";
import { filesIn } from "../support/files.js";
import { node, writeFiles } from "../support/scratch.js";
import { TS6, TS7 } from "./toolchains.js";

const SMALL = { lib: ["es5"], plugins: undefined };
const config = (options, rest) => ({ "tsconfig.json": tsconfig({ ...SMALL, ...options }, rest) });

const PLAIN = {
  ...config(),
  "src/a.ts": "export class A { x = 1 }",
  "src/b.ts": 'import { A } from "./a.js"; export class B extends A { x = 2 }',
};
const TYPE_ERROR = { ...PLAIN, "src/c.ts": "export const c: string = 1;" };
const DECLARATION_ERROR = { ...PLAIN, "src/c.ts": "export const c = class { private x = 1 };" };
const SOLUTION = {
  "tsconfig.json": { files: [], references: [{ path: "app" }] },
  "library/tsconfig.json": tsconfig({ ...SMALL, composite: true }),
  "library/src/a.ts": PLAIN["src/a.ts"],
  "app/tsconfig.json": tsconfig(SMALL, { references: [{ path: "../library" }] }),
  "app/src/b.ts": PLAIN["src/b.ts"].replace("./a.js", "../../library/out/a.js"),
};
const BROKEN_SOLUTION = { ...SOLUTION, "library/src/c.ts": TYPE_ERROR["src/c.ts"] };

/** A name, the project, and steps: a command line, or files to write. */
const CASES = [
  ["options", PLAIN, "--outDir other -d --sourceMap --target es2015 --listEmittedFiles"],
  ["options in a file", { ...PLAIN, flags: "--outDir null\n--removeComments" }, "@flags"],
  ["files", PLAIN, "src/b.ts", "src/b.ts --ignoreConfig --lib es5 --skipLibCheck --outDir other"],
  ["only printing", PLAIN, "--showConfig", "--listFilesOnly"],
  ["no tsconfig yet", {}, "--init"],
  ["misuse", PLAIN, "--frobnicate", "-p src", "-p . src/a.ts", "--noEmit -b"],
  ["a type error", TYPE_ERROR, "--noEmit", "--noEmitOnError", "--pretty"],
  ["a syntax error", { ...TYPE_ERROR, "src/d.ts": "export const = ;" }, ""],
  ["a declaration error", DECLARATION_ERROR, "-d --noEmit", "-d"],
  ["TS5096", { ...TYPE_ERROR, ...config({ allowImportingTsExtensions: true }) }, "--noEmit"],
  ["TS5011", { ...TYPE_ERROR, ...config({ rootDir: undefined }) }, "--noEmit"],
  ["TS5055", { ...TYPE_ERROR, ...config({ allowJs: true, outDir: undefined }), "src/e.js": "" }, "--noEmit", ""],
  ["broken JSON", { "tsconfig.json": "{ nonsense" }, ""],
  ["a bad tsconfig", { ...PLAIN, ...config({ target: "es1" }, { extends: "./missing.json" }) }, "--noEmit"],
  ["no inputs", config(), ""],
  ["incremental", TYPE_ERROR, "-i", { "src/c.ts": "export {};" }, "-i --listEmittedFiles"],
  ["a solution", SOLUTION, "-b --dry", "-b -v", "--build app --verbose", "-b --clean"],
  ["a reference that is not built", SOLUTION, "-p app", ""],
  ["an error upstream", BROKEN_SOLUTION, "-b --stopBuildOnErrors", "-b"],
  ["a missing project", SOLUTION, "-b nowhere", "-b --outDir other"],
  ["a missing reference", { ...PLAIN, ...config({}, { references: [{ path: "nowhere" }] }) }, "", "-b"],
  ["a cycle", { ...PLAIN, ...config({ composite: true }, { references: [{ path: "." }] }) }, "-b"],
];

describe.each([TS6, TS7])("on $name", (toolchain) => {
  function outcomes(command, files, steps) {
    const folder = toolchain.install()("same", files);
    return steps.map((step) => {
      if (typeof step !== "string") return writeFiles(folder, step);
      const { status, output } = node(folder, ...command, ...step.split(" ").filter(Boolean));
      // These depend on the clock: the time, the oldest output, and the order in which threads finish their files.
      const lines = output.replace(/\d+:\d\d:\d\d(\s[AP]M)?|(?<=older than output).*/g, "").split("\n");
      return {
        step,
        status,
        lines: step.includes("--listEmittedFiles") ? lines.sort() : lines,
        files: filesIn(folder),
      };
    });
  }

  test.each(CASES)("%s", (_name, files, ...steps) => {
    const expected = outcomes(["../node_modules/.bin/tsc"], files, steps);
    expect(outcomes([COMMAND, "build"], files, steps)).toEqual(expected);
  });
});
