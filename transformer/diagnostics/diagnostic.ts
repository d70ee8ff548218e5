import path from "node:path";
import type { Tree } from "../tree/tree.js";
import type { Problem } from "./catalogue.js";

/** A problem with its place in the file. Lines and columns count from 1. */
export interface Diagnostic extends Omit<Problem, "node"> {
  fileName: string;
  start: number;
  length: number;
  line: number;
  column: number;
}

export function locate(tree: Tree, { node, ...problem }: Problem): Diagnostic {
  const { start, end } = tree.span(node);
  const { line, character } = tree.file.getLineAndCharacterOfPosition(start);
  return {
    ...problem,
    fileName: tree.file.fileName,
    start,
    length: end - start,
    line: line + 1,
    column: character + 1,
  };
}

export function displayName(fileName: string): string {
  return path.relative(process.cwd(), fileName).replaceAll(path.sep, "/");
}

/** In tsc's own format, which editors and CI already understand. */
export function formatDiagnostic({ fileName, line, column, severity, code, message }: Diagnostic): string {
  return `${displayName(fileName)}(${line},${column}): ${severity} TS${code}: ${message}`;
}
