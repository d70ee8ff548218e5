// The packed project under a real tsserver.
import fs from "node:fs";
import path from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { IMPORT } from "../diagnostics/marks.js";
import { Editor, PLUGIN } from "../editor/editor.js";
import { ACROSS_FILES, EXAMPLES, inSource, printedBy } from "../editor/mistakes.js";
import { consumer, TSPC, tsconfig } from "../support/consumer.js";
import { read, run } from "../support/scratch.js";

const MODEL = `${IMPORT}import { TOP } from "./top.js";
const PERCENT = { min: 0, max: 100 };
export class Gauge {
  /** How full it is. */
  @Range(0, 10) level = 5;
  @Range(0, 1, { mode: "throw", exclusiveMin: true, required: true }) accessor share: number | null = 1;
  @Range(1, TOP, { mode: "warn", integer: true }) count = 1;
  @Range(0, (self) => self.level) marker: number = 0;
  @Range(PERCENT, { mode: "validate" }) percent = 0;
  @Range(0, 9, { each: true }) digits: number[] = [];
  @Range(0, 1, { step: 0.25 }) static gain = 0;
  @Range(new Date("2030-01-01"), null) due?: Date;
  @Range("\`a", null) text?: string;
  plain = 1;
  setVolume(volume: number): number;
  setVolume(volume: number, fade: number): number;
  @Range.param("volume", 0, 10)
  @Range.returns(null, 5)
  setVolume(volume: number, _fade?: number) { return volume; }
  @Range.param("all", 0, 1, { each: true, mode: "throw" }) mix(_label: string, ...all: number[]) { return all; }
}
@Range.param("size", 1, 8)
export class Box { constructor(public size: number) {} }
export class Sub extends Gauge { declare level: number; }`;
const FILES = { ...EXAMPLES, ...ACROSS_FILES, "model.ts": MODEL, "top.ts": "export const TOP = 99;", "draft.ts": "" };
const USE =
  'import { assign } from "range-weaver"; import { Box, Gauge, Sub } from "./model.js"; const gauge = new Gauge();\n';

