import { Decimal } from "decimal.js";
import fc from "fast-check";
import { readJson } from "range-weaver";
import { inputAttributes, readForm } from "range-weaver/forms";
import { schemaOf } from "range-weaver/schema";
import { describe, expect, test } from "vitest";
import { load } from "../support/compile.js";

const { Quote, Copied, NUMBERS, DATES } = load(`
  import { Decimal } from "decimal.js";
  import { Range } from "range-weaver";
  export class Quote {
    @Range(new Date("2030-12-31T23:00Z"), new Date("2031-01-30T23:00Z")) day?: Date;
    @Range(new Date("2031-01-01T10:00:30Z"), new Date("2031-01-05"), { mode: "throw", exclusiveMax: true }) start?: Date;
    @Range(new Date("2031-01-01T14:00Z"), new Date("2031-01-01T22:00Z")) arrival?: Date;
    @Range(1e-7, 1234.125, { label: "Dose" }) dose?: number;
    @Range(0.5, 9.5, { integer: true }) boxes?: number;
    @Range(0.05, Infinity, { step: 0.1 }) litres?: number;
    @Range(0, 1.5, { message: "{value} is over {max}" }) share?: number;
    @Range(0, 1.5, { message: ({ message, max }) => message + "! " + typeof max }) part?: number;
    @Range(new Decimal(0), new Decimal("1.125"), { compare: (a, b) => a.comparedTo(b) }) fee?: Decimal;
  }
  export const NUMBERS = { min: 0, max: 1 };
  export const DATES = { min: new Date(0), max: new Date(1) };
  export class Copied {
    @Range(NUMBERS, { mode: "throw", message: "{min}|{max}" }) any?: number;
    @Range(NUMBERS, { mode: "throw", message: "{min}|{max}", integer: true }) whole?: number;
    @Range(NUMBERS, { mode: "throw", message: "{min}|{max}", step: 0.125 }) stepped?: number;
    @Range(DATES, { mode: "throw", message: "{min}|{max}" }) date?: Date;
    @Range(DATES, { mode: "throw", message: "{min}|{max}", exclusiveMin: true, exclusiveMax: true }) inside?: Date;
  }
`);

const BERLIN = { locale: "de-DE", timeZone: "Europe/Berlin", parse: { fee: (text) => new Decimal(text) } };
const messagesOf = ({ violations }) => violations.map(({ message }) => message);

