// The drivers and ORMs, installed once for all the database tests.
import { createRequire } from "node:module";
import path from "node:path";
import { consumer, TSPC, tsconfig } from "../support/consumer.js";
import { read, root, run, succeeded } from "../support/scratch.js";

const PACKAGES = [
  "pg@8.23.1",
  "mysql2@3.27.0",
  "libsql@0.5.29",
  "typeorm@1.1.4",
  "@mikro-orm/core@6.6.17",
  "@mikro-orm/postgresql@6.6.17",
  "drizzle-orm@0.45.4",
  "drizzle-kit@0.31.11",
  "decimal.js@10.6.0",
  "typescript@6.0.3",
  "ts-patch@3.3.0",
  "@types/node@20.19.43",
];

/** A `require` for the packages. */
export function installed() {
  return createRequire(path.join(consumer(PACKAGES)("drivers", {}), "main.js"));
}

/** Type-checks and builds the `ts matrix` blocks of a page. Gives a `require` for them: "./out/0.js" is the first. */
export function builtFrom(page) {
  const blocks = [...read(root, page).matchAll(/^```ts matrix\n([^]*?)^```/gm)];
  const folder = consumer(PACKAGES)(page, {
    ...Object.fromEntries(blocks.map(([, code], index) => [`src/${index}.ts`, code])),
    "package.json": { type: "commonjs" },
    "tsconfig.json": tsconfig({
      experimentalDecorators: true,
      emitDecoratorMetadata: true,
      useDefineForClassFields: false,
      types: ["node"],
      plugins: [{ transform: "range-weaver/transformer", warningsAsErrors: true }],
    }),
  });
  succeeded(run(folder, TSPC));
  return createRequire(path.join(folder, "main.js"));
}
