// The arguments of `range-weaver build` are tsc's own, and the compiler reads them. This knows only what it cannot.
import path from "node:path";
import { parseArgs } from "node:util";

const OWN_FLAGS = {
  project: { type: "string", short: "p" },
  watch: { type: "boolean", short: "w" },
  noEmit: { type: "boolean" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

/** Rewrites the forms that we have always taken and tsc does not: `--project=app`, `-wp app`, `-w build`. */
export function inTscForm(args: string[]): string[] {
  let tokens;
  try {
    ({ tokens } = parseArgs({ args, options: OWN_FLAGS, allowPositionals: true, tokens: true }));
  } catch {
    return args;
  }
  const words = tokens.filter((token) => token.kind === "positional").map(({ value }) => value);
  if (words.length > 1) return args;
  const options = tokens.filter((token) => token.kind === "option");
  return [...words, ...options.flatMap(({ name, value }) => [`--${name}`, ...(value === undefined ? [] : [value])])];
}

/** tsc takes one dash or two, and any case. */
function isFlag(arg: string | undefined, ...names: string[]): boolean {
  return names.some((name) => arg?.startsWith("-") && arg.replace(/^--?/, "").toLowerCase() === name.toLowerCase());
}

export function hasFlag(args: readonly string[], ...names: string[]): boolean {
  return args.some((arg) => isFlag(arg, ...names));
}

export function valueOf(args: readonly string[], ...names: string[]): string | undefined {
  return args.find((_, index) => isFlag(args[index - 1], ...names));
}

export function isBuildMode(args: readonly string[]): boolean {
  return isFlag(args[0], "b", "build");
}

/** Takes a switch out of the arguments, with the `true` or `false` that may follow it. */
export function takeSwitch(args: readonly string[], ...names: string[]): [isOn: boolean, rest: string[]] {
  let isOn = false;
  const rest: string[] = [];
  for (let index = 0; index < args.length; index++) {
    if (!isFlag(args[index], ...names)) rest.push(args[index]);
    else isOn = /^(true|false|null)$/.test(args[index + 1]) ? args[++index] === "true" : true;
  }
  return [isOn, rest];
}

/** The arguments of `tsc -b` without those that only it has, so that the rest read as those of a plain tsc. */
export function splitBuildMode(args: readonly string[]): { compiles: boolean; common: string[] } {
  const [isDry, withoutDry] = takeSwitch(args.slice(1), "dry", "d");
  const [isClean, withoutClean] = takeSwitch(withoutDry, "clean");
  const [, rest] = takeSwitch(withoutClean, "verbose", "v", "force", "f", "stopBuildOnErrors");
  const common = rest.filter((arg, index) => !isFlag(arg, "builders") && !isFlag(rest[index - 1], "builders"));
  return { compiles: !isDry && !isClean, common };
}

/** Where to look for the compiler: a project may have its own. */
export function projectFolder(args: readonly string[]): string {
  const named = isBuildMode(args)
    ? splitBuildMode(args).common.find((arg) => !arg.startsWith("-"))
    : valueOf(args, "p", "project");
  return path.resolve(named ?? ".");
}

/** The same `tsc -b`, for other projects than those that it names. */
export function withProjects(args: readonly string[], named: readonly string[], others: readonly string[]): string[] {
  const isNamed = (arg: string): boolean => named.some((project) => path.resolve(project) === path.resolve(arg));
  return [...args.filter((arg) => !isNamed(arg)), ...others];
}
