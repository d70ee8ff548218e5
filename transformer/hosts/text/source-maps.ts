import remapping from "@jridgewell/remapping";
import type { SourceMap } from "../../builders/text.js";

const PREFIX = "//# sourceMappingURL=data:application/json;base64,";

export function inlineMapComment(map: object): string {
  return PREFIX + Buffer.from(JSON.stringify(map)).toString("base64");
}

/** Makes a map from JavaScript to woven text lead on to the user's source. Its paths stay as the compiler wrote them. */
export function leadToSource(compiled: SourceMap, woven: SourceMap): SourceMap {
  const { mappings } = remapping([compiled, woven], () => null);
  return {
    ...compiled,
    mappings: mappings as string,
    ...(compiled.sourcesContent && { sourcesContent: woven.sourcesContent }),
  };
}

/** One file that a compiler made from woven text, with its map corrected, wherever that is. */
export function withSourceMapped(fileName: string, text: string, woven: SourceMap): string {
  if (fileName.endsWith(".map")) return JSON.stringify(leadToSource(JSON.parse(text), woven));
  const start = text.lastIndexOf(`\n${PREFIX}`) + 1;
  const encoded = start > 0 ? /^([\w+/=]+)(\s*)$/.exec(text.slice(start + PREFIX.length)) : null;
  if (!encoded) return text;
  return (
    text.slice(0, start) +
    inlineMapComment(leadToSource(JSON.parse(Buffer.from(encoded[1], "base64").toString()), woven)) +
    encoded[2]
  );
}
