// A guarded $state field, through Vite and Svelte's compiler, in a mounted component.
import { expect, test } from "vitest";
import { run, succeeded } from "../support/scratch.js";
import { newest } from "./libraries/sets.js";

const FILES = {
  "vite.config.js": `
    import { svelte } from "@sveltejs/vite-plugin-svelte";
    import rangeWeaver from "range-weaver/vite";
    export default {
      plugins: [svelte({ configFile: false }), rangeWeaver()],
      build: { lib: { entry: "main.js", formats: ["es"], fileName: "main" } },
    };`,
  "gauge.svelte.ts": `
    import { Range } from "range-weaver";
    export class Gauge {
      @Range(0, 10) level = $state(50);
      @Range(0, (self) => self.level) part = $state<number>();
      @Range(0, 1, { each: true }) list = $state.raw([5]);
      @Range(0, 10) plain = 5;
      #doubled = $derived(this.level * 2);
      @Range.returns(1, 15) get doubled() { return this.#doubled; }
    }`,
  "Dial.svelte": `<script>let { gauge } = $props();</script>{gauge.level} {gauge.part} {gauge.list} {gauge.doubled} {gauge.plain}`,
  "main.js": `
    import { flushSync, mount } from "svelte";
    import Dial from "./Dial.svelte";
    import { Gauge } from "./gauge.svelte.ts";
    const gauge = new Gauge();
    mount(Dial, { target: document.body, props: { gauge } });
    for (const values of [{}, { part: 99 }, { level: -1, list: [-1] }, { plain: 99 }]) {
      Object.assign(gauge, values);
      flushSync();
      console.log(document.body.textContent);
    }
    console.log(gauge.plain);`,
  "page.js": `
    import { JSDOM } from "jsdom";
    const { window } = new JSDOM();
    for (const name of ["window", "document", "Node", "Element", "Text", "Comment"]) globalThis[name] = window[name];
    await import("./dist/main.js");`,
};

test.each([true, false])("useDefineForClassFields %s", (useDefineForClassFields) => {
  const compilerOptions = { target: "es2022", useDefineForClassFields };
  const folder = newest.install()("svelte state", { ...FILES, "tsconfig.json": { compilerOptions } });
  succeeded(run(folder, newest.node(), "../node_modules/vite/bin/vite.js", "build"));
  const printed = succeeded(run(folder, newest.node(), "page.js"));
  expect(printed.split("\n")).toEqual(["10  1 15 5", "10 10 1 15 5", "0 10 0 1 5", "0 10 0 1 5", "10", ""]);
});
