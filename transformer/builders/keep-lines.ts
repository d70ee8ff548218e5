// Lays woven text out so that the user's code keeps its line numbers: what we add takes no line of its own.
import type { Tree } from "../tree/tree.js";
import type { Chunk } from "./chunks.js";

const LINE_BREAK = /\r\n?|[\n\u2028\u2029]/g;
// A line break beside these marks never stands in for a semicolon.
const IDLE_BREAK = /(?<=[;,:({[=]|=>)\s+|\s+(?=[)}\].?:])/g;
const TAKES_A_BREAK = /[;,:({[=}]$/;

const blank = (text: string): string => text.replace(LINE_BREAK, (found) => " ".repeat(found.length));

export function onOriginalLines(tree: Tree, chunks: Chunk[]): Chunk[] {
  const laidOut: Chunk[] = [];
  let line = 0;
  let lastWritten = "";
  for (const chunk of chunks) {
    const text = chunk.origin === "moved" ? onFewerLines(chunk.text) : chunk.text;
    if (chunk.origin === "copied" && (TAKES_A_BREAK.test(lastWritten.slice(-1)) || /^[ \t]*\r?\n/.test(text))) {
      // Makes up for the lines of what was removed.
      const missing = Math.max(0, tree.file.getLineAndCharacterOfPosition(chunk.position).line - line);
      laidOut.push({ ...chunk, text: "\n".repeat(missing), origin: "generated" });
      line += missing;
    }
    laidOut.push({ ...chunk, text });
    line += text.match(LINE_BREAK)?.length ?? 0;
    lastWritten = text.trimEnd() || lastWritten;
  }
  return laidOut;
}

/** A break that may mean something stays, and pushes down the lines as far as the decorator that it came from. */
function onFewerLines(text: string): string {
  const hasCommentOrJsx = /\/\/|<\//.test(text);
  const hasLongTemplate = text.split(LINE_BREAK).some((line) => line.split("`").length % 2 === 0 || /\\`/.test(line));
  return hasCommentOrJsx || hasLongTemplate ? text : text.replace(IDLE_BREAK, blank);
}
