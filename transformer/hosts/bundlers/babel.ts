// For Metro, Expo and whatever else compiles with Babel alone. Babel parses the woven text in place of the file's.
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import type { SourceMap } from "../../builders/text.js";
import type { HostOptions } from "../options.js";
import { Weaver } from "../text/weaver.js";

export interface BabelApi {
  caller<Value>(read: (caller: { name: string } | undefined) => Value): Value;
  types: { traverseFast(root: object, visit: (node: Located) => void): void };
}

interface ParserOptions {
  /** Babel 7's spelling, and then Babel 8's. */
  sourceFileName?: string;
  sourceFilename?: string;
}

type Parse = (text: string, options: ParserOptions) => object;

interface Position {
  line: number;
  column: number;
}

interface Located {
  loc?: { start: Position; end: Position } | null;
}

export function babelPlugin(babel: BabelApi, options?: HostOptions): { name: string; parserOverride: unknown } {
  const weaver = new Weaver(options);
  weaver.hidesFromCoverage = babel.caller((caller) => caller?.name === "babel-jest");
  return {
    name: "range-weaver",
    // Undefined leaves the file to Babel, or to another plugin's parser, such as React Native's for Flow.
    parserOverride(text: string, parserOptions: ParserOptions, parse: Parse): object | undefined {
      const fileName = parserOptions.sourceFileName ?? parserOptions.sourceFilename ?? "unknown.ts";
      const woven = weaver.weaveAndReport(text, fileName);
      if (!woven) return undefined;
      const tree = parse(woven.code, parserOptions);
      placeInSource(babel, tree, woven.map);
      return tree;
    },
  };
}

/** Babel and Metro make their source maps from the place of each node, and take no map of ours. */
function placeInSource({ types }: BabelApi, tree: object, map: SourceMap): void {
  const tracer = new TraceMap(JSON.stringify(map));
  // The map knows only where tokens start, so an end is found from the character before it.
  const inSource = (position: Position, back: 0 | 1): Position => {
    const { line, column } = originalPositionFor(tracer, { ...position, column: Math.max(position.column - back, 0) });
    return line === null ? position : { ...position, line, column: column + back };
  };
  types.traverseFast(tree, (node) => {
    if (!node.loc) return;
    const [start, end] = [inSource(node.loc.start, 0), inSource(node.loc.end, 1)];
    // A bound is moved into generated code, which may stand before it.
    const isInOrder = (end.line - start.line || end.column - start.column) >= 0;
    node.loc = { ...node.loc, start, end: isInOrder ? end : start };
  });
}
