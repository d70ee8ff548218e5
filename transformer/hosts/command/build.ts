// The real tsc builds the user's own source, so arguments, diagnostics, files and exit codes are its own. The
// JavaScript of the files that use Range is then replaced.
import { displayName, type Diagnostic } from "../../diagnostics/diagnostic.js";
import { referencedConfigs } from "../compilers/references.js";
import { hostOptionsOf, underOptions, type HostOptions } from "../options.js";
import { isBuildMode, withProjects } from "./arguments.js";
import { planOf, type Plan } from "./plan.js";
import { recordFileOf } from "./record.js";
import { Report } from "./report.js";
import { statsOf } from "./stamps.js";
import { writesScripts, type Config, type Toolchain } from "./toolchain.js";
import { weaveProject, type ProjectWeaving } from "./weave-project.js";

export interface BuildSettings {
  /** These win over the tsconfig's. */
  hostOptions: HostOptions;
  /** Takes tsc's output, in place of the terminal. */
  print?: (text: string) => void;
  /** Is told which files each project has read. */
  onRead?: (fileNames: readonly string[]) => void;
}

export interface BuildResult {
  exitCode: number;
  /** Ours, not tsc's. */
  errorCount: number;
}

const OUTPUTS_SKIPPED = 1;
const OUTPUTS_GENERATED = 2;

/** Each holds a whole program in memory. */
const PROJECTS_BESIDE_TSC = 2;

export async function build(toolchain: Toolchain, plan: Plan, settings: BuildSettings): Promise<BuildResult> {
  const report = new Report(plan.options.quiet === true);
  const exitCode = await new Build(toolchain, plan, settings, report).run();
  return { exitCode, errorCount: report.errorCount };
}

class Build {
  private readonly isSolution: boolean;
  private readonly projects: Config[];
  private readonly weavings = new Map<Config, ProjectWeaving>();

  constructor(
    private readonly toolchain: Toolchain,
    private readonly plan: Plan,
    private readonly settings: BuildSettings,
    private readonly report: Report,
  ) {
    this.isSolution = isBuildMode(plan.args);
    const projects = this.isSolution ? plan.projects : plan.projects.flatMap((each) => checked(toolchain, each));
    this.projects = projects.filter(({ fileNames }) => fileNames.length > 0);
  }

  async run(): Promise<number> {
    for (const config of this.projects.filter(writesScripts)) this.toolchain.requireEmit?.(config);
    for (const config of this.projects) {
      const exitCode = config.options.noEmitOnError && !config.options.noEmit ? await this.holdBack(config) : 0;
      if (exitCode !== 0) return exitCode;
    }

    const startedAt = Date.now();
    const running = this.toolchain.tsc(this.plan.args, this.settings.print);
    // Under -b, a project can be read only after tsc has built those that it refers to.
    const independent = this.projects.filter(({ references }) => !this.isSolution || references.length === 0);
    for (const config of independent.slice(-PROJECTS_BESIDE_TSC)) this.weavingOf(config).prepare();
    const tscCode = await running;

    // Otherwise only what it wrote just now is known not to have been held back.
    const wroteAll = tscCode === 0 || (tscCode === OUTPUTS_GENERATED && !this.isSolution);
    const mayReplace = (fileName: string): boolean => wroteAll || statsOf(fileName)!.mtimeMs >= startedAt;
    for (const config of this.projects) {
      const weaving = this.weavingOf(config);
      weaving.write({ hasSucceeded: tscCode === 0, mayReplace });
      if (this.optionsOf(config).verbose) for (const line of weaving.summary()) console.log("%s", line);
      this.finish(config);
    }
    return tscCode || (this.report.errorCount > 0 ? OUTPUTS_GENERATED : 0);
  }

  /** Under noEmitOnError, our errors have to be known before tsc writes. Gives 0 if the build may go on. */
  private async holdBack(config: Config): Promise<number> {
    const { toolchain, plan, settings, report } = this;
    const hasErrors = (): boolean => this.diagnosticsOf(config).some(({ severity }) => severity === "error");
    if (this.isSolution && config.references.length > 0 && hasErrors()) {
      // They may come of declarations that are out of date.
      this.forget();
      const references = config.references.map((reference) => reference.path);
      const upstream = planOf(toolchain, withProjects(plan.args, plan.fileNames, references));
      const exitCode = await new Build(toolchain, upstream, settings, report).run();
      if (exitCode !== 0) return exitCode;
      this.forget();
    }
    if (!hasErrors()) {
      if (this.isSolution) this.forget();
      return 0;
    }
    // The type errors. `tsc -b --noEmit` would refuse a project that has references.
    if (!this.isSolution) await toolchain.tsc([...plan.args, "--noEmit"], settings.print);
    this.finish(config);
    return OUTPUTS_SKIPPED;
  }

  private weavingOf(config: Config): ProjectWeaving {
    if (!this.weavings.has(config)) {
      const maySkip = this.isSolution || config.options.incremental || config.options.composite;
      const records = maySkip ? recordFileOf(this.toolchain, config) : undefined;
      this.weavings.set(config, weaveProject(this.toolchain, config, records));
    }
    return this.weavings.get(config)!;
  }

  private optionsOf(config: Config): HostOptions {
    return { ...hostOptionsOf(config.plugins), ...this.settings.hostOptions };
  }

  private diagnosticsOf(config: Config): Diagnostic[] {
    return underOptions(this.weavingOf(config).diagnostics(), this.optionsOf(config));
  }

  private finish(config: Config): void {
    this.report.add(this.diagnosticsOf(config));
    this.settings.onRead?.(this.weavingOf(config).inputs());
    this.weavingOf(config).close();
    this.weavings.delete(config);
  }

  /** What has been read so far is about to change. */
  private forget(): void {
    this.weavings.clear();
    this.toolchain.close();
  }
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
