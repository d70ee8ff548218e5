// The recipes of docs/libraries.md for a number input, as they are printed, typed into in a real browser.
import { createRequire } from "node:module";
import path from "node:path";
import { buildSync } from "esbuild";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { lacksBrowser, launchBrowser } from "../support/browser.js";
import { compile } from "../support/compile.js";
import { consumer } from "../support/consumer.js";
import { read, root, writeFiles } from "../support/scratch.js";

const PACKAGES = ["react@19.3.1", "react-dom@19.3.1", "vue@3.5.48"];
const block = (fence) => read(root, "docs/libraries.md").split(`\`\`\`${fence}\n`)[1].split("```")[0];

const soon = (look) => expect.poll(look, { timeout: 10_000 });

const MOUNT = {
  Vue: `import { createApp } from "vue"; createApp(Component).mount("main");`,
  React: `import { StrictMode } from "react";
    import { createRoot } from "react-dom/client";
    createRoot(document.querySelector("main")).render(<StrictMode><Component /></StrictMode>);`,
};

describe.skipIf(lacksBrowser)("a number input on a clamp member", () => {
  let browser, folder;
  beforeAll(async () => {
    folder = consumer(PACKAGES)("inputs", { "room.js": compile(block("ts unrun"), { isolated: true }).js });
    browser = await launchBrowser();
  });
  afterAll(() => browser?.close());

  function fromVue(source) {
    const { parse, compileScript } = createRequire(path.join(folder, "main.js"))("vue/compiler-sfc");
    return compileScript(parse(source).descriptor, { id: "seats", inlineTemplate: true }).content;
  }

  async function open(framework, source) {
    writeFiles(folder, {
      "component.jsx": framework === "Vue" ? fromVue(source) : source,
      "main.jsx": `import Component from "./component.jsx"; ${MOUNT[framework]}`,
    });
    const options = { entryPoints: [path.join(folder, "main.jsx")], bundle: true, write: false, jsx: "automatic" };
    const page = await browser.newPage();
    const errors = [];
    page.on("pageerror", ({ message }) => errors.push(message));
    await page.setContent("<main></main>");
    await page.addScriptTag({ content: buildSync(options).outputFiles[0].text });
    const input = page.locator("input");
    return {
      errors,
      input,
      async retype(text) {
        await input.selectText();
        await (text ? input.pressSequentially(text) : input.press("Backspace"));
      },
      shown: async () => [await input.inputValue(), await page.locator("output").textContent()],
    };
  }

  test.each([
    ["Vue", "vue"],
    ["React", "jsx"],
  ])("%s keeps what is typed, and shows the stored value once the field is left", async (framework, fence) => {
    const { errors, input, retype, shown } = await open(framework, block(fence));
    for (const [typed, stored] of [
      ["1000", "1000"],
      ["", "1000"],
      ["99999", "5000"],
      ["1", "3"],
      ["-2", "3"],
      ["12.05", "12.05"],
    ]) {
      await retype(typed);
      await soon(shown).toEqual([typed, stored]);
      await input.blur();
      await soon(shown).toEqual([stored, stored]);
    }
    expect(errors).toEqual([]);
  });

  test("bound straight to the member, 1000 becomes 3000 and clearing throws", async () => {
    const { errors, retype, shown } = await open("Vue", block("vue").replace('number="seats"', 'number="room.seats"'));
    await retype("1000");
    await soon(shown).toEqual(["3000", "3000"]);
    await retype("");
    await soon(() => errors.join()).toContain("Room.seats must be a number");
  });
});
