// `range-weaver show`: one file as woven, still in TypeScript.
import path from "node:path";
import { buildText } from "../../builders/text.js";
import { displayName, formatDiagnostic } from "../../diagnostics/diagnostic.js";
import { weave } from "../../weave.js";
import { SetUpError } from "../compilers/load.js";
import { referencedConfigs } from "../compilers/references.js";
import { hostOptionsOf, underOptions } from "../options.js";
import { indented } from "./indent.js";
import { namedConfig, nearestConfig } from "./plan.js";
import { statsOf } from "./stamps.js";
import type { Config, Toolchain } from "./toolchain.js";

/** Returns the exit code. */
export function show(toolchain: Toolchain, given: string, project: string | undefined): number {
  const fileName = path.resolve(given).replaceAll(path.sep, "/");
  const stats = statsOf(fileName);
  if (!stats) throw new SetUpError(`cannot find ${given}.`);
  if (!stats.isFile() || !/\.[cm]?[jt]sx?$/.test(fileName))
    throw new SetUpError(`${given} is not a TypeScript or JavaScript file.`);

  const config = configOf(toolchain, fileName, project);
  const compilation = toolchain.open(config);
  const tree = compilation.treeOf(fileName);
  const weaving = tree && weave(tree, compilation.semantics, compilation.project);
  const diagnostics = underOptions(weaving?.diagnostics ?? [], hostOptionsOf(config.plugins));
  const syntaxErrors = compilation.syntaxErrors(fileName);
  for (const line of [...syntaxErrors, ...diagnostics.map(formatDiagnostic)]) console.error("%s", line);
  if (syntaxErrors.length > 0 || diagnostics.some(({ severity }) => severity === "error")) return 1;

  if (!tree || !weaving?.edits.byNode.size) {
    console.error("%s", `range-weaver: ${displayName(fileName)} has no @Range, so there is nothing to weave.`);
    return 0;
  }
  const woven = toolchain.parse(fileName, buildText(tree, weaving.edits).code);
  console.log("%s", indented(woven, tree.file.text).trimEnd());
  return 0;
}

/** The project that lists the file, which may be one that the nearest tsconfig refers to. Failing that, the nearest. */
function configOf(toolchain: Toolchain, fileName: string, project: string | undefined): Config {
  const read = (file: string): Config | undefined => toolchain.readConfig(file, {});
  const configFile = project === undefined ? nearestConfig(path.dirname(fileName)) : namedConfig(project);
  const nearest = configFile === undefined ? undefined : read(configFile);
  if (!nearest && project !== undefined) throw new SetUpError(`cannot find ${displayName(configFile!)}.`);

  const candidates = nearest ? [nearest, ...referencedConfigs(nearest, read)] : [];
  const listing = candidates.find(({ fileNames }) => fileNames.includes(fileName));
  if (listing) return listing;
  const base = nearest ?? {
    ...toolchain.parseArguments(["--target", "es2022", "--module", "preserve"])!,
    configFiles: [],
    references: [],
    plugins: [],
  };
  return { ...base, options: { ...base.options, allowJs: true }, fileNames: [...base.fileNames, fileName] };
}