describe.each(["6.0.3", "5.5.4"])("TypeScript %s", (version) => {
  let project, editor;
  beforeAll(() => {
    project = consumer([`typescript@${version}`, "ts-patch@3.3.0"]);
    editor = new Editor(project("editor", { ...inSource(FILES), "tsconfig.json": tsconfig({ plugins: [PLUGIN] }) }));
  });
  afterAll(() => editor.server.close());

  test("shows what the build prints, at the same place", async () => {
    const shown = [];
    for (const [name, text] of Object.entries(FILES)) {
      await editor.open(name, text);
      for (const { start, category, code, text } of await editor.ours(name))
        shown.push(`src/${name}(${start.line},${start.offset}): ${category} TS${code}: ${text}`);
    }
    expect(shown).toHaveLength(Object.keys(EXAMPLES).length + 3);
    expect(shown.sort()).toEqual(printedBy(run(editor.folder, TSPC).output));
  });

  test("follows unsaved edits, in this file and in others", async () => {
    const codes = async (name) => (await editor.ours(name)).map(({ code }) => code);
    const filler = "export function filler() { return 1; }\n".repeat(5);
    await editor.open("draft.ts", `${IMPORT}const MAX = 9;\n${filler}class A { @Range(5, MAX) x = 5; }`);
    expect(await codes("draft.ts")).toEqual([]);
    await editor.type("draft.ts", "9", "1");
    expect(await codes("draft.ts")).toEqual([77001]);

    for (const name of ["gauge.ts", "derived.ts"]) await editor.open(name, FILES[name]);
    expect(await codes("derived.ts")).toEqual([77018]);
    await editor.type("gauge.ts", "@Range(0, 10) ", "");
    expect(await codes("derived.ts")).toEqual([]);
    await editor.open("gauge.ts", FILES["gauge.ts"]);
  });

  test("hovering adds the rule", async () => {
    const uses = `gauge.level; new Sub().level; gauge["count"]; const { marker } = gauge; assign(gauge, { due: undefined });
      gauge.setVolume(1); new Box(1).size; gauge.plain; ({ level: 1 }).level;`;
    await editor.open("draft.ts", USE + uses);
    await editor.open("model.ts", MODEL);
    const expected = {
      "model.ts": {
        ") level": "How full it is.\n\nRange: 0 to 10, clamps",
        "accessor share": "Range: greater than 0 and at most 1, throws; required",
        ") percent": "Range: within `PERCENT`, validates only",
        ") digits": "Range: 0 to 9, clamps; each element",
        "static gain": "Range: 0 to 1, clamps; steps of 0.25",
        ") text": 'Range: at least `` "`a" ``, clamps',
        "return volume": "Range: 0 to 10, clamps",
      },
      "draft.ts": {
        "gauge.level": "How full it is.\n\nRange: 0 to 10, clamps",
        "Sub().level": "How full it is.\n\nRange: 0 to 10, clamps",
        '["count': "Range: 1 to 99, warns; whole numbers",
        "{ marker": "Range: 0 to `self.level`, clamps",
        "{ due": "Range: at least 2030-01-01, clamps",
        ".setVolume": "Range of `volume`: 0 to 10, clamps\n\nRange of the result: at most 5, clamps",
        "new Box": "Range of `size`: 1 to 8, clamps",
        ".size": "Range: 1 to 8, clamps",
        ".plain": "",
        "}).level": "",
      },
    };
    for (const [name, hovers] of Object.entries(expected))
      for (const [context, text] of Object.entries(hovers))
        expect(await editor.hover(name, context), context).toBe(text);
  });

  test("a constant that is out of range says what will happen", async () => {
    const outcomes = {
      "gauge.level = 99": '"level" must be between 0 and 10, so this stores 10.',
      'new Sub()["level"] = -TOP': undefined,
      'new Sub()["level"] = TOP': "stores 10.",
      "gauge.level = NaN": "throws.",
      "gauge.share = 0": "throws.",
      "gauge.share = null": "throws.",
      "gauge.count = 100": "stores 100 and warns.",
      "gauge.marker = -1": "stores 0.",
      "gauge.digits = [1, 10]": "stores 9.",
      'gauge.due = new Date("2020-01-01")': "stores 2030-01-01.",
      "Gauge.gain = 0.3": "stores 0.25.",
      "gauge.setVolume(11, 50)": '"volume" must be between 0 and 10, so this passes 10.',
      'gauge.mix("a", 1, 2)': "throws.",
      "new Box(9)": "stores 8.",
      "(class extends Box { constructor() { super(0); } })": "stores 1.",
      "gauge.level = 10": undefined,
      "gauge.level += 99": undefined,
      "gauge.marker = 99": undefined,
      "gauge.percent = 500": undefined,
      "gauge.plain = 99": undefined,
      "(gauge as Partial<Gauge>).level = 99": undefined,
      "({ ...gauge }).level = 99": undefined,
      "(gauge as Gauge | { level: number; other: 1 }).level = 99": undefined,
      "// range-weaver-ignore\ngauge.level = 99": undefined,
    };
    for (const [statement, outcome] of Object.entries(outcomes)) {
      await editor.open("draft.ts", `import { TOP } from "./top.js"; ${USE}${statement};`);
      const found = (await editor.diagnostics("draft.ts")).map(({ category, code, text }) => [category, code, text]);
      expect(found, statement).toEqual(outcome ? [["warning", 77110, expect.stringContaining(outcome)]] : []);
    }
  });

  const BASE = "class A { @Range(0, 10) x = 1; @Range(0, 10) static y = 1; }\n";
  test.each([
    ["class A { @Range(5 * 2, 0) x = 1; }", "class A { @Range(0, 5 * 2) x = 1; }"],
    [
      'class A { @Range.param("a", { max: 0, min: 9 }) m(a: 1) {} }',
      'class A { @Range.param("a", { max: 9, min: 0 }) m(a: 1) {} }',
    ],
    ["class A { @Range(0, 1, { exclusiveMin: true }) x = 1; }", '{ mode: "throw", exclusiveMin: true }'],
    ['class A { @Range(0, 2, { exclusiveMax: true, mode: "clamp" }) x = 1; }', '{ exclusiveMax: true, mode: "throw" }'],
    [`${BASE}class B extends A { public override x!: 1; }`, "{ declare public x: 1; }"],
    [
      `${BASE}class B extends A {\n  override x = 7;\n}`,
      "{\n  declare x: number;\n  constructor() {\n    super();\n    this.x = 7;\n  }\n}",
    ],
    [
      `${BASE}class B extends A {\r\n\tconstructor() {\r\n\t\tsuper();\r\n\t}\r\n\tx = Math.PI;\r\n}`,
      'super();\r\n\t\tthis.x = Math.PI;\r\n\t}\r\n\tdeclare x: A["x"];',
    ],
    [`${BASE}class B extends A {\n  static y = 7;\n}`, "declare static y: number;\n  static {\n    this.y = 7;\n  }"],
    [
      "class A<T> { @Range(0, 9) x = 1; constructor(_: T) {} }\nclass B extends A<1> { x = 7; }\nnew B(1);",
      "constructor(...parameters: ConstructorParameters<typeof A<1>>)",
    ],
    ["class A {\n  @Range(0, 1) x = 5;\n}", "{\n  // range-weaver-ignore\n  @Range"],
    ['!"use client";\nexport class A { @Range(0, 1) x = 1; }', `"use client";\n${IMPORT}export`],
    ['!import { check } from "range-weaver";\nclass A { @Range(0, 1) x = 1; }', "import { Range, check }"],
  ])("a quick fix cures %j", async (source, expected) => {
    await editor.open("draft.ts", source.startsWith("!") ? source.slice(1) : IMPORT + source);
    const [diagnostic] = await editor.ours("draft.ts");
    const [fix] = await editor.fixes("draft.ts", diagnostic);
    await editor.apply("draft.ts", fix.changes[0].textChanges);
    expect(editor.texts.get("draft.ts")).toContain(expected);
    expect(await editor.diagnostics("draft.ts")).toEqual([]);
  });

  test("the server lists our codes as fixable, and no error can be ignored", async () => {
    await editor.open("draft.ts", `${IMPORT}class A { @Range(0, NaN) x = 1; }`);
    expect(await editor.fixes("draft.ts", (await editor.ours("draft.ts"))[0])).toEqual([]);
    expect(await editor.server.request("getSupportedCodeFixes")).toEqual(expect.arrayContaining(["77001", "2304"]));
  });

  test("in a referenced project, without the DOM, and with warningsAsErrors", async () => {
    const options = { lib: ["es2022"], plugins: [{ ...PLUGIN, warningsAsErrors: true }] };
    const folder = project("references", {
      "core/src/gauge.ts": FILES["gauge.ts"],
      "core/tsconfig.json": tsconfig({ composite: true, lib: ["es2022"] }),
      "src/main.ts": "",
      "tsconfig.json": tsconfig(options, { references: [{ path: "core" }] }),
    });
    const name = path.relative(path.join(editor.folder, "src"), path.join(folder, "src/main.ts"));
    await editor.open(
      name,
      `import { Gauge } from "../core/src/gauge.js";
      class A extends Gauge { level = 1; @Range(0, 1) x = 1; }
      new Gauge().level = 99;`,
    );
    const found = await editor.diagnostics(name);
    expect(found.map(({ category, code }) => `${category} ${code}`)).toEqual([
      "error 2304",
      "error 77107",
      "warning 77110",
    ]);
    await editor.apply(name, (await editor.fixes(name, found[0]))[0].changes[0].textChanges);
    expect(editor.texts.get(name)).toContain(IMPORT);
  });
});

