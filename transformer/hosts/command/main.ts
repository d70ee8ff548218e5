import fs from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import { loadCompiler, SetUpError } from "../compilers/load.js";
import { version } from "../version.js";
import { build } from "./build.js";
import { classicToolchain } from "./classic-toolchain.js";
import { nativeToolchain } from "./native-toolchain.js";
import { watch } from "./watch.js";

const HELP = `Usage: range-weaver build [-p tsconfig] [--watch] [--noEmit]

Builds a project as tsc does, and weaves @Range into it. Works on TypeScript 5.5 to 6, and 7.1 and later.

  -p, --project <path>  A tsconfig file, or its folder. The default is the nearest tsconfig.json.
  -w, --watch           Build again whenever a source file changes.
      --noEmit          Report errors and write nothing.
  -h, --help            Print this text.
  -v, --version         Print the version.`;

const FLAGS = {
  project: { type: "string", short: "p" },
  watch: { type: "boolean", short: "w" },
  noEmit: { type: "boolean" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

/** Returns the exit code. */
export function main(args: string[]): number {
  try {
    return run(args);
  } catch (error) {
    if (!(error instanceof SetUpError)) throw error;
    console.error("%s", `range-weaver: ${error.message}`);
    return 1;
  }
}

function run(args: string[]): number {
  const { values, positionals, tokens } = parseArgs({ args, options: FLAGS, strict: false, tokens: true });
  const misuse = (fault: string): SetUpError => new SetUpError(`${fault}. See range-weaver --help.`);
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    if (!Object.hasOwn(FLAGS, token.name)) throw misuse(`there is no option ${token.rawName}`);
    const needsValue = token.name === "project";
    if (needsValue && (!token.value || token.value.startsWith("-"))) throw misuse(`${token.rawName} needs a path`);
    if (!needsValue && token.value !== undefined) throw misuse(`${token.rawName} takes no value`);
  }
  if (values.help || values.version) {
    console.log(values.help ? HELP : version);
    return 0;
  }
  const [command, extra] = positionals;
  if (command !== "build")
    throw misuse(command ? `there is no command "${command}"` : 'give a command, as in "range-weaver build"');
  if (extra !== undefined) throw misuse(`"${extra}" was not expected; name a project with -p`);

  const configFile = findConfig(values.project as string | undefined).replaceAll(path.sep, "/");
  const compiler = loadCompiler(path.dirname(configFile));
  const toolchain =
    compiler.generation === "classic"
      ? classicToolchain(compiler.ts, configFile)
      : nativeToolchain(compiler, configFile);
  const buildOnce = (): ReturnType<typeof build> => build(toolchain, values.noEmit === true);
  if (!values.watch) return buildOnce().exitCode;
  watch(configFile, toolchain, buildOnce);
  return 0;
}

function findConfig(given: string | undefined): string {
  if (given !== undefined) {
    const file = fs.statSync(given, { throwIfNoEntry: false })?.isDirectory()
      ? path.join(given, "tsconfig.json")
      : given;
    if (!fs.existsSync(file)) throw new SetUpError(`cannot find ${file}.`);
    return path.resolve(file);
  }
  for (let folder = process.cwd(); ; folder = path.dirname(folder)) {
    const file = path.join(folder, "tsconfig.json");
    if (fs.existsSync(file)) return file;
    if (folder === path.dirname(folder))
      throw new SetUpError("cannot find tsconfig.json here or in a folder above. Name one with -p.");
  }
}