describe("bounds as the visitor would type them", () => {
  test.each([
    ["day", "2031-02-01", "day must be between 2031-01-01 and 2031-01-31"],
    ["start", "2031-01-01", "start must be on or after 2031-01-02 and before 2031-01-06"],
    ["start", "2031-01-01T09:00", "start must be on or after 2031-01-01T11:01 and before 2031-01-05T01:00"],
    ["start", "2031-01-01T09:00:05", "start must be on or after 2031-01-01T11:00:30 and before 2031-01-05T01:00"],
    ["arrival", "2031-01-01", "arrival must be between 2031-01-01T15:00 and 2031-01-01T23:00"],
    ["dose", "0", "Dose must be between 0,0000001 and 1234,125"],
    ["boxes", "0", "boxes must be between 1 and 9"],
    ["litres", "0,15", "litres must be a multiple of 0,1 that is at least 0,1"],
    ["share", "1,75", "1,75 is over 1,5"],
    ["part", "2", "part must be between 0 and 1,5! number"],
    ["fee", "2", "fee must be between 0 and 1,125"],
  ])("%s = %s", (member, text, message) => {
    expect(messagesOf(readForm(Quote, { [member]: text }, BERLIN))).toEqual([message]);
    const { issues } = schemaOf(Quote, { ...BERLIN, text: true })["~standard"].validate({ [member]: text });
    expect(issues[0].message).toBe(message);
  });

  test("the violation keeps the real bounds", () => {
    expect(readForm(Quote, { boxes: "0" }).violations[0]).toMatchObject({ min: 0.5, max: 9.5, value: 0 });
  });

  test("in the attributes for jQuery", () => {
    const attributes = (member) => inputAttributes(Quote, member, { ...BERLIN, unobtrusive: true });
    expect([attributes("day")["data-msg-max"], attributes("dose")["data-val-range"]]).toEqual([
      "day must be between 2031-01-01 and 2031-01-31",
      "Dose must be between 0,0000001 and 1234,125",
    ]);
  });

  /** Provokes a message with `text`, and types each of its bounds into the same field. */
  const copyBack = (member, text, options) =>
    readForm(Copied, { [member]: text }, options)
      .violations[0].message.split("|")
      .map((bound) => readForm(Copied, { [member]: bound }, options));

  test("a number that is copied back is read as the bound, and accepted", () => {
    const locale = fc.constantFrom(undefined, "en-US", "de-DE", "de-AT", "fr-FR", "de-CH", "en-IN", "ar-EG", "is");
    const bound = fc.oneof(
      fc.integer({ min: -1e7, max: 1e7 }).map((units) => units / 1000),
      fc.double({ min: -1e30, max: 1e30, noNaN: true }),
    );
    const property = fc.property(locale, bound, bound, (locale, one, other) => {
      fc.pre(Math.abs(one - other) >= 1);
      Object.assign(NUMBERS, { min: Math.min(one, other) + 0, max: Math.max(one, other) + 0 });
      const tooLarge = String(2n ** 120n);
      expect(copyBack("any", tooLarge, { locale }).map(({ values }) => values.any)).toEqual([NUMBERS.min, NUMBERS.max]);
      for (const member of ["any", "whole", ...(Math.max(-NUMBERS.min, NUMBERS.max) < 1e11 ? ["stepped"] : [])])
        expect(copyBack(member, tooLarge, { locale }).flatMap(messagesOf)).toEqual([]);
    });
    fc.assert(property, { seed: 15, numRuns: 400 });
  });

  test("a date that is copied back is accepted unless it is exclusive, also as the clocks change", () => {
    const changes = fc.constantFrom(
      ["Europe/Berlin", "2031-03-30T01:00Z"],
      ["Europe/Berlin", "2031-10-26T01:00Z"],
      ["America/Sao_Paulo", "2018-11-04T03:00Z"],
      ["Australia/Lord_Howe", "2031-04-05T15:00Z"],
      ["UTC", "2031-01-01T00:00Z"],
    );
    const shift = fc.integer({ min: -300, max: 300 }).map((halfMinutes) => halfMinutes * 30_000);
    const length = fc.constantFrom(2, 45_000, 600_000, 7_200_000, 864_000_000);
    const text = fc.constantFrom("2000-01-01", "2000-01-01T10:00", "2000-01-01T10:00:01");
    const property = fc.property(changes, shift, length, fc.boolean(), text, (change, shift, length, isEnd, text) => {
      const [timeZone, at] = change;
      const start = Date.parse(at) + shift - (isEnd ? length : 0);
      Object.assign(DATES, { min: new Date(start), max: new Date(start + length) });
      const reasons = (member) => copyBack(member, text, { timeZone }).map(({ violations }) => violations[0]?.reason);
      expect([reasons("date"), reasons("inside")]).toEqual([
        [undefined, undefined],
        ["below", "above"],
      ]);
    });
    fc.assert(property, { seed: 16, numRuns: 150 });
  });
});

describe("the option messages", () => {
  const messages = ({ reason }, { label, max }, shown) =>
    reason === "below" ? undefined : `${label} ${reason} ${max} ${shown.max}`;

  test("yields to a member's own message, and falls back on ours", () => {
    expect(messagesOf(readForm(Quote, { dose: "2000", boxes: "0", share: "2" }, { ...BERLIN, messages }))).toEqual([
      "Dose above 1234.125 1234,125",
      "boxes must be between 1 and 9",
      "2 is over 1,5",
    ]);
  });

  test("words unreadable text, which a member's own message does not", () => {
    const data = { share: "x", part: "x" };
    expect(messagesOf(readForm(Quote, data, { messages }))).toEqual(["share type 1.5 1.5", "part type 1.5 1.5"]);
    expect(messagesOf(readForm(Quote, data))).toEqual([
      "share must be a number, such as 1234.5",
      "part must be a number, such as 1234.5",
    ]);
  });

  test("serves readJson, the schema and the attributes, and data of the wrong shape", () => {
    expect([
      ...messagesOf(readJson(Quote, { boxes: 10 }, { messages })),
      schemaOf(Quote, { messages })["~standard"].validate({ boxes: "1" }).issues[0].message,
      inputAttributes(Quote, "boxes", { messages, unobtrusive: true })["data-msg-max"],
      ...messagesOf(readJson(Quote, [], { messages })),
    ]).toEqual(["boxes above 9.5 9.5", "boxes type 9.5 9.5", "boxes above 9.5 9", " type null undefined"]);
  });

  test("one that throws on odd data falls back too", () => {
    const result = readJson(Quote, { dose: "x" }, { messages: ({ value }) => value.toFixed(2) });
    expect(messagesOf(result)).toEqual(["Dose must be a number, not text"]);
  });
});
