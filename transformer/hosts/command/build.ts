import fs from "node:fs";
import path from "node:path";
import { formatDiagnostic } from "../../diagnostics/diagnostic.js";
import type { Edits } from "../../emit/code.js";
import type { Tree } from "../../tree/tree.js";
import { weave } from "../../weave.js";
import { SetUpError } from "../compilers/load.js";
import { isOurPlugin, type Toolchain } from "./toolchain.js";

export interface BuildResult {
  /** As tsc's: 1 for errors that kept output back, 2 for errors beside output. */
  exitCode: 0 | 1 | 2;
  errorCount: number;
  inputs: readonly string[];
}

export function build(toolchain: Toolchain, noEmit: boolean): BuildResult {
  return toolchain.open(({ options, inputs, project, semantics, errors: compilerErrors, emit }) => {
    const errors = new Set(compilerErrors());
    const isVerbose = (options.plugins as unknown[] | undefined)?.find(isOurPlugin)?.verbose;
    const woven = new Map<Tree, Edits>();
    for (const tree of project.trees()) {
      const { edits, diagnostics, summary } = weave(tree, semantics, project);
      if (edits.byNode.size > 0) woven.set(tree, edits);
      if (isVerbose) for (const line of summary()) console.log("%s", line);
      for (const diagnostic of diagnostics) {
        if (diagnostic.severity === "error") errors.add(formatDiagnostic(diagnostic));
        else console.warn("%s", formatDiagnostic(diagnostic));
      }
    }

    const isHeldBack = noEmit || options.noEmit || (options.noEmitOnError && errors.size > 0);
    const output = isHeldBack ? undefined : emit(woven);
    for (const error of output?.errors ?? []) errors.add(error);
    for (const error of errors) console.log("%s", error);
    const sources = new Set(inputs);
    for (const [fileName, text] of output?.files ?? []) if (!sources.has(fileName)) write(fileName, text);
    return { exitCode: errors.size === 0 ? 0 : isHeldBack ? 1 : 2, errorCount: errors.size, inputs };
  });
}

function write(fileName: string, text: string): void {
  try {
    fs.mkdirSync(path.dirname(fileName), { recursive: true });
    fs.writeFileSync(fileName, text);
  } catch (error) {
    throw new SetUpError(`cannot write ${fileName}: ${(error as Error).message}`);
  }
}