test("a fault in the plugin leaves the service's own answers", async () => {
  const folder = consumer(["typescript@6.0.3", "ts-patch@3.3.0"])("fault", {
    "src/main.ts": "",
    "tsconfig.json": tsconfig({ lib: ["es2022"], plugins: [{ name: "saboteur" }, PLUGIN] }),
    // Loaded first, it makes every analysis throw.
    "node_modules/saboteur/index.js": `module.exports = () => ({ create: (info) => info.languageService });
      require(require.resolve("range-weaver/transformer") + "/../../weave.js").analyse = () => { throw new Error("sabotaged"); };`,
  });
  const log = path.join(folder, "server.log");
  const editor = new Editor(folder, ["--pluginProbeLocations", folder, "--logFile", log, "--logVerbosity", "normal"]);
  try {
    await editor.open("main.ts", `${IMPORT}class A {\n/** Doc. */ @Range(1, 0) x = 1; y: string = missing; }`);
    const found = await editor.diagnostics("main.ts");
    expect([found.map(({ code }) => code), await editor.hover("main.ts", ") x")]).toEqual([[2304], "Doc."]);
    await editor.fixes("main.ts", found[0]);
  } finally {
    await editor.server.close();
  }
  expect(fs.existsSync(log) && read(log)).toMatch(/range-weaver failed on .*main\.ts: Error: sabotaged/);
});
