// The files in cases/ are programs that test themselves with node:test. A first line `// needs: a b` names the set of
// packages or the decorators that one is limited to, a database, or the browser builds of its packages.
import fs from "node:fs";
import path from "node:path";
import { read } from "../../support/scratch.js";

const folder = path.join(import.meta.dirname, "cases");
const SUPPLIED = ["postgres", "mongo", "browser"];

export function casesFor(set, decorators) {
  return fs
    .readdirSync(folder)
    .map((name) => {
      const text = read(folder, name);
      const needs = /^\/\/ needs: (.*)/.exec(text)?.[1].split(" ") ?? [];
      return { name, needs, text: name === "mikro-orm.ts" ? forMikroOrm(text, set, decorators) : text };
    })
    .filter(({ needs }) => needs.every((need) => [set, decorators, ...SUPPLIED].includes(need)))
    .filter(({ name }) => !(name === "mikro-orm.ts" && set === "earlier" && decorators === "standard"));
}

/** Version 7 moved its decorators, and added standard ones. Version 6 has only experimental ones. */
function forMikroOrm(text, set, decorators) {
  if (set === "earlier") return text.replace("@mikro-orm/decorators/legacy", "@mikro-orm/core");
  return decorators === "legacy" ? text : text.replace("decorators/legacy", "decorators/es");
}

/** What the build must print: a line marked `// warning TS77120` gives `file:line TS77120`. */
export function markedWarnings(cases) {
  return cases.flatMap(({ name, text }) =>
    text.split("\n").flatMap((line, index) => {
      const [, isNext, code] = /\/\/ (next line: )?warning (TS\d+)$/.exec(line) ?? [];
      return code ? [`${name}:${index + (isNext ? 2 : 1)} ${code}`] : [];
    }),
  );
}
