// The set-ups in docs/toolchains.md, word for word.
import { read, root } from "../support/scratch.js";

export const PAGE = read(root, "docs/toolchains.md");

/** The code blocks of a section. */
export function blocksUnder(heading) {
  const section = PAGE.split(/^##+ /m).find((text) => text.startsWith(`${heading}\n`));
  return [...section.matchAll(/^```\w+\n([^]*?)^```/gm)].map(([, text]) => text);
}

/** The files that a section shows, each under the name in its first line. */
export function documentedFile(heading) {
  const named = blocksUnder(heading).map((text) => [/^(?:#|\/\/) (\S+)/.exec(text)?.[1], text]);
  return Object.fromEntries(named.filter(([name]) => name));
}

export const documentedCommand = (heading) => blocksUnder(heading)[0].trim().split(" ");
