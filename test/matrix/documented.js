// The set-ups in docs/toolchains.md, word for word.
import { read, root } from "../support/scratch.js";

export const PAGE = read(root, "docs/toolchains.md");

function blockUnder(heading) {
  const section = PAGE.split(/^##+ /m).find((text) => text.startsWith(`${heading}\n`));
  return /^```\w+\n([^]*?)^```/m.exec(section)[1];
}

/** The file that a section shows, under the name in its first line. */
export function documentedFile(heading) {
  const text = blockUnder(heading);
  return { [/^\S+ (\S+)/.exec(text)[1]]: text };
}

export const documentedCommand = (heading) => blockUnder(heading).trim().split(" ");
