// The files in cases/ are ordinary programs that test themselves with node:test. Every toolchain runs the same ones.
import fs from "node:fs";
import path from "node:path";
import { read } from "../support/scratch.js";

const folder = path.join(import.meta.dirname, "cases");

/**
 * The cases that a set-up can run, and main.ts, which imports them. A case may start with `// needs: a b`:
 * standard or legacy decorators, define or assign field semantics, and lowered where the compiler must turn other
 * decorators into plain JavaScript.
 */
export function casesFor(traits) {
  const files = {};
  for (const name of fs.readdirSync(folder)) {
    const text = read(folder, name);
    const needs = /^\/\/ needs: (.*)/.exec(text)?.[1].split(" ") ?? [];
    if (needs.every((trait) => traits.includes(trait))) files[name] = text;
  }
  const imports = Object.keys(files).map((name) => `import "./${name.replace(/ts$/, "js")}";\n`);
  return { ...files, "main.ts": imports.join("") };
}

export function traitsOf({ experimentalDecorators, useDefineForClassFields, target }) {
  return [
    experimentalDecorators ? "legacy" : "standard",
    useDefineForClassFields ? "define" : "assign",
    ...(target === "esnext" ? [] : ["lowered"]),
  ];
}

/** Throws, showing the failures, unless a run of main.js with the TAP reporter passed. */
export function expectAllPassed({ status, output }) {
  const passed = Number(/^# pass (\d+)/m.exec(output)?.[1]);
  if (status === 0 && passed > 50) return;
  const failures = output.match(/^not ok[^]*?^ {2}\.\.\./gm);
  throw new Error(failures ? failures.join("\n") : `exit code ${status}, ${passed} passed\n${output.slice(-3000)}`);
}
