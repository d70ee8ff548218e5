import type ts from "typescript";
import type { HostOptions } from "../options.js";

/** What the plugin knows of the build that it runs in. */
export interface Build {
  compiler: typeof ts;
  config: HostOptions;
  /** The compiler's own command runs it, so output goes to disk. A loader or a test runner keeps it in memory. */
  isTsc: boolean;
  /** The host reports what depends on other files through `cross-file-errors.ts`, so the transformer leaves it out. */
  reportsCrossFile: boolean;
}
