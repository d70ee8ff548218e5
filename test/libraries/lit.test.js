// A real Lit element in a real browser.
import { buildSync } from "esbuild";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { lacksBrowser, launchBrowser } from "../support/browser.js";
import { compile } from "../support/compile.js";
import { root } from "../support/scratch.js";

const element = (members) => `
  import { html, LitElement } from "lit";
  import { customElement, property } from "lit/decorators.js";
  import { Range } from "range-weaver";
  @customElement("x-dial")
  class Dial extends LitElement {
    ${members}
    render() { return html\`\${this.outer},\${this.inner}\`; }
  }`;
const decorated = (keyword) => `
  @property({ type: Number }) @Range(0, 10) ${keyword} outer = 1;
  @Range(0, 10) @property({ type: Number }) ${keyword} inner = Number("50");`;
const ASSIGNED = { experimentalDecorators: true, useDefineForClassFields: false };

describe.skipIf(lacksBrowser)("Lit still updates", () => {
  let browser;
  beforeAll(async () => void (browser = await launchBrowser()));
  afterAll(() => browser?.close());

  describe.each(["nodes", "blind text"])("%s", (builder) => {
    test.each([
      ["standard accessors", decorated("accessor"), {}],
      ["experimental accessors", decorated("accessor"), { experimentalDecorators: true }],
      ["experimental fields", decorated(""), ASSIGNED],
      [
        "static properties",
        'static properties = { outer: { type: Number }, inner: { type: Number } }; @Range(0, 10) outer = 1; @Range(0, 10) inner = Number("50");',
        ASSIGNED,
      ],
    ])("%s", async (_name, members, options) => {
      const { js, errors } = compile(element(members), { ...options, builder, isolated: true });
      expect(errors).toEqual([]);
      const bundle = buildSync({ stdin: { contents: js, resolveDir: root }, bundle: true, write: false }).outputFiles[0]
        .text;
      const page = await browser.newPage();
      // Already in the page, so that it is upgraded while the class is still being defined.
      await page.setContent("<x-dial></x-dial>");
      await page.addScriptTag({ content: bundle });
      const rendered = await page.evaluate(async () => {
        const seen = [];
        for (const dial of [
          document.querySelector("x-dial"),
          document.body.appendChild(document.createElement("x-dial")),
        ]) {
          for (const step of [
            () => {},
            () => (dial.outer = 99),
            () => (dial.inner = -99),
            () => dial.setAttribute("outer", "-5"),
          ]) {
            step();
            await dial.updateComplete;
            seen.push(dial.shadowRoot.textContent);
          }
        }
        return seen;
      });
      expect(rendered).toEqual(Array(2).fill(["1,10", "10,10", "10,0", "0,0"]).flat());
    });
  });
});
