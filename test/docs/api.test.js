// The API index and the hovers, held to the package's real declarations.
import path from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { read, root } from "../support/scratch.js";

const page = read(root, "docs/api.md");
const firstColumnOf = (section) => [...section.matchAll(/^\| `([^`]+)` \|/gm)].map(([, name]) => name).sort();
const sections = page.split("\n## ").slice(1);
const libraries = new Map(sections.slice(0, -1).map((section) => [section.split("\n")[0], firstColumnOf(section)]));

const USE = `
import { assign, check, defineRange, Range, readJson, validate } from "range-weaver";
class Gauge {
  @Range(0, 10, { mode: "throw" }) level = 5;
  @Range({ min: 0 }) depth = 5;
}
assign(new Gauge(), readJson(Gauge, {}, { keep: [] }).values);
`;
const file = path.join(root, "test/virtual/main.ts").replaceAll(path.sep, "/");
const text = USE + [...libraries.keys()].map((entry, index) => `import * as all${index} from "${entry}";\n`).join("");
const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => true,
  getCompilationSettings: () => ({ strict: true, module: ts.ModuleKind.Preserve, lib: ["lib.es2022.d.ts"], types: [] }),
  getScriptFileNames: () => [file],
  getScriptVersion: () => "1",
  getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(name === file ? text : ts.sys.readFile(name)),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
});
const program = service.getProgram();
const checker = program.getTypeChecker();

const exported = new Map(
  program
    .getSourceFile(file)
    .statements.slice(-libraries.size)
    .map(({ moduleSpecifier }) => [
      moduleSpecifier.text,
      checker
        .getExportsOfModule(checker.getSymbolAtLocation(moduleSpecifier))
        .map((each) => checker.getAliasedSymbol(each)),
    ]),
);

test.each([...libraries])("the index lists the exports of %s", (entry, listed) => {
  expect(listed).toEqual(
    exported
      .get(entry)
      .map(({ name }) => name)
      .sort(),
  );
});

test("the index lists every entry point", () => {
  const entries = Object.keys(JSON.parse(read(root, "package.json")).exports).map((key) =>
    key.replace(".", "range-weaver"),
  );
  expect([...libraries.keys(), ...firstColumnOf(sections.at(-1)), "range-weaver/package.json"].sort()).toEqual(
    entries.sort(),
  );
});

const commentOf = (item) => ts.displayPartsToString(item.getDocumentationComment(checker));
const isOurs = ({ declarations: [first] = [] }) =>
  first?.getSourceFile().fileName.includes("/dist/") &&
  !(ts.getCombinedModifierFlags(first) & ts.ModifierFlags.Private);

/** An export, its overloads, and the same for each of its members. */
function commentsOf(symbol, name) {
  const isValue = symbol.flags & (ts.SymbolFlags.Value & ~ts.SymbolFlags.Class);
  const type = isValue ? checker.getTypeOfSymbol(symbol) : checker.getDeclaredTypeOfSymbol(symbol);
  const overloads = type.getCallSignatures();
  const members = name.includes(".") || type.isUnion() ? [] : type.getProperties().filter(isOurs);
  return [
    ...(overloads.length > 1
      ? overloads.map((each, index) => [`${name} (${index + 1})`, commentOf(each)])
      : [[name, commentOf(symbol)]]),
    ...members.flatMap((member) => commentsOf(member, `${name}.${member.name}`)),
  ];
}

const comments = [...exported.values()].flat().flatMap((symbol) => commentsOf(symbol, symbol.name));

test("every export, overload and member has a comment that stands alone", () => {
  expect(comments.length).toBeGreaterThan(150);
  expect(
    comments.filter(([, comment]) => comment.length < 10 || /^(The same|Like(wise)? above)/.test(comment)),
  ).toEqual([]);
});

test("every option gives its default", () => {
  const options = [...exported.values()].flat().filter(({ name }) => name.endsWith("Options"));
  const optional = options.flatMap((symbol) =>
    checker
      .getDeclaredTypeOfSymbol(symbol)
      .getProperties()
      .filter(({ flags }) => flags & ts.SymbolFlags.Optional),
  );
  const givesDefault = (option) =>
    /default/i.test(commentOf(option)) || option.getJsDocTags().some(({ name }) => name.startsWith("default"));
  expect(optional.length).toBeGreaterThan(40);
  expect(optional.filter((option) => !givesDefault(option)).map(({ name }) => name)).toEqual([]);
});

test.each([
  ["Range(0", /clamp/, ["example"]],
  ["Range({", /clamp/, ["example"]],
  ["mode:", /"clamp"[^]*"throw"/, []],
  ["assign(", /every\*\* key/, ["throws", "example"]],
  ["readJson(", /safe to `assign`/, ["throws", "example"]],
  ["keep:", /unchecked/, []],
  ["defineRange,", /range/, ["throws", "example"]],
  ["validate }", /out of range/, ["throws", "example"]],
  ["check,", /one value/, ["throws", "example"]],
])("the hover at %s", (place, comment, wanted) => {
  const { documentation, tags = [] } = service.getQuickInfoAtPosition(file, text.indexOf(place));
  expect(ts.displayPartsToString(documentation)).toMatch(comment);
  expect(tags.map(({ name }) => name)).toEqual(expect.arrayContaining(wanted));
});
