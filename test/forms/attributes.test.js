import fc from "fast-check";
import { JSDOM } from "jsdom";
import { attributesToHtml, inputAttributes, readForm } from "range-weaver/forms";
import { expect, test } from "vitest";
import { load } from "../support/compile.js";
import { Entry, LIMIT, MARKUP, Needed } from "./model.js";

test.each([
  ["share", {}, { type: "number", min: "0.1", max: "0.9", step: "any" }],
  ["share", { type: "range" }, { type: "range", min: "0.1", max: "0.9", step: "any" }],
  ["share", { type: "text" }, { type: "text" }],
  ["count", {}, { type: "number", min: "1", max: "999", step: "1" }],
  ["floor", {}, { type: "number", min: "5", step: "any" }],
  ["ratio", {}, { type: "number", min: "0", max: "1", step: "any" }],
  ["id", {}, { type: "number", min: "1", max: "9007199254740993", step: "1" }],
  ["day", {}, { type: "date", min: "2030-01-01", max: "2030-12-31" }],
  ["day", { timeZone: "Asia/Tokyo" }, { type: "date", min: "2030-01-02", max: "2030-12-31" }],
  ["moment", {}, { type: "date", min: "2030-01-02", max: "2030-01-04" }],
  ["moment", { type: "datetime-local" }, { type: "datetime-local", min: "2030-01-01T10:01", max: "2030-01-04T23:59" }],
  ["volume", {}, { type: "number", min: "0.1", max: "0.9", step: "0.1" }],
  ["dayText", { type: "date" }, { type: "date", min: "2030-01-02", max: "2030-01-31" }],
  ["dayText", { type: "datetime-local" }, { type: "datetime-local", min: "2030-01-01T10:00", max: "2030-01-31T23:59" }],
  ["word", { type: "date" }, { type: "date" }],
  ["word", {}, { type: "text" }],
  ["weight", {}, { type: "number", "data-limit-min": "5", "data-limit-max": "10", step: "any" }],
  ["end", {}, { type: "number", max: "100", step: "any" }],
])("%s %j", (name, options, attributes) => {
  expect(inputAttributes(Entry, name, options)).toEqual({ name, ...attributes });
});

test("changing bounds give today's value", () => {
  expect(inputAttributes(Object.assign(new Entry(), { start: 7 }), "end").min).toBe("7");
  LIMIT.max = 8;
  expect(inputAttributes(Needed, "level")).toMatchObject({ max: "8", required: "required" });
});

test("a slider is never required", () => {
  expect(inputAttributes(Needed, "level", { type: "range" })).not.toHaveProperty("required");
});

test("a date input allows exactly the days that the server does", () => {
  const { Dated, LIMIT } = load(`import { Range } from "range-weaver";
    export const LIMIT = { min: null, max: null };
    export class Dated { @Range(LIMIT, { mode: "throw", exclusiveMax: true }) day?: Date }`);
  const zones = fc.constantFrom("UTC", "America/Sao_Paulo", "Asia/Kathmandu", "Australia/Lord_Howe", "America/Havana");
  const shifted = (day, by) => new Date(Date.parse(day) + by * 86_400_000).toISOString().slice(0, 10);
  const property = fc.property(zones, fc.nat(24 * 730), (timeZone, hours) => {
    LIMIT.min = new Date(Date.UTC(2017, 0, 1, hours));
    LIMIT.max = new Date(Date.UTC(2017, 0, 9, hours));
    const { min, max } = inputAttributes(Dated, "day", { timeZone });
    const reasons = [shifted(min, -1), min, max, shifted(max, 1)].map(
      (day) => readForm(Dated, { day }, { timeZone }).violations[0]?.reason,
    );
    expect(reasons).toEqual(["below", undefined, undefined, "above"]);
  });
  fc.assert(property, { seed: 7, numRuns: 500 });
});

test("a control that cannot work is an error", () => {
  expect(() => inputAttributes(Entry, "floor", { type: "range" })).toThrow("Entry.floor cannot be a slider");
  expect(() => inputAttributes(Entry, "day", { type: "range" })).toThrow(
    'Entry.day cannot be an input of type "range"',
  );
  expect(() => inputAttributes(Entry, "missing")).toThrow("Entry.missing has no range");
});

test("HTML keeps every value as text, and refuses a name that would end the tag", () => {
  const attributes = { title: `${MARKUP} ' \r\n`, empty: "" };
  const { children } = JSDOM.fragment(`<input ${attributesToHtml(attributes)}>`);
  expect(children).toHaveLength(1);
  expect(Object.fromEntries([...children[0].attributes].map(({ name, value }) => [name, value]))).toEqual(attributes);
  expect(() => attributesToHtml({ "a><b": "" })).toThrow("not a valid attribute name");
});
