// Without experimentalDecorators, Turbopack compiles decorators to an abandoned draft, and panics on a decorated class
// that has a static block or a private member, as woven ones do. So TypeScript compiles those files first.
import fs from "node:fs";
import path from "node:path";
import type { WovenText } from "../../builders/text.js";
import { compilerFor } from "../text/file-compiler.js";
import { leadToSource } from "../text/source-maps.js";

export interface Project {
  rootContext: string;
  addDependency(fileName: string): void;
}

export function withoutStandardDecorators(woven: WovenText, fileName: string, project: Project): WovenText {
  const compiler = compilerFor(fileName);
  if (compiler.withTree(fileName, woven.code, (tree) => tree.all("Decorator").length === 0)) return woven;
  const configFile = ["tsconfig.json", "jsconfig.json"]
    .map((name) => path.join(project.rootContext, name))
    .find((name) => fs.existsSync(name));
  if (configFile) project.addDependency(configFile);
  const { experimentalDecorators, useDefineForClassFields, verbatimModuleSyntax } = configFile
    ? compiler.optionsIn(configFile)
    : {};
  if (experimentalDecorators) return woven;

  const { outputText, sourceMapText } = compiler.transpile(fileName, woven.code, {
    sourceMap: true,
    inlineSources: true,
    useDefineForClassFields,
    verbatimModuleSyntax,
  });
  return {
    code: outputText.replace(/\/\/# sourceMappingURL=.*\s*$/, ""),
    map: { ...leadToSource(JSON.parse(sourceMapText!), woven.map), sources: woven.map.sources },
  };
}
