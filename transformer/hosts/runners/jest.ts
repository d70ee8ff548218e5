// A Jest transformer that weaves a file's text and hands it to the one that compiles it.
import { createHash } from "node:crypto";
import { createRequire } from "node:module";
import path from "node:path";
import { SetUpError } from "../compilers/load.js";
import type { HostOptions } from "../options.js";
import { Weaver } from "../text/weaver.js";
import { version } from "../version.js";

export interface JestOptions extends HostOptions {
  /** The transformer that compiles the woven text, such as "@swc/jest" or "babel-jest". */
  then: string;
  /** Its options. */
  options?: object;
}

export interface TransformOptions {
  config: { rootDir: string };
  configString: string;
  instrument: boolean;
  transformerConfig?: unknown;
}

type Step<Result> = (text: string, fileName: string, options: TransformOptions) => Result;

export interface Transformer {
  readonly canInstrument?: boolean;
  getCacheKey?: Step<string>;
  process: Step<{ code: string }>;
  processAsync?: Step<Promise<{ code: string }>>;
}

export function createTransformer(config: JestOptions): Transformer {
  if (typeof config?.then !== "string") {
    throw new SetUpError(
      'range-weaver/jest needs the transformer that compiles your TypeScript: ["range-weaver/jest", { then: "@swc/jest" }]',
    );
  }
  const weaver = weaverFor(config);
  const woven = (text: string, fileName: string): string => weaver.weaveOrThrow(text, fileName) ?? text;
  const theirs = (options: TransformOptions): TransformOptions => ({ ...options, transformerConfig: config.options });
  // Jest says where the project is only with a file, and asks for its cache key before anything else.
  let loaded: Transformer | undefined;
  const next = (options: TransformOptions): Transformer => (loaded ??= loadTransformer(config, options.config.rootDir));

  return {
    get canInstrument() {
      return loaded?.canInstrument;
    },
    getCacheKey(text, fileName, options) {
      const theirKey = next(options).getCacheKey?.(text, fileName, theirs(options));
      const parts = [version, config, theirKey ?? [text, fileName, options.configString], options.instrument];
      return createHash("sha1").update(JSON.stringify(parts)).digest("hex");
    },
    process: (text, fileName, options) => next(options).process(woven(text, fileName), fileName, theirs(options)),
    async processAsync(text, fileName, options) {
      const compiler = next(options);
      const args = [woven(text, fileName), fileName, theirs(options)] as const;
      return compiler.processAsync ? compiler.processAsync(...args) : compiler.process(...args);
    },
  };
}

const weavers = new Map<string, Weaver>();

/** Jest makes a transformer for each suite, and a warning is for the whole run. */
function weaverFor({ verbose, warningsAsErrors }: HostOptions): Weaver {
  const key = JSON.stringify([verbose, warningsAsErrors]);
  const weaver = weavers.get(key) ?? new Weaver({ verbose, warningsAsErrors });
  // With the v8 provider, Jest does not say that coverage is being collected.
  weaver.hidesFromCoverage = true;
  weavers.set(key, weaver);
  return weaver;
}

function loadTransformer({ then, options }: JestOptions, rootDir: string): Transformer {
  const load = createRequire(path.join(rootDir, "_"));
  let fileName: string;
  try {
    // Jest brings babel-jest along, where a strict package manager hides it from the project.
    fileName = load.resolve(then.replace("<rootDir>", rootDir), { paths: [rootDir, require.main?.path ?? rootDir] });
  } catch (cause) {
    throw new SetUpError(`range-weaver/jest cannot find the transformer "${then}" from ${rootDir}.`, { cause });
  }
  const exported = load(fileName);
  const module = exported.__esModule && exported.default ? exported.default : exported;
  const transformer = module.createTransformer?.(options) ?? module;
  if (!transformer.process && !transformer.processAsync) {
    throw new SetUpError(`range-weaver/jest cannot use "${then}": it does not give a Jest transformer at once.`);
  }
  return transformer;
}
