// Sources whose lines end in the codes that they should cause, such as `// 77107`.
import { expect } from "vitest";
import { compile } from "../support/compile.js";

export const IMPORT = 'import { Range } from "range-weaver";\n';

export function marksIn(files) {
  return Object.entries(files)
    .flatMap(([name, text]) =>
      text
        .split("\n")
        .flatMap((line, index) =>
          (line.match(/(?<=\/\/ .*)77\d{3}/g) ?? []).map((code) => `${name}:${index + 1} ${code}`),
        ),
    )
    .sort();
}

/** The same form, from what a build printed. */
export function marksPrinted(output) {
  return [...output.matchAll(/^(\S+)\((\d+),\d+\): \w+ TS(\d+)/gm)]
    .map(([, name, line, code]) => `${name}:${line} ${code}`)
    .sort();
}

export function expectMarks(source, options) {
  const files = typeof source === "string" ? { "main.ts": IMPORT + source } : source;
  const { errors, warnings } = compile(files, { isolated: typeof source === "string", ...options });
  const found = [
    ...errors.map(({ file, line, code }) => `${file}:${line} ${code}`),
    ...marksPrinted(warnings.join("\n")),
  ];
  expect(found.sort()).toEqual(marksIn(files));
}
