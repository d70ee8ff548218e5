// The set-ups of docs/toolchains.md for Next and Angular, which are too slow for the matrix.
// After `npm run build`: node test/frameworks/check.js
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import net from "node:net";
import { describe, test } from "node:test";
import { setTimeout } from "node:timers/promises";
import { documentedCommand, documentedFile } from "../matrix/documented.js";
import { environment, start, tool } from "../matrix/processes.js";
import { ANGULAR, NEXT, nodeBinary, TS6 } from "../matrix/toolchains.js";
import { consumer, tsconfig } from "../support/consumer.js";
import { read, succeeded, writeFiles } from "../support/scratch.js";

const IMPORT = 'import { Range } from "range-weaver";\n';
const onNode24 = (folder, ...args) => start(folder, nodeBinary(24), ...args);

/** The first class has no other decorator, and the rest keep one each. */
const gauges = (max) => `${IMPORT}const seen: string[] = [];
const mark = (...args: any[]): any => void seen.push(typeof args[1] === "object" ? "standard" : "experimental");
class Plain { @Range(0, ${max}) level = 5; }
@mark class OnClass { @Range(0, ${max}) level = 5; }
class OnField { @mark @Range(0, ${max}) level = 5; }
class OnMethod { @Range(0, 1) static shared = 1; @Range(0, ${max}) accessor level = 5; @mark run() {} }
const levels = [Plain, OnClass, OnField, OnMethod].map((Gauge) => Object.assign(new Gauge(), { level: 99 }).level);
export const stored = \`stored \${levels} \${[...new Set(seen)]}\`;`;

describe("Next", () => {
  const layOut = (heading, experimentalDecorators) =>
    consumer(["typescript@6.0.3", ...NEXT])(`${heading} ${experimentalDecorators}`, {
      ...documentedFile(heading),
      "tsconfig.json": {
        compilerOptions: { target: "es2022", strict: true, skipLibCheck: true, experimentalDecorators },
      },
      "lib/gauges.ts": gauges(10),
      "app/layout.tsx":
        "export default ({ children }: { children: React.ReactNode }) => <html><body>{children}</body></html>;",
      "lib/rules.ts": 'export { Range } from "range-weaver";',
      "app/dial.tsx": `"use client"\nimport { Range } from "../lib/rules"; import { useState } from "react";
        const mark = (..._: any[]): any => {};
        @mark class Dial { @Range(0, 3) turn = Number("99"); }
        export default function Shown() { return <p>{"client " + useState(() => new Dial())[0].turn}</p>; }`,
      "app/page.tsx": `import { stored } from "../lib/gauges"; import Dial from "./dial";
        export default function Page() { return <main><p>{stored}</p><Dial /></main>; }`,
    });

  for (const [heading, flags, decorators] of [
    ["Next with Turbopack", [], "standard"],
    ["Next with Turbopack", [], "experimental"],
    ["Next with webpack", ["--webpack"], "experimental"],
  ]) {
    test(`${heading}, ${decorators} decorators: next build`, async () => {
      const folder = layOut(heading, decorators === "experimental");
      succeeded(await onNode24(folder, tool("next"), "build", ...flags));
      assert.match(
        read(folder, ".next/server/app/index.html"),
        new RegExp(`stored 10,10,10,10 ${decorators}<.*client 3<`),
      );
      writeFiles(folder, { "lib/gauges.ts": gauges(-1) });
      const { status, output } = await onNode24(folder, tool("next"), "build", ...flags);
      assert.equal(status, 1);
      assert.match(output, /gauges\.ts\(4,\d+\): error TS77001/);
    });
  }

  test("next dev follows an edit", async (context) => {
    const folder = layOut("Next with Turbopack", false);
    const port = await freePort();
    const args = [tool("next"), "dev", "--hostname", "127.0.0.1", "--port", port];
    const server = spawn(nodeBinary(24), args, { cwd: folder, env: environment(), stdio: "ignore" });
    context.after(() => server.kill());
    await waitForText(port, "stored 10,10,10,10 standard");
    writeFiles(folder, { "lib/gauges.ts": gauges(7) });
    await waitForText(port, "stored 7,7,7,7 standard");
  });
});

async function freePort() {
  const server = net.createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return String(port);
}

async function waitForText(port, text) {
  let page;
  for (let tries = 0; tries < 180 && !page?.includes(text); tries++) {
    await setTimeout(1000);
    page = await fetch(`http://127.0.0.1:${port}`).then((response) => response.text(), String);
  }
  assert.ok(page.includes(text), page);
}

describe("Angular", () => {
  async function build(max, isolatedModules) {
    const options = {
      browser: "src/main.ts",
      tsConfig: "tsconfig.json",
      index: false,
      outputPath: "out",
      outputHashing: "none",
    };
    const application = {
      projectType: "application",
      root: "",
      architect: { build: { builder: "@angular/build:application", options } },
    };
    const folder = consumer([...TS6.packages, ...ANGULAR])("application", {
      "angular.json": { version: 1, cli: { analytics: false, cache: { enabled: false } }, projects: { application } },
      "tsconfig.json": tsconfig({ module: "preserve", experimentalDecorators: true, isolatedModules }),
      "src/main.ts": `${IMPORT}import { Component, Input } from "@angular/core";
        @Component({ selector: "app-dial", template: "{{ level }}" })
        class Dial { @Input() @Range(0, ${max}) level = 5; @Range(0, ${max}) other = 5; }
        console.log(JSON.stringify(Object.assign(new Dial(), { level: 99, other: 99 })), "ɵcmp" in Dial);`,
    });
    const [name, ...patch] = documentedCommand("Angular");
    succeeded(await onNode24(folder, tool(name), ...patch));
    return { folder, ...(await onNode24(folder, tool("ng"), "build")) };
  }
  const run = (built) => succeeded(built) && onNode24(built.folder, "out/browser/main.js");

  test("weaves a component", async () => {
    assert.equal(succeeded(await run(await build(10, false))), '{"level":10,"other":10} true\n');
  });

  test("an error is not passed over", async () => {
    const { status, output } = await build(-1, false);
    assert.equal(status, 1);
    assert.match(output, /TS77001/);
  });

  test("with isolatedModules the class is unwoven, and throws", async () => {
    assert.match((await run(await build(10, true))).output, /without being woven/);
  });
});
