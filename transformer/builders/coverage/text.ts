import type ts from "typescript";
import type { Edits } from "../../emit/code.js";
import type { Tree } from "../../tree/tree.js";
import type { Chunk } from "../chunks.js";
import { homeOf, NODE_HINT, nodesToHide, withLineHints, type Authorship } from "./hidden.js";

export type Parse = <Result>(text: string, use: (tree: Tree) => Result) => Result;

type Span = { start: number; end: number };

/** Gives the chunks with hints among them, and the source as the map should hold it. */
export function withCoverageHints(
  tree: Tree,
  edits: Edits,
  source: string,
  chunks: Chunk[],
  parse: Parse,
): { chunks: Chunk[]; source: string } {
  const hidden = findHidden(tree, chunks, parse);
  // The first thing added is our import, to which Babel maps the helper that it brings in.
  const homes = chunks
    .filter(({ anchor }) => anchor)
    .slice(0, 1)
    .map(({ position }) => position);
  let offset = 0;
  const hinted = chunks.flatMap((chunk) => {
    const start = offset;
    const end = (offset += chunk.text.length);
    // Only the user's code ends a chunk, so a generated node lies within one.
    const inside = hidden.filter((span) => span.start >= start && span.start < end);
    if (inside.length === 0) return [chunk];
    const home = homeOf(tree, edits, chunk.anchor!);
    homes.push(home);
    const cuts = [...new Set([start, ...inside.flatMap((span) => [span.start, Math.min(span.end, end)])])].sort(
      (a, b) => a - b,
    );
    return cuts.map((cut, index): Chunk => {
      const hint = inside.some((span) => span.start === cut) ? hintAfter(chunk.text.slice(0, cut - start)) : "";
      const isHidden = inside.some((span) => span.start <= cut && cut < span.end);
      const text = hint + chunk.text.slice(cut - start, (cuts[index + 1] ?? end) - start);
      return { ...chunk, text, position: isHidden ? home : chunk.position };
    });
  });
  return { chunks: hinted, source: withLineHints(source, homes).text };
}

/** SWC gives a comment to what stands before it on its line. */
function hintAfter(text: string): string {
  return `${/[{;,}] *$/.test(text) ? "\n" : ""}/*${NODE_HINT}*/ `;
}

function findHidden(tree: Tree, chunks: Chunk[], parse: Parse): Span[] {
  // The parsed text, unlike a component's source, holds only scripts.
  const texts = chunks.map(({ text, origin, position }) =>
    origin === "copied" ? tree.file.text.slice(position, position + text.length) : text,
  );
  // A letter for each character says who wrote it.
  const authors = chunks
    .map(({ origin }, index) => texts[index].replace(/\S/g, origin === "generated" ? "g" : "w"))
    .join("");
  return parse(texts.join(""), (woven) => {
    function authorshipOf(node: ts.Node): Authorship {
      const { start, end } = woven.span(node);
      const letters = authors.slice(start, end);
      return !letters.includes("g") ? "written" : letters.includes("w") ? "mixed" : "generated";
    }
    return nodesToHide(woven, woven.file, authorshipOf).map((node) => woven.span(node));
  });
}
