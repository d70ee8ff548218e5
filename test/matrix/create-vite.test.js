// A project from Vite's own template, changed only as the manual says.
import fs from "node:fs";
import path from "node:path";
import { beforeAll, expect, test } from "vitest";
import { pack } from "../support/consumer.js";
import { read, succeeded, writeFiles } from "../support/scratch.js";
import { blocksUnder } from "./documented.js";
import { start, startNode, tool } from "./processes.js";
import { IMPORT } from "./program.js";
import { projectWithMoreTools } from "./toolchains.js";

const GAUGE = `${IMPORT}export class Gauge {\n  @Range(0, 10) level = 5\n}\n`;
let folder;

const npm = (...args) => start(folder, "npm", ...args);
const edit = (file, change) => writeFiles(folder, { [file]: change(read(folder, file)) });

beforeAll(async () => {
  const tools = projectWithMoreTools("create-vite");
  // Outside the shared install, so that it has only what the template lists.
  const parent = path.join(tools, "../..");
  folder = path.join(parent, "vite-app");
  fs.rmSync(folder, { recursive: true, force: true });
  const create = [path.join(tools, tool("create-vite")), "vite-app", "--template", "react-ts", "--no-interactive"];
  succeeded(await startNode(parent, ...create));
  // The template's ranges would take whatever is newest on the day.
  const pinned = [
    "react@19.3.1",
    "react-dom@19.3.1",
    "@types/node@26.6.12",
    "@types/react@19.3.4",
    "@types/react-dom@19.3.0",
    "@vitejs/plugin-react@6.4.0",
    "vite@8.4.4",
    "oxlint@1.98.0",
    "typescript@7.0.2",
  ];
  expect(JSON.parse(read(folder, "package.json")).devDependencies.typescript).toBe("~7.0.2");
  succeeded(await npm("install", "--no-audit", "--no-fund", "--prefer-offline", ...pinned, pack()));

  const [config, manifest] = blocksUnder("Vite");
  edit(
    "vite.config.ts",
    (text) => `${/^import .*/m.exec(config)[0]}\n${text.replace("react()", "react(), rangeWeaver()")}`,
  );
  edit("package.json", (text) => text.replace('"tsc -b ', '"range-weaver build -b '));
  expect(JSON.parse(read(folder, "package.json")).scripts).toMatchObject(JSON.parse(manifest).scripts);

  writeFiles(folder, { "src/gauge.ts": GAUGE });
  edit("src/main.tsx", (text) => {
    const use = "const gauge = new Gauge()\ngauge.level = 99\ndocument.title = 'stored ' + gauge.level\n";
    return `import { Gauge } from './gauge.ts'\n${text}\n${use}`;
  });
});

test("its build gives a page whose class is guarded", async () => {
  expect(succeeded(await npm("run", "build"))).not.toMatch(/warning/i);
  const { JSDOM } = await import("jsdom");
  const { window } = new JSDOM(read(folder, "dist/index.html"), { runScripts: "outside-only" });
  window.eval(read(folder, "dist", window.document.querySelector("script").getAttribute("src")));
  expect(window.document.title).toBe("stored 10");
});

test("its build still checks types, and finds a subclass in another file that drops the guard", async () => {
  writeFiles(folder, {
    "src/boost.ts":
      "import { Gauge } from './gauge.ts'\nexport class Boost extends Gauge { level = 3; name: string = 1 }",
  });
  const { status, output } = await npm("run", "build");
  fs.rmSync(path.join(folder, "src/boost.ts"));
  expect([status === 0, output.match(/(?<=boost.ts.*)TS\d+/g)]).toEqual([false, ["TS2322", "TS77018"]]);
});

test("its lint passes, and with our rules reports our errors", async () => {
  succeeded(await npm("run", "lint"));
  const ours = JSON.parse(
    /^```json\n(\{\s+"jsPlugins"[^]*?)^```/m.exec(read(import.meta.dirname, "../../docs/editor.md"))[1],
  );
  edit(".oxlintrc.json", (text) => {
    const theirs = JSON.parse(text);
    return { ...theirs, ...ours, rules: { ...theirs.rules, ...ours.rules } };
  });
  succeeded(await npm("run", "lint"));
  writeFiles(folder, { "src/crossed.ts": GAUGE.replace("0, 10", "10, 0") });
  const { status, output } = await npm("run", "lint");
  fs.rmSync(path.join(folder, "src/crossed.ts"));
  expect([status, output]).toEqual([1, expect.stringContaining("TS77001")]);
});

test("its dev server weaves a TypeScript package that is a real folder in node_modules", async () => {
  writeFiles(folder, {
    "node_modules/gauges/package.json": { name: "gauges", type: "module", exports: "./index.ts" },
    "node_modules/gauges/index.ts": GAUGE,
    "src/packaged.ts": "export { Gauge } from 'gauges'",
    "dev.js": `import { createServer } from "vite";
      const settings = { server: { host: "127.0.0.1", port: 0 }, optimizeDeps: { entries: ["src/packaged.ts"] }, logLevel: "warn" };
      const server = await (await createServer(settings)).listen();
      const get = async (name) => (await fetch(new URL(name, server.resolvedUrls.local[0]))).text();
      const [bundled] = /\\/node_modules\\/[^"?]+/.exec(await get("src/packaged.ts"));
      await get(bundled);
      await server.close();
      const { Gauge } = await import("." + bundled);
      console.log(bundled, Object.assign(new Gauge(), { level: 99 }).level + "");`,
  });
  expect(succeeded(await startNode(folder, "dev.js"))).toBe("/node_modules/.vite/deps/gauges.js 10\n");
});
