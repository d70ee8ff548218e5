// The real tsc builds the user's own source, so arguments, diagnostics, files and exit codes are its own. The
// JavaScript of the files that use Range is then replaced.
import { displayName, formatDiagnostic, type Diagnostic } from "../../diagnostics/diagnostic.js";
import { referencedConfigs } from "../compilers/references.js";
import { hostOptionsOf, underOptions, type HostOptions } from "../options.js";
import { isBuildMode } from "./arguments.js";
import type { Plan } from "./plan.js";
import { recordFileOf, statsOf } from "./record.js";
import type { Config, Toolchain } from "./toolchain.js";
import { weaveProject, type ProjectWeaving } from "./weave-project.js";

export interface BuildRequest {
  /** For tsc. */
  args: readonly string[];
  plan: Plan;
  /** These win over the tsconfig's. */
  hostOptions: HostOptions;
  /** Takes tsc's output, in place of the terminal. */
  print?: (text: string) => void;
}

export interface BuildResult {
  exitCode: number;
  /** Ours, not tsc's. */
  errorCount: number;
  inputs: string[];
}

const OUTPUTS_SKIPPED = 1;
const OUTPUTS_GENERATED = 2;

/** Each holds a whole program in memory. */
const PROJECTS_BESIDE_TSC = 2;

export async function build(toolchain: Toolchain, request: BuildRequest): Promise<BuildResult> {
  const { args, plan, print } = request;
  const isSolution = isBuildMode(args);
  const projects = (isSolution ? plan.projects : plan.projects.flatMap((each) => checked(toolchain, each))).filter(
    ({ fileNames }) => fileNames.length > 0,
  );
  const optionsOf = (config: Config): HostOptions => ({ ...hostOptionsOf(config.plugins), ...request.hostOptions });
  const report = createReport(plan.options.quiet === true);

  const started = new Map<Config, ProjectWeaving>();
  function weavingOf(config: Config): ProjectWeaving {
    const maySkip = isSolution || config.options.incremental || config.options.composite;
    if (!started.has(config))
      started.set(config, weaveProject(toolchain, config, maySkip ? recordFileOf(toolchain, config) : undefined));
    return started.get(config)!;
  }
  function release(config: Config): void {
    started.get(config)?.close();
    started.delete(config);
  }
  const diagnosticsOf = (config: Config): Diagnostic[] =>
    underOptions(weavingOf(config).diagnostics(), optionsOf(config));
  // Under -b, a project can be judged in full only after tsc has built those that it refers to.
  const isIndependent = (config: Config): boolean => !isSolution || config.references.length === 0;

  const blocking = projects.find((config) => {
    if (!config.options.noEmitOnError || config.options.noEmit) return false;
    const isBlocking = diagnosticsOf(config).some(({ severity }) => severity === "error");
    if (isSolution && !isBlocking) release(config);
    return isBlocking;
  });
  if (blocking) {
    if (!isSolution) await toolchain.tsc([...args, "--noEmit"], print);
    const errorCount = report(diagnosticsOf(blocking));
    return { exitCode: OUTPUTS_SKIPPED, errorCount, inputs: [...weavingOf(blocking).inputs()] };
  }
  if (isSolution && projects.some(({ options }) => options.noEmitOnError)) toolchain.close();

  const startedAt = Date.now();
  const running = toolchain.tsc(args, print);
  for (const config of projects.filter(isIndependent).slice(-PROJECTS_BESIDE_TSC)) weavingOf(config).prepare();
  const tscCode = await running;

  // Otherwise only what it wrote just now is known not to have been held back.
  const wroteAll = tscCode === 0 || (tscCode === OUTPUTS_GENERATED && !isSolution);
  const mayReplace = (fileName: string): boolean => wroteAll || statsOf(fileName)!.mtimeMs >= startedAt;
  let errorCount = 0;
  const inputs: string[] = [];
  for (const config of projects) {
    const weaving = weavingOf(config);
    weaving.write({ hasSucceeded: tscCode === 0, mayReplace });
    if (optionsOf(config).verbose) for (const line of weaving.summary()) console.log("%s", line);
    errorCount += report(diagnosticsOf(config));
    if (print) inputs.push(...weaving.inputs());
    release(config);
  }
  return { exitCode: tscCode || (errorCount > 0 ? OUTPUTS_GENERATED : 0), errorCount, inputs };
}

/** tsc --noEmit passes over a tsconfig that only lists references, yet a bundler's user relies on it. */
function checked(toolchain: Toolchain, config: Config): Config[] {
  if (!config.options.noEmit || config.fileNames.length > 0 || config.references.length === 0) return [config];
  console.warn(
    "%s",
    `range-weaver: ${displayName(config.configFiles[0])} only lists references. Their @Range is checked, ` +
      "but their types are not: for that, run range-weaver build -b",
  );
  return referencedConfigs(config, (file) => toolchain.readConfig(file, { noEmit: true }));
}

/** Prints each diagnostic once, though projects may share a file, and gives the number of errors that were new. */
function createReport(isQuiet: boolean): (diagnostics: Diagnostic[]) => number {
  const printed = new Set<string>();
  return (diagnostics) => {
    let errorCount = 0;
    for (const diagnostic of diagnostics) {
      const line = formatDiagnostic(diagnostic);
      if (printed.has(line)) continue;
      printed.add(line);
      if (diagnostic.severity === "error") errorCount++;
      if (!isQuiet) console[diagnostic.severity === "error" ? "log" : "warn"]("%s", line);
    }
    return errorCount;
  };
}
