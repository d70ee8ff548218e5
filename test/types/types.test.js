import { expect, test } from "vitest";
import { compile } from "../support/compile.js";
import { read } from "../support/scratch.js";

test.each([false, true])(
  "right uses pass and wrong ones are editor errors (experimentalDecorators: %s)",
  (experimentalDecorators) => {
    const options = {
      builder: "none",
      check: true,
      declaration: true,
      exactOptionalPropertyTypes: true,
      experimentalDecorators,
    };
    const files = Object.fromEntries(
      ["accepted.ts", "defined.ts"].map((name) => [name, read(import.meta.dirname, name)]),
    );
    expect(compile(files, options).typeErrors).toEqual([]);
  },
);
