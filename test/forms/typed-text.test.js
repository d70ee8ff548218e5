// Numbers and dates as people type them, and the option `parse`.
import { Decimal } from "decimal.js";
import fc from "fast-check";
import { readJson } from "range-weaver";
import { readForm } from "range-weaver/forms";
import { describe, expect, test } from "vitest";
import { typedBounds, typedValue } from "../../runtime/parse/display.ts";
import { notationOf } from "../../runtime/parse/numbers.ts";
import { zoneOf } from "../../runtime/parse/time-zones.ts";
import { load } from "../support/compile.js";

const { Entry } = load(`import { Range } from "range-weaver";
  export class Entry {
    @Range(null, null) amount?: number;
    @Range(null, null) id?: bigint;
    @Range(null, null) day?: Date;
    @Range(null, null) word?: string;
    @Range(null, null, { compare: () => 0 }) custom?: Custom;
  }`);

function outcome(member, { values, violations }) {
  return member in values ? values[member] : violations[0].reason;
}
const read = (member, text, options) => outcome(member, readForm(Entry, { [member]: text }, options));
const LOCALES = ["en-US", "en-IN", "de-DE", "de-AT", "de-CH", "fr-FR", "xh", "wae", "ar-EG"];

describe("numbers", () => {
  test.each([
    ["de-AT", { "1.234,50": 1234.5, "-1.234.567": -1234567, "1,234.5": 1234.5, "1'234": 1234 }],
    ["de-DE", { "1 234,50": 1234.5, "1\u00a0234": 1234, "1,234,567": 1234567, "1,234.567": 1234.567 }],
    ["de-CH", { "12,5": 12.5, "-,5": -0.5, "1,2345": 1.2345, "1\u2019234,567": 1234.567, "1 000": 1000 }],
    ["en-IN", { "100,000": 100000, "1,234,567.5": 1234567.5, "1,00,000": 100000 }],
    ["en-US", { "1.234,5": 1234.5, "1 234.5": 1234.5, "1.234.567": 1234567 }],
  ])("with one sensible reading are read in %s", (locale, readings) => {
    for (const [text, value] of Object.entries(readings)) expect(read("amount", text, { locale }), text).toBe(value);
  });

  test.each([
    [undefined, ["1.234,5", "1 234", "1.234.567"]],
    ["de-CH", ["1,234", "0,125", "1234,567", "12,", "1,2,3"]],
    ["de-AT", ["1.500", "1.234.56", "1.234.567.8"]],
    ["en-US", ["12,5", "1 23", "12 34 567", "1234 567", "0 123", "1.234,", "1 234'567", "1,234 5", "1.234,5.6"]],
  ])("in doubt are refused in %s", (locale, texts) => {
    for (const text of texts) expect(read("amount", text, { locale }), text).toBe("type");
  });

  test("a bigint stays exact", () => {
    expect(read("id", "9 007 199 254 740 993", { locale: "en-US" })).toBe(9007199254740993n);
  });

  test("what one locale writes, another reads rightly or refuses, unless a lone mark has three digits after it", () => {
    const locale = fc.constantFrom(...LOCALES);
    const scale = fc.constantFrom(1, 10, 100, 1000);
    const property = fc.property(locale, locale, fc.integer(), scale, (writer, locale, units, scale) => {
      const text = new Intl.NumberFormat(writer).format(units / scale);
      fc.pre(!/^-?\d+[.,]\d{3}$/.test(text));
      const isGrouped = Math.abs(units / scale) >= 1000 && writer !== "en-IN";
      expect(isGrouped ? [units / scale] : [units / scale, "type"]).toContain(read("amount", text, { locale }));
    });
    fc.assert(property, { seed: 21, numRuns: 500 });
  });

  test("foreign marks never change what the locale's own marks give", () => {
    const text = fc.stringMatching(/^-?\d{0,4}([., ']\d{1,4}){0,2}$/);
    const property = fc.property(fc.constantFrom(...LOCALES), text, (locale, text) => {
      const own = notationOf(locale).toPlainStrictly(text);
      fc.pre(own !== undefined);
      expect(read("amount", text, { locale })).toBe(Number(own) + 0);
    });
    fc.assert(property, { seed: 22, numRuns: 500 });
  });
});

describe("dates with the year last", () => {
  test.each([
    ["de-DE", "31.01.2030", "2030-01-31"],
    ["de-DE", "1.2.2030, 8:05", "2030-02-01T08:05Z"],
    ["en-US", "01/02/2030", "2030-01-02"],
    ["en-GB", "01/02/2030", "2030-02-01"],
    ["es-PR", "01/02/2030", "2030-01-02"],
    ["nl", "1-2-2030", "2030-02-01"],
    ["hr", "01. 02. 2030.", "2030-02-01"],
    ["en", "31/01/2030", "2030-01-31"],
    ["en-CA", "01/31/2030", "2030-01-31"],
    ["ja-JP", "5/05/2030", "2030-05-05"],
  ])("%s reads %s", (locale, text, iso) => {
    expect(read("day", text, { locale })).toEqual(new Date(iso));
  });

  test.each([
    [undefined, ["31.01.2030"]],
    ["de-DE", ["01.31.2030", "30.02.2030", "0.1.2030", "31.01.30", "31.01/2030", "1.1.0000", "1.1.20300"]],
    ["en-US", ["31/01/2030"]],
    ["en", ["01/02/2030", "13/13/2030", "00/05/2030", "02/30/2030"]],
    ["sv-SE", ["01/02/2030"]],
    ["fr-CA", ["01/02/2030"]],
  ])("%s refuses %j", (locale, texts) => {
    for (const text of texts) expect(read("day", text, { locale }), text).toBe("type");
  });

  test("are in the time zone, and a doubtful one says what to write", () => {
    expect(read("day", "31.01.2030", { locale: "de", timeZone: "Europe/Berlin" })).toEqual(
      new Date("2030-01-30T23:00Z"),
    );
    expect(readForm(Entry, { day: "1/2/2030" }, { locale: "en" }).violations[0].message).toMatch("the year first");
  });

  // Another release of the data may differ, which is why the product does not ask Intl.
  test.runIf(process.versions.cldr === "48.0")("are never read in another order than CLDR's", () => {
    const letters = [..."abcdefghijklmnopqrstuvwxyz"];
    const languages = Intl.NumberFormat.supportedLocalesOf(letters.flatMap((a) => letters.map((b) => a + b)));
    const regional = [
      "en-AU",
      "en-IN",
      "en-PH",
      "en-ZA",
      "es-MX",
      "es-PA",
      "es-US",
      "fr-CH",
      "sv-FI",
      "zh-HK",
      "zh-TW",
    ];
    const misread = [...languages, ...regional].filter((locale) => {
      const parts = new Intl.DateTimeFormat(locale, { calendar: "gregory" }).formatToParts(0);
      const order = parts.map(({ type }) => ({ day: "d", month: "m", year: "y" })[type] ?? "").join("");
      const value = read("day", "01/02/2030", { locale });
      if (value === "type") return order === "dmy" || (order === "mdy" && !["en", "mt", "so"].includes(locale));
      return order !== (value.getUTCDate() === 1 ? "dmy" : "mdy");
    });
    expect(misread).toEqual([]);
  });
});

test("an ISO date in JSON is read as Date reads it, if its day exists", () => {
  const text = fc.stringMatching(/^(2028|2100|0099|1000)-[01]\d-[0-3]\d(T[01]\d:[0-5]\d:[0-5]\d(\.\d{3})?Z)?$/);
  const property = fc.property(text, (text) => {
    const exists = new Date(text).toJSON()?.startsWith(text.slice(0, 10));
    expect(outcome("day", readJson(Entry, { day: text }))).toEqual(exists ? new Date(text) : "type");
  });
  fc.assert(property, { seed: 23, numRuns: 500 });
  const inBerlin = (day) => readJson(Entry, { day }, { timeZone: "Europe/Berlin" }).values.day.toJSON();
  expect(["2028-02-29", "2030-01-31", "2030-01-31T08:00:00Z"].map(inBerlin)).toEqual([
    "2028-02-28T23:00:00.000Z",
    "2030-01-30T23:00:00.000Z",
    "2030-01-31T08:00:00.000Z",
  ]);
});

describe("the option parse", () => {
  const decimal = (text) => new Decimal(text);

  test("is passed over where it makes another kind than the member's", () => {
    const options = { locale: "de-DE", parse: { amount: decimal, id: decimal, word: decimal, day: (text) => text } };
    const { values } = readForm(Entry, { amount: "1,5", id: "12", word: "12", day: "2030-01-31" }, options);
    expect(values).toEqual({ amount: 1.5, id: 12n, word: "12", day: new Date("2030-01-31") });
    expect(read("amount", "1.234", options)).toBe(1234);
    const json = readJson(Entry, { amount: "5", id: "12" }, options);
    expect([json.values, json.violations[0].message]).toEqual([{ id: 12n }, "amount must be a number, not text"]);
  });

  test("counts where it makes the member's kind, gives null or throws", () => {
    const percent = (text) => (text === "none" ? null : Number(/^(\d+)%$/.exec(text)[1]) / 100);
    const options = { locale: "de-DE", parse: { amount: percent } };
    const texts = ["50%", "none", "5", "1,5"];
    expect(texts.map((text) => read("amount", text, options))).toEqual([0.5, null, "type", "type"]);
  });

  test("gets a number with foreign marks in plain form, unless it can read the text itself", () => {
    class Version {
      constructor(text) {
        this.text = text;
      }
    }
    const readWith = (custom, text) => read("custom", text, { locale: "de-AT", parse: { custom } });
    expect(String(readWith(decimal, "1.234,50"))).toBe("1234.5");
    expect(readWith((text) => new Version(text), "1.100.200").text).toBe("1.100.200");
  });
});

test("date bounds are shown as finely as the refused value", () => {
  const format = { notation: notationOf(), zone: zoneOf("Europe/Berlin"), precision: "day" };
  const shown = (iso) => {
    const value = new Date(iso);
    const { max } = typedBounds({}, { min: null, max: new Date("2030-12-30T23:00Z"), value }, format);
    return [typedValue({}, value, format), max];
  };
  expect(["2030-12-31T23:00Z", "2030-12-31T11:00Z", "2030-12-30T23:00:05Z"].map(shown)).toEqual([
    ["2031-01-01", "2030-12-31"],
    ["2030-12-31T12:00", "2030-12-31T00:00"],
    ["2030-12-31T00:00:05", "2030-12-31T00:00"],
  ]);
});
