import path from "node:path";
import { parseArgs } from "node:util";
import { loadCompiler, SetUpError } from "../compilers/load.js";
import { version } from "../version.js";
import { inTscForm, projectFolder, takeSwitch } from "./arguments.js";
import { build } from "./build.js";
import { classicToolchain } from "./classic-toolchain.js";
import { nativeToolchain } from "./native-toolchain.js";
import { planOf } from "./plan.js";
import { show } from "./show.js";
import { writesScripts, type Toolchain } from "./toolchain.js";
import { unstableToolchain } from "./unstable-toolchain.js";
import { watch } from "./watch.js";

const HELP = `Usage: range-weaver build [tsc's arguments] [--warningsAsErrors]
       range-weaver show <file> [-p tsconfig]

build runs your tsc, and weaves @Range into its output. It works on TypeScript 5.5 and later; on 7.0, with noEmit.
It takes every argument of tsc, such as:

  -b, --build [projects]  Build projects and those that they refer to. It must come first.
  -p, --project <path>    A tsconfig file, or its folder. The default is the nearest tsconfig.json.
  -w, --watch             Build again whenever a source file changes.
      --noEmit            Report errors and write nothing.
      --all               List all of tsc's options.

and one of its own:

      --warningsAsErrors  Make range-weaver's warnings fail the build.

show prints one file as it is woven, in TypeScript, and writes nothing.

  -h, --help              Print this text.
  -v, --version           Print range-weaver's version.`;

const misuse = (fault: string): SetUpError => new SetUpError(`${fault}. See range-weaver --help.`);

/** Gives the exit code. */
export async function main(args: string[]): Promise<number> {
  try {
    return await run(inTscForm(args));
  } catch (error) {
    if (!(error instanceof SetUpError)) throw error;
    console.error("%s", error.message.startsWith("range-weaver ") ? error.message : `range-weaver: ${error.message}`);
    return 1;
  }
}

async function run(args: string[]): Promise<number> {
  if (args.includes("--help") || args.includes("--version")) {
    console.log(args.includes("--help") ? HELP : version);
    return 0;
  }
  const [command, ...rest] = args;
  if (command === "build") return runBuild(rest);
  if (command === "show") return runShow(rest);
  throw misuse(
    command && !command.startsWith("-")
      ? `there is no command "${command}"`
      : 'give a command first, as in "range-weaver build"',
  );
}

async function runBuild(given: string[]): Promise<number> {
  const [warningsAsErrors, args] = takeSwitch(given, "warningsAsErrors");
  const hostOptions = warningsAsErrors ? { warningsAsErrors } : {};
  const toolchain = toolchainIn(projectFolder(args));
  try {
    const plan = planOf(toolchain, args);
    if (!plan.options.watch) return (await build(toolchain, plan, { hostOptions })).exitCode;
    if (plan.projects.length === 0) return await toolchain.tsc([...args, "--watch", "false"]);
    for (const config of plan.projects.filter(writesScripts)) toolchain.requireEmit?.(config);
    await watch(toolchain, args, hostOptions);
    return 0;
  } finally {
    toolchain.close();
  }
}

function runShow(args: string[]): number {
  const options = { project: { type: "string", short: "p" } } as const;
  const { values, positionals, tokens } = parseArgs({ args, options, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    if (token.name !== "project") throw misuse(`show has no option ${token.rawName}`);
    if (!token.value) throw misuse(`${token.rawName} needs a path`);
  }
  if (positionals.length !== 1) throw misuse('show takes one file, as in "range-weaver show src/gauge.ts"');

  const toolchain = toolchainIn(path.dirname(path.resolve(positionals[0])));
  try {
    return show(toolchain, positionals[0], values.project as string | undefined);
  } finally {
    toolchain.close();
  }
}

function toolchainIn(folder: string): Toolchain {
  const compiler = loadCompiler(folder);
  if (compiler.generation === "unstable") return unstableToolchain(compiler, compiler.packageFolder);
  return compiler.generation === "classic"
    ? classicToolchain(compiler.ts, compiler.packageFolder)
    : nativeToolchain(compiler, compiler.packageFolder);
}
