// A compiler that builds again emits only the files whose types may have changed, and repeats the errors of each
// other file's last emit. A guard changes no type, so a subclass can become wrong, or right, without being emitted.
// Its error is therefore carried by the result of another emit, in a list that stays up to date while it is kept.
import fs from "node:fs";
import type ts from "typescript";
import { dependsOnOtherFiles, diagnose } from "../../weave.js";
import { projectOf } from "../compilers/classic.js";
import { underOptions } from "../options.js";
import { afterEmit } from "./after-emit.js";
import type { Build } from "./build.js";
import { deleteBuildInfo } from "./emit-again.js";
import { printWarnings } from "./report.js";

/** Takes the result of one file's emit, or of the whole program's, and gives what the compiler is to get. */
export type AddErrors = (result: ts.EmitResult, file: ts.SourceFile | undefined) => ts.EmitResult;

interface ProjectErrors {
  errors: ts.Diagnostic[];
  /** Files whose last emit carries their own errors, which the compiler drops when it drops the file. */
  carriers: Set<string>;
}

const byConfigFile = new Map<unknown, ProjectErrors>();
const carried = new WeakSet<ts.Diagnostic>();

const fileNameOf = (error: ts.Diagnostic): string => error.file!.fileName;

/** Finds the errors of a new program that depend on other files. Call it before the first emit of JavaScript. */
export function findCrossFileErrors(
  program: ts.Program,
  build: Build,
  { isWatched, emitAgain }: { isWatched: boolean; emitAgain(file: ts.SourceFile): void },
): AddErrors {
  const options = program.getCompilerOptions();
  const state = byConfigFile.get(options.configFilePath) ?? { errors: [], carriers: new Set() };
  byConfigFile.set(options.configFilePath, state);

  const earlier = state.errors;
  state.errors = errorsOf(program, build);
  for (const error of state.errors) carried.add(error);
  // A class with an error is emitted so that it throws, which must begin and end with the error.
  for (const fileName of new Set([...earlier, ...state.errors].map(fileNameOf))) {
    const file = program.getSourceFile(fileName);
    if (file) emitAgain(file);
  }

  function carriedBy(carrier: string): ts.Diagnostic[] {
    // Deleting a file that nothing imports starts a build with no emit, in which no plugin is called.
    const isLeftToOthers = (fileName: string): boolean => !state.carriers.has(fileName) && fs.existsSync(fileName);
    const errors = state.errors.filter((error) => fileNameOf(error) === carrier || isLeftToOthers(fileNameOf(error)));
    if (errors.length > 0) afterEmit(() => deleteBuildInfo(options, build.compiler));
    return errors;
  }

  let isFirst = true;
  return (result, file) => {
    const fileName = file?.fileName ?? "";
    // Only a watcher drops the duplicate that this may make.
    const carries = isFirst || (isWatched && state.errors.some((error) => fileNameOf(error) === fileName));
    isFirst = false;
    state.carriers.delete(fileName);
    if (!carries || state.errors.length === 0) return result;
    state.carriers.add(fileName);
    return { ...result, diagnostics: liveList(result.diagnostics, () => carriedBy(fileName)) };
  };
}

function errorsOf(program: ts.Program, { compiler, config }: Build): ts.Diagnostic[] {
  const project = projectOf(program, compiler);
  return project
    .trees()
    .filter(({ file }) => !program.isSourceFileFromExternalLibrary(file))
    .flatMap((tree) => {
      const diagnostics = diagnose(tree, project).filter(dependsOnOtherFiles);
      return printWarnings(underOptions(diagnostics, config), tree.file, compiler);
    });
}

/** `own`, and then what `current` gives at the time of reading. Every way to read an array starts with its length. */
function liveList(own: readonly ts.Diagnostic[], current: () => ts.Diagnostic[]): ts.Diagnostic[] {
  return new Proxy([...own], {
    get(list, key) {
      if (key === "length") list.splice(0, Infinity, ...list.filter((each) => !carried.has(each)), ...current());
      if (list.length > 0) return Reflect.get(list, key);
      // The compiler never expects a list that it kept to become empty. To write a .tsbuildinfo, 5.5 to 6 run
      // `assert(!!list.length)` and store `list.map(...)`, and on reading one they skip a null.
      return key === "length" ? "0" : key === "map" ? () => null : Reflect.get(list, key);
    },
  });
}
