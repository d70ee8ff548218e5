// Each input in cases/ stands beside the JavaScript that it emits and what that prints; each one in errors/ beside
// its diagnostics. `npm run test:update` rewrites them.
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { compile } from "../support/compile.js";
import { node, read, scratch, succeeded } from "../support/scratch.js";

function inputsIn(name) {
  const folder = path.join(import.meta.dirname, name);
  return fs
    .readdirSync(folder)
    .filter((file) => file.endsWith(".ts"))
    .map((file) => {
      const source = read(folder, file);
      const options = JSON.parse(/^\/\/ options: (.*)/.exec(source)?.[1] ?? "{}");
      return { name: path.basename(file, ".ts"), source, options, stem: path.join(folder, path.basename(file, ".ts")) };
    });
}

test.each(inputsIn("cases"))("emits $name", async ({ name, source, options, stem }) => {
  const { js, errors, warnings, typeErrors } = compile(source, { ...options, check: true });
  expect([...errors, ...warnings, ...typeErrors]).toEqual([]);
  await expect(js).toMatchFileSnapshot(`${stem}.js`);

  const fromText = compile(source, { ...options, builder: "blind text", isolated: true }).js;
  const type = options.module === "commonjs" ? "commonjs" : "module";
  const folder = scratch(`golden ${name}`, { "nodes.js": js, "text.js": fromText, "package.json": { type } });
  const printed = succeeded(node(folder, "nodes.js"));
  await expect(printed).toMatchFileSnapshot(`${stem}.txt`);
  expect(succeeded(node(folder, "text.js"))).toBe(printed);
});

test.each(inputsIn("errors"))("reports $name", async ({ source, options, stem }) => {
  const { errors, warnings } = compile(source, options);
  const lines = errors.map(
    ({ line, column, code, message, at }) => `main.ts(${line},${column}): error TS${code}: ${message}\n    at: ${at}`,
  );
  await expect([...lines, ...warnings].join("\n") + "\n").toMatchFileSnapshot(`${stem}.txt`);
});
