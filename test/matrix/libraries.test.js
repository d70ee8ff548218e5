// Holds each row of docs/libraries.md true, the bad news included, on the real packages and real databases.
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { TSPC, tsconfig } from "../support/consumer.js";
import { read, root, run, succeeded } from "../support/scratch.js";
import { casesFor, markedWarnings } from "./libraries/cases.js";
import { startMongo, startPostgres } from "./libraries/servers.js";
import { earlier, newest } from "./libraries/sets.js";

const PRISMA_SCHEMA = `
generator client {
  provider = "prisma-client"
  output   = "src/prisma-client"
  importFileExtension = "js"
}
datasource db {
  provider = "postgresql"
}
model Tank {
  id    Int @id @default(autoincrement())
  level Int
}`;

const servers = {};
let databases = 0;
afterAll(() => Promise.all(Object.values(servers).map(({ stop }) => stop())));

async function databaseFor(needs) {
  const [name, start] =
    Object.entries({ postgres: startPostgres, mongo: startMongo }).find(([each]) => needs.includes(each)) ?? [];
  if (!name) return "";
  servers[name] ??= await start();
  return servers[name].create(`case_${databases++}`);
}

function generatePrismaClient(folder, node) {
  vi.stubEnv("CHECKPOINT_DISABLE", "1");
  // Generating needs no engine, but the command downloads one unless it is given a file.
  vi.stubEnv("PRISMA_SCHEMA_ENGINE_BINARY", node);
  succeeded(run(folder, node, "../node_modules/prisma/build/index.js", "generate", "--schema", "schema.prisma"));
  vi.unstubAllEnvs();
}

/** The page's examples that name packages of this set, as files that must build cleanly. */
function examplesFor(set, decorators) {
  const blocks = [...read(root, "docs/libraries.md").matchAll(/^```ts matrix\n([^]*?)^```/gm)].map(([, code]) => code);
  const isEarlier = (code) => code.includes('"sequelize"');
  return decorators === "legacy" ? blocks.filter((code) => isEarlier(code) === (set === earlier)) : [];
}

describe.each([earlier, newest])("$name", (set) => {
  describe.each(["legacy", "standard"])("%s decorators", (decorators) => {
    const cases = casesFor(set.name, decorators);
    const options = {
      types: ["node"],
      experimentalDecorators: decorators === "legacy",
      emitDecoratorMetadata: decorators === "legacy",
    };
    let folder;
    let node;

    beforeAll(() => {
      node = set.node();
      folder = set.install()(`libraries ${decorators}`, {
        ...Object.fromEntries(cases.map(({ name, text }) => [`src/${name}`, text])),
        ...Object.fromEntries(examplesFor(set, decorators).map((code, index) => [`src/example-${index}.ts`, code])),
        "schema.prisma": PRISMA_SCHEMA,
        "define.json": tsconfig({ ...options, outDir: "define", useDefineForClassFields: true }),
        "assign.json": tsconfig({ ...options, outDir: "assign", useDefineForClassFields: false, noCheck: true }),
      });
      if (cases.some(({ name }) => name === "prisma.ts")) generatePrismaClient(folder, node);
    });

    describe.each(["define", "assign"])("%s", (fields) => {
      let printed;
      beforeAll(() => void (printed = run(folder, TSPC, "-p", `${fields}.json`)));

      test("the build prints the marked warnings and nothing else", () => {
        const lines = succeeded(printed).split("\n").filter(Boolean);
        const found = lines.map((line) => line.replace(/^src\/(.*)\((\d+),\d+\): warning (TS\d+).*/, "$1:$2 $3"));
        expect(found.sort()).toEqual(markedWarnings(cases).sort());
      });

      test.each(cases.filter(({ name }) => name !== "support.ts"))("$name", async ({ name, needs }) => {
        const flags = ["--test-reporter=tap", ...(needs.includes("browser") ? ["--conditions=browser"] : [])];
        const program = `${fields}/${name.replace(/ts$/, "js")}`;
        expect(succeeded(run(folder, node, ...flags, program, await databaseFor(needs), set.name))).toMatch(
          /^# pass [1-9]/m,
        );
      });
    });
  });
});
