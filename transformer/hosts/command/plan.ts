// Which projects tsc will compile, given these arguments.
import fs from "node:fs";
import path from "node:path";
import { configFileOf, referencedConfigs } from "../compilers/references.js";
import { isBuildMode, splitBuildMode } from "./arguments.js";
import type { CommandLine, Config, Toolchain } from "./toolchain.js";

export interface Plan extends CommandLine {
  args: readonly string[];
  /** Each after those that it refers to. None where tsc only prints something, or refuses its arguments. */
  projects: Config[];
}

const PRINTING_OPTIONS = ["help", "all", "version", "init", "showConfig", "listFilesOnly"];

export function planOf(toolchain: Toolchain, args: readonly string[]): Plan {
  const { compiles, common } = isBuildMode(args) ? splitBuildMode(args) : { compiles: true, common: args };
  const commandLine = toolchain.parseArguments(common);
  if (!compiles || !commandLine || PRINTING_OPTIONS.some((name) => commandLine.options[name]))
    return { args, options: {}, fileNames: [], projects: [] };

  const { options, fileNames } = commandLine;
  if (!isBuildMode(args)) return { args, options, fileNames, projects: singleProject(toolchain, commandLine) };
  const references = (fileNames.length > 0 ? fileNames : ["."]).map((project) => ({ path: project }));
  return {
    args,
    options,
    fileNames,
    projects: referencedConfigs({ references }, (file) => toolchain.readConfig(file, options)),
  };
}

function singleProject(toolchain: Toolchain, commandLine: CommandLine): Config[] {
  const { options, fileNames } = commandLine;
  if (fileNames.length > 0)
    return options.project ? [] : [{ ...commandLine, configFiles: [], references: [], plugins: [] }];
  const configFile = options.project ? namedConfig(options.project) : nearestConfig(process.cwd());
  const config = configFile && toolchain.readConfig(configFile, options);
  return config ? [config] : [];
}

/** As `-p` names it, where a file need not end in .json. */
export function namedConfig(project: string): string {
  const isFolder = fs.existsSync(project) && fs.statSync(project).isDirectory();
  return path.resolve(project, isFolder ? "tsconfig.json" : "").replaceAll(path.sep, "/");
}

export function nearestConfig(folder: string): string | undefined {
  const configFile = configFileOf(path.join(folder, "tsconfig.json"));
  if (fs.existsSync(configFile)) return configFile;
  return folder === path.dirname(folder) ? undefined : nearestConfig(path.dirname(folder));
}
