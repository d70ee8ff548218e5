// With the real jquery-validation and its unobtrusive adapter.
import { JSDOM } from "jsdom";
import { attributesToHtml, inputAttributes, readForm } from "range-weaver/forms";
import { expect, test } from "vitest";
import { load } from "../support/compile.js";
import { read, root } from "../support/scratch.js";
import { Entry, MARKUP, Needed } from "./model.js";

const SCRIPTS = [
  "jquery/dist/jquery.js",
  "jquery-validation/dist/jquery.validate.js",
  "jquery-validation-unobtrusive/dist/jquery.validate.unobtrusive.js",
];

function page(target, member, options) {
  const input = attributesToHtml(inputAttributes(target, member, { ...options, unobtrusive: true }));
  const { window } = new JSDOM(
    `<form><input ${input}><span data-valmsg-for="${member}" data-valmsg-replace="true"></span></form>`,
    {
      runScripts: "outside-only",
    },
  );
  for (const script of SCRIPTS) window.eval(read(root, "node_modules", script));
  const { $ } = window;
  $.validator.unobtrusive.parse(window.document);
  // jsdom lays nothing out, so every input would count as hidden.
  $("form").validate().settings.ignore = "";
  return { $, accepts: (text) => $("input").val(text).valid() };
}

test.each([
  ["share", {}, ["0.1", "0.5", ".9", "5e-1", ""], ["0.09", "0.91"]],
  ["share", { type: "text" }, ["0.5", " 0.5"], []],
  ["count", {}, ["1", "999", "5.0", "5e+2", "1.5e1"], ["0", "1000", "2.5"]],
  ["volume", {}, ["0.1", "0.30", "7e-1", "0.9"], ["0", "1"]],
  ["floor", {}, ["5", "1e9"], ["4.9"]],
  ["ratio", {}, ["0.001", "1"], ["1.1"]],
  ["id", {}, ["1", "9007199254740993"], ["0"]],
  ["day", {}, ["2030-01-01", "2030-12-31"], ["2029-12-31", "2031-01-01"]],
  [
    "moment",
    { type: "datetime-local" },
    ["2030-01-01T10:01", "2030-01-04T23:59"],
    ["2030-01-01T10:00", "2030-01-05T00:00"],
  ],
  ["weight", {}, ["7", "99.5", "5e+2"], []],
])("%s %j gets the server's verdict", (member, options, good, bad) => {
  const { accepts } = page(Entry, member, options);
  const server = (text) => readForm(Entry, { [member]: text }).violations.every(({ mode }) => mode === "warn");
  for (const text of [...good, ...bad])
    expect([accepts(text), server(text)], text).toEqual(Array(2).fill(good.includes(text)));
});

test("a bound that follows another field is left to the server", () => {
  expect(page(Object.assign(new Entry(), { start: 50 }), "end").accepts("10")).toBe(true);
});

test("messages appear as text", () => {
  const shown = (target, member, text) => {
    const { $, accepts } = page(target, member);
    return [accepts(text), $("span").first().text(), $("img").length];
  };
  expect(shown(Entry, "share", "5")).toEqual([false, `${MARKUP} must be between 0.1 and 0.9`, 0]);
  expect(shown(Entry, "ratio", "5")).toEqual([false, "ratio must be greater than 0 and at most 1", 0]);
  expect(shown(Needed, "level", "")).toEqual([false, "level is required and must be between 1 and 5", 0]);
});

const { Options } = load(`import { Range } from "range-weaver";
  export class Options {
    @Range(1, 101, { step: 2, stepBase: 1 }) odd?: number;
    @Range(0.5, 9.5, { step: 1, stepBase: 0.5 }) half?: number;
    @Range(1, 13, { wrap: true, integer: true }) month?: number;
    @Range(2, 4, { length: true, mode: "throw" }) code?: string;
  }`);

test.each([
  ["odd", {}, ["1", "3", "101"], ["0", "103"]],
  ["odd", { type: "range" }, ["1", "3", "101"], []],
  ["half", {}, ["0.5", "9.5"], ["10.5"]],
  ["half", { type: "range" }, ["0.5", "9.5"], []],
  ["month", {}, ["1", "12"], ["13", "1.5"]],
  ["code", {}, ["ab", "abcd", ""], ["a", "abcde"]],
])("with wrap, length or stepBase, %s %j passes what is allowed", (member, options, good, bad) => {
  const { accepts } = page(Options, member, options);
  for (const text of [...good, ...bad]) expect(accepts(text), text).toBe(good.includes(text));
});

test("a length has our message", () => {
  const { $, accepts } = page(Options, "code");
  expect([accepts("a"), $("span").first().text()]).toEqual([false, "code must have between 2 and 4 characters"]);
});
