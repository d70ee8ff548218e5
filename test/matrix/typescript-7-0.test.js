// TypeScript 7.0 has an API of its own. Bundlers and runners must get from it what they get from the others.
import { expect, test } from "vitest";
import { casesFor } from "../behaviour/suite.js";
import { succeeded } from "../support/scratch.js";
import { startNode } from "./processes.js";
import { project, TS6, TS70 } from "./toolchains.js";

// Every text has the same name, as a file that is edited in a dev server has.
const SCRIPT = `const { Weaver } = require("../node_modules/range-weaver/dist/cjs/transformer/hosts/text/weaver.js");
  const woven = Object.values(require("./cases.json")).map((text) => new Weaver().weave(text, "src/edited.ts"));
  const version = require("typescript/package.json").version;
  console.log(JSON.stringify({ version, woven }).replaceAll(process.cwd() + "/", ""));`;

async function wovenBy(compiler) {
  const files = { "cases.json": casesFor(["standard", "legacy", "define", "assign", "lowered"]), "weave.cjs": SCRIPT };
  return JSON.parse(succeeded(await startNode(project(`same text ${compiler.name}`, files, compiler), "weave.cjs")));
}

test("the behaviour cases get the same text, maps and warnings as from TypeScript 6", async () => {
  const [found, expected] = await Promise.all([TS70, TS6].map(wovenBy));
  expect([found.version, found.woven.filter(({ output }) => output).length > 10]).toEqual(["7.0.2", true]);
  expect(found.woven).toEqual(expected.woven);
});
