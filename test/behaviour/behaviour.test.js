import { describe, expect, test } from "vitest";
import { BUILDERS, compile } from "../support/compile.js";
import { node, scratch } from "../support/scratch.js";
import { casesFor, expectAllPassed, traitsOf } from "./suite.js";

// Every pairing of decorator mode and field semantics meets every target, and both module kinds.
const setUps = [false, true].flatMap((legacy) =>
  [true, false].flatMap((define) =>
    ["es2015", "es2020", "es2022", "esnext"].map((target, index) => ({
      experimentalDecorators: legacy,
      emitDecoratorMetadata: legacy,
      useDefineForClassFields: define,
      target,
      module: (index + define) % 2 === 0 ? "commonjs" : "esnext",
    })),
  ),
);

for (const options of setUps) {
  const traits = traitsOf(options);
  const name = `${traits[0]} ${traits[1]} ${options.target} ${options.module}`;
  describe(name, () => {
    test.each(BUILDERS)("%s", (builder) => {
      const check = builder === "nodes" && options.target === "es2022";
      const { output, errors, typeErrors } = compile(casesFor(traits), {
        ...options,
        builder,
        check,
        isolated: !check,
      });
      expect([...errors, ...typeErrors]).toEqual([]);
      const type = options.module === "commonjs" ? "commonjs" : "module";
      const folder = scratch(`behaviour ${name} ${builder}`, { ...output, "package.json": { type } });
      expectAllPassed(node(folder, "--test-reporter=tap", "main.js"));
    });
  });
}
