import { build } from "vite";
import { expect, test } from "vitest";
import { compile } from "../support/compile.js";
import { scratch } from "../support/scratch.js";

test("Vite leaves an unused class of accessors out of a bundle", async () => {
  const { js } = compile(
    `import { Range } from "range-weaver";
    export class Unused { @Range(0, 10) accessor level = 5; name = "left out"; }
    export class Used { @Range(0, 10) accessor level = 5; name = "kept"; }`,
    { isolated: true },
  );
  const files = { "library.js": js, "main.js": 'import { Used } from "./library.js"; console.log(new Used());' };
  const [{ output }] = await build({
    root: scratch("tree shaking", files),
    configFile: false,
    logLevel: "silent",
    build: { write: false, lib: { entry: "main.js", formats: ["es"] } },
  });
  expect(output[0].code.match(/kept|left out/g)).toEqual(["kept"]);
});
