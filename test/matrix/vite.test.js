// What Vite has beyond a build of plain modules.
import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { succeeded } from "../support/scratch.js";
import { documentedFile } from "./documented.js";
import { startNode, tool } from "./processes.js";
import { expectUsersLines, expectWarnedOnce, expectWoven, IMPORT, programWith } from "./program.js";
import { project, TS59, TS6, TS7 } from "./toolchains.js";

const SERVE = `import fs from "node:fs"; import { createServer } from "vite";
  const server = await (await createServer({ server: { host: "127.0.0.1", port: 0 }, logLevel: "warn" })).listen();
  const get = async (name) => (await fetch(server.resolvedUrls.local[0] + name)).text();
  const code = async (name) => (await get(name)).split("sourceMappingURL")[0];`;

describe.concurrent.each([TS59, TS6, TS7])("with $name", (toolchain) => {
  const layOut = (name, files) =>
    project(`${name} ${toolchain.name}`, { ...documentedFile("Vite"), ...files }, toolchain);

  test("Vitest", async () => {
    const spec = 'import { test } from "vitest"; import "./main"; test("runs", () => {});';
    const folder = layOut("vitest", { ...programWith(""), "src/main.test.ts": spec });
    const result = await startNode(folder, tool("vitest"), "run", "--disableConsoleIntercept");
    expectWarnedOnce(succeeded(result));
    expectWoven(result.stdout);
    expectUsersLines(result.stdout);
  });

  test("the dev server serves woven code, follows an edit and reports an error", async () => {
    const script = `${SERVE}
      async function after(from, to, sign) {
        fs.writeFileSync("src/lf.ts", fs.readFileSync("src/lf.ts", "utf8").replace(from, to));
        for (let tries = 0; tries < 100; tries++) {
          if ((await code("src/lf.ts")).includes(sign)) return console.log(sign);
          await new Promise((resolve) => setTimeout(resolve, 100));
        }
      }
      console.log(/@Range|accessor level/.test(await code("src/lf.ts")));
      await after("(0, 10)", "(0, 7351)", "value > 7351");
      await after("(0, 7351)", "(9, 1)", "TS77001");
      await server.close();`;
    const result = await startNode(layOut("dev", { ...programWith(""), "dev.js": script }), "dev.js");
    expect([result.status, result.stdout]).toEqual([0, "false\nvalue > 7351\nTS77001\n"]);
  });
});

const gauge = (name) => `class ${name} {\n  @Range(0, 10) level: number = Number("99")\n}\n`;
const COMPONENTS = {
  "src/Setup.vue": `<!-- <script>@Range(1, 0)</script> -->\n<template><p>vue {{ shown }}</p></template>
<script lang="ts">\n${IMPORT}export ${gauge("Outer")}const unclosed = 1</script>
<script setup lang="ts" generic="T extends Array<string>">${gauge("Inner")}
class Warned { @Range(0, 1) x = 5 }
const shown = [new Outer().level, new Inner().level, new Warned().x].join()\n</script>\n<style>p { color: red }</style>`,
  "src/Runes.svelte": `<script module lang="ts">\n${IMPORT}${gauge("Outer")}</script>
<script lang="ts">\n${gauge("Inner")}const shown = [new Outer().level, new Inner().level].join();\n</script>\n<p>svelte {shown}</p>`,
  "src/main.ts": `import { createSSRApp } from "vue"; import { renderToString } from "vue/server-renderer"; import { render } from "svelte/server";
    import Setup from "./Setup.vue"; import Runes from "./Runes.svelte";
    console.log(await renderToString(createSSRApp(Setup)), render(Runes).body);`,
  // Ours comes last, to show that its place does not matter.
  "vite.config.js": `import vue from "@vitejs/plugin-vue"; import { svelte } from "@sveltejs/vite-plugin-svelte";
    import rangeWeaver from "range-weaver/vite"; export default { plugins: [vue(), svelte(), rangeWeaver()] };`,
};
const RENDERED = /vue 10,10,1<[^]*svelte 10,10</;

describe.concurrent("components", () => {
  test("in the dev server, for the browser and for the server", async () => {
    const script = `${SERVE}
      for (const name of ["src/Setup.vue", "src/Runes.svelte"]) console.log(/^(?![^]*@Range)[^]*innerLevelField\\.init/.test(await code(name)));
      await server.ssrLoadModule("/src/main.ts");
      await server.close();
      process.exit();`;
    const output = succeeded(await startNode(project("components dev", { ...COMPONENTS, "dev.js": script }), "dev.js"));
    expect(output.match(/^(true|false)$/gm)).toEqual(["true", "true"]);
    expect(output).toMatch(RENDERED);
    expectWarnedOnce(output);
  });

  test.each([TS6, TS7])("in a build with $name", async (toolchain) => {
    const folder = project(`components ${toolchain.name}`, COMPONENTS, toolchain);
    expectWarnedOnce(succeeded(await startNode(folder, tool("vite"), "build", "--ssr", "src/main.ts")));
    expect(succeeded(await startNode(folder, "dist/main.js"))).toMatch(RENDERED);
  });

  test("an error names the component's own line", async () => {
    const wrong = { "src/Setup.vue": COMPONENTS["src/Setup.vue"].replace("(0, 1) x", "(1, 0) x") };
    const folder = project("components wrong", { ...COMPONENTS, ...wrong });
    const { status, output } = await startNode(folder, tool("vite"), "build", "--ssr", "src/main.ts");
    expect([status, output]).toEqual([1, expect.stringMatching(/Setup\.vue:13:25[^]*TS77001/)]);
  });
});

describe.concurrent("a build with workers", () => {
  const files = {
    ...programWith(""),
    "index.html": '<script type="module" src="/src/page.ts"></script>',
    "src/page.ts": `import { Warned } from "./warned"; import Imported from "./lf?worker";
      console.log(Warned, new Imported(), new Worker(new URL("./main.ts", import.meta.url), { type: "module" }));`,
  };

  test("weaves them beside the user's own worker plugins, and warns once for a file that they share", async () => {
    const config = `import rangeWeaver from "range-weaver/vite";
      export default { plugins: [rangeWeaver()], worker: { plugins: () => [{ name: "own", banner: "console.log('own');" }] } };`;
    const folder = project("workers", { ...files, "vite.config.js": config });
    expectWarnedOnce(succeeded(await startNode(folder, tool("vite"), "build")));
    const built = (stem) =>
      `dist/assets/${fs.readdirSync(path.join(folder, "dist/assets")).find((name) => name.startsWith(stem))}`;
    expectWoven(succeeded(await startNode(folder, built("main-"))));
    expect(succeeded(await startNode(folder, built("lf-")))).toBe("own\n");
  });

  test("fails on an error in one", async () => {
    const wrong = { "src/lf.ts": `${IMPORT}export class A { @Range(1, 0) x = 1 }` };
    const folder = project("workers wrong", { ...files, ...wrong, ...documentedFile("Vite") });
    expect(await startNode(folder, tool("vite"), "build")).toMatchObject({
      status: 1,
      output: expect.stringContaining("TS77001"),
    });
  });
});
