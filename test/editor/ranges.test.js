// What the real language service shows for ranges and their options, with our plugin in it.
import { createRequire } from "node:module";
import path from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { root } from "../support/scratch.js";

const SHARED = `import { defineRange } from "range-weaver";
  export const Port = defineRange(1, 65535, { integer: true, mode: "throw" });
  export const Hue = defineRange(0, 360, { wrap: true });
  export const Name = defineRange(2, 4, { length: true, mode: "warn" });
  export const Odd = defineRange({ min: 1, max: 9 }, { step: 2, stepBase: 1 });
  export const Hidden = defineRange(0, 1, { mode: Math.random() ? "throw" : "warn" });
  export const PLAIN = { min: 0, max: 1 };`;

const MAIN = `import { defineRange, Range, type RangeInfo, type RangeOptions, type Violation } from "range-weaver";
  import { Hidden, Hue, Name, Odd, PLAIN, Port } from "./shared.js";
  const Level = defineRange(0, 10, { label: "Level" }), Share = defineRange(0, 1, { exclusiveMin: true });
  const Crossed = defineRange(1, 0);
  export class Model {
    @Range(Port) port = 80;
    @Range(Port, { mode: "clamp" }) spare = 80;
    @Range(Hue) hue = 0;
    @Range(Name) tags = ["a", "b"];
    @Range(Odd) odd = 1;
    @Range(Hidden, { integer: true }) hidden = 1;
    @Range(PLAIN) plain = 1;
    @Range(Level) level = 1;
    @Range(0, 1) literal = 1;
    @Range.nested(() => Model) child?: Model;
    @Range.param("a", 0, 1) @Range.param("b", Port) @Range.param("c", PLAIN) run(a: number, b: number, c: number) {}
    @Range.returns(0, 1) get first() { return 1; }
    @Range.returns(Port) get second() { return 1; }
    @Range.returns(PLAIN) get third() { return 1; }
  }
  export class Wrong { @Range(Share) share = 1; @Range.param("a", Crossed) run(a: number) {} }
  const model = new Model();
  model.port = 0; model.spare = 0; model.hue = 370; model.tags = ["a"]; model.odd = 4; model.hidden = 0.5;
  model.level = 11; model.run(1, 1.5, 9);
  defineRange(1, 2, { length: true }); defineRange(PLAIN, { length: true }); defineRange(PLAIN); defineRange(Name);
  // Options
  export class Written {
    @Range(0, 9, { mode: "throw", exclusiveMin: true, exclusiveMax: false, each: true, length: true }) a?: string[];
    @Range(PLAIN, { mode: "clamp", exclusiveMin: false, integer: true, step: 2, stepBase: 1, wrap: true }) b?: number;
    @Range(Port, { mode: "warn", each: false, length: false, required: true, label: "", message: "" }) c?: number;
    @Range.param("a", 0, 1, { mode: "throw", each: false }) run(a: number) {}
  }
  defineRange(0, 1, { mode: "warn", length: true, onViolation: undefined }); defineRange(0, 1, { mode: "throw", compare: undefined });
  export type Documented = [RangeInfo, RangeOptions, Violation, typeof Port];`;

const main = path.join(root, "test/virtual/main.ts");
const texts = { [main]: MAIN, [path.join(root, "test/virtual/shared.ts")]: SHARED };
const textOf = (name) => texts[name] ?? ts.sys.readFile(name);
const plain = ts.createLanguageService({
  getCompilationSettings: () => ({ strict: true, module: ts.ModuleKind.NodeNext, lib: ["lib.es2022.d.ts"], types: [] }),
  getScriptFileNames: () => Object.keys(texts),
  getScriptVersion: () => "1",
  getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(textOf(name) ?? ""),
  getCurrentDirectory: () => root,
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  fileExists: (name) => textOf(name) !== undefined,
  readFile: textOf,
});
const logger = {
  info(message) {
    throw new Error(message);
  },
};
const service = createRequire(import.meta.url)("range-weaver/transformer")({ typescript: ts }).create({
  languageService: plain,
  config: {},
  project: { projectService: { logger } },
});
const hoverAt = (position) => service.getQuickInfoAtPosition(main, position);
const ours = () => service.getSemanticDiagnostics(main).filter(({ source }) => source === "range-weaver");

