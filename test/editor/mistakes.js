import { IMPORT } from "../diagnostics/marks.js";
import { read, root } from "../support/scratch.js";

/** A file for each example on the errors page that needs no other package. */
export const EXAMPLES = Object.fromEntries(
  [...read(root, "docs/errors.md").matchAll(/^### TS(\d+)[^]*?^```.*\n([^]*?)^```/gm)]
    .filter(([, code, text]) => code < 77120 && !text.includes("import "))
    .map(([, code, text]) => [`ts${code}.ts`, `${code === "77019" ? "export {};\n" : IMPORT}${text}`]),
);

/** Mistakes that only types show. */
export const ACROSS_FILES = {
  "gauge.ts": `${IMPORT}export class Gauge { @Range(0, 10) level = 5; }\nexport { Range as Within };`,
  "quiet.ts": "export const Quiet = (base: new () => object) => class extends base { level = 1; };",
  "derived.ts": 'import { Gauge } from "./gauge.js";\nexport class Derived extends Gauge { level = 1; }',
  "mixed.ts": 'import { Gauge } from "./gauge.js";\nimport { Quiet } from "./quiet.js";\nQuiet(Gauge);',
  "renamed.ts": 'import { Within } from "./gauge.js";\nexport class A { @Within(1, 0) x = 1; }',
};

export const inSource = (files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`src/${name}`, text]));

/** Our lines among what a build printed. */
export const printedBy = (output) => (output.match(/^.*: (error|warning) TS77\d{3}: .*/gm) ?? []).sort();