test.each(
  Object.entries({
    port: "1 to 65535, throws; whole numbers",
    spare: "1 to 65535, clamps; whole numbers",
    hue: "at least 0 and less than 360, wraps",
    tags: "length 2 to 4, warns",
    odd: "1 to 9, clamps; steps of 2 from 1",
    hidden: "within `Hidden`; whole numbers",
    plain: "within `PLAIN`, clamps",
    level: "0 to 10, clamps",
  }),
)("hovering over %s sees through its range", (member, text) => {
  expect(ts.displayPartsToString(hoverAt(MAIN.indexOf(`) ${member} =`) + 2).documentation).trim()).toBe(
    `Range: ${text}`,
  );
});

test("a constant is judged by the merged rule", () => {
  expect(
    ours()
      .flatMap(({ code, messageText }) => (code === 77110 ? [messageText] : []))
      .sort(),
  ).toEqual([
    '"b" must be a whole number between 1 and 65535, so this throws.',
    '"hue" must be at least 0 and less than 360, so this stores 10.',
    '"level" must be between 0 and 10, so this stores 10.',
    '"odd" must be between 1 and 9, in steps of 2 from 1, so this stores 5.',
    '"port" must be between 1 and 65535, so this throws.',
    '"spare" must be between 1 and 65535, so this stores 1.',
    '"tags" must have between 2 and 4 items, so this stores the array and warns.',
  ]);
});

test("a quick fix for a defined range changes only the options at the member", () => {
  const edits = ours()
    .filter(({ code }) => code < 77100)
    .map(({ start, length, code }) => service.getCodeFixesAtPosition(main, start, start + length, [code], {}, {}))
    .map((fixes) => fixes.flatMap(({ changes }) => changes[0].textChanges.map(({ newText }) => newText)));
  expect(edits).toEqual([[', { mode: "throw" }'], []]);
});

test("each overload has a comment of its own, and those of the decorators say that they clamp", () => {
  const calls = [...MAIN.matchAll(/(@Range(\.\w+)?|defineRange)\(/g)];
  const comments = new Map(
    calls.map((call) => [ts.displayPartsToString(hoverAt(call.index + call[1].length - 1).documentation), call[1]]),
  );
  expect(comments.size).toBe(3 + 3 + 3 + 1 + 5);
  for (const [text, name] of comments) expect(text).toMatch(/nested|define/.test(name) ? /^Ma[kr]/ : /clamped/);
  expect(
    hoverAt(MAIN.indexOf("@Range(0, 1)") + 1)
      .tags.map(({ name }) => name)
      .slice(-2),
  ).toEqual(["throws", "example"]);
});

test("every option and field has a comment, and every option gives its default", () => {
  const checker = plain.getProgram().getTypeChecker();
  const tuple = plain.getProgram().getSourceFile(main).statements.at(-1).type;
  const [info, options, violation, range] = tuple.elements.map((node) =>
    checker
      .getTypeFromTypeNode(node)
      .getProperties()
      .map((property) => {
        const tags = property.getJsDocTags().map(({ name }) => name);
        return `${property.name}: ${ts.displayPartsToString(property.getDocumentationComment())} ${tags}`;
      }),
  );
  expect([...info, ...options, ...violation, ...range].filter((text) => !/: [A-Z].{10}/.test(text))).toEqual([]);
  expect([options.length, options.filter((text) => !text.includes("default"))]).toEqual([14, []]);
});

test("each option shows its comment where it is written", () => {
  const start = MAIN.indexOf("// Options");
  const written = [...MAIN.slice(start).matchAll(/(?<=[{,] )\w+(?=:)/g)];
  const bare = written.filter(({ index }) => hoverAt(start + index).documentation.length === 0);
  expect([new Set(written.map(([name]) => name)).size, bare.map(([name]) => name)]).toEqual([14, []]);
});
