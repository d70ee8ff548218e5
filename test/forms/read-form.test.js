import { Decimal } from "decimal.js";
import fc from "fast-check";
import { readForm } from "range-weaver/forms";
import { expect, test } from "vitest";
import { Entry, Needed } from "./model.js";

function read(member, text, options) {
  const { values, violations } = readForm(Entry, { [member]: text }, options);
  return member in values ? values[member] : violations[0].reason;
}

test.each([
  [
    undefined,
    { 1.5: 1.5, " 12\t": 12, "-.8": -0.8, "5e+2": 500, "+3": 3, "\u22125": -5, "-0": 0, "": null, "\u00a0": null },
  ],
  ["en-US", { "1,234.5": 1234.5, "1,234": 1234, 1.234: 1.234, "1,234,567": 1234567 }],
  [
    "de-DE",
    {
      1.234: 1234,
      "1.234,5": 1234.5,
      "1,5": 1.5,
      1.5: 1.5,
      0.123: 0.123,
      "1.2340": 1.234,
      ",5": 0.5,
      "\u22122,5": -2.5,
    },
  ],
  ["fr-FR", { "1 234,5": 1234.5, "1\u202f234,5": 1234.5, "1\u00a0234": 1234, 2.5: 2.5 }],
  ["de-CH", { "1'234.5": 1234.5, "1\u2019234.5": 1234.5 }],
  ["en-IN", { "12,34,567": 1234567 }],
  ["es-ES", { 1.234: 1234 }],
  ["ar-EG", { "١٬٢٣٤٫٥": 1234.5, "\u061c-٥": -5, 1.5: 1.5 }],
  ["ja-JP", { "１２．５": 12.5 }],
  [
    undefined,
    { "－１２．５": -12.5, "\u20135": -5, "5.": 5, "\u202a-5\u202c": -5, "\ufeff5\u200b": 5, "\u200e": null },
  ],
  ["de-AT", { "1 500": 1500, "1,500": 1.5, 1.5: 1.5, "0.500": 0.5, "1.5000": 1.5, "5,": 5 }],
  ["ar", { "١٢٫٥": 12.5, "1,234.5": 1234.5 }],
  ["sr-Latn-RS", { "1.234,5": 1234.5 }],
])("reads numbers in locale %s", (locale, readings) => {
  for (const [text, value] of Object.entries(readings)) expect(read("free", text, { locale }), text).toBe(value);
});

test.each([
  [undefined, ["1,5", "1,234", "12abc", "0x10", "NaN", "Infinity", "1e999", "1 2", "1_000", "--1", ".", "1e", "١٢"]],
  ["en-US", ["1,5", "12,34", "1,2345", ",123", "0,123", "1D5", "1G234"]],
  ["de-AT", ["1.500", "-12.345"]],
  ["pt-PT", ["1.500"]],
  ["en-GB", ["(5)", "5-", "5 kg", "£5", "5%", "1..", "1,234,"]],
  ["de-DE", ["1.23.456", "1,2,3", "12.34,5"]],
])("does not guess in locale %s", (locale, texts) => {
  for (const text of texts) expect(read("free", text, { locale }), text).toBe("type");
});

test("reads back whatever Intl writes", () => {
  const locales = [
    "en-US",
    "de-DE",
    "fr-FR",
    "sv-SE",
    "hi-IN",
    "ar-EG",
    "fa-IR",
    "he-IL",
    "bn-BD",
    "pt-PT",
    "de-CH",
    "my-MM",
    "en-u-nu-adlm",
  ];
  const property = fc.property(
    fc.constantFrom(...locales),
    fc.integer(),
    fc.constantFrom(1, 10, 1000),
    (locale, units, scale) => {
      expect(read("free", new Intl.NumberFormat(locale).format(units / scale), { locale })).toBe(units / scale);
    },
  );
  fc.assert(property, { seed: 5, numRuns: 1000 });
});

test("no text makes it throw", () => {
  const text = fc.oneof(fc.string({ unit: "binary" }), fc.stringMatching(/^[-+\d.,eE T:]{0,20}$/));
  const property = fc.property(fc.constantFrom("free", "id", "anyDay", "scores"), text, (member, text) => {
    const { values, violations } = readForm(Entry, { [member]: text }, { locale: "de-DE", timeZone: "Europe/Berlin" });
    expect(member in values || violations[0].reason === "type").toBe(true);
  });
  fc.assert(property, { seed: 6, numRuns: 1000 });
});

// Another release of the data may differ, which is why the product does not ask Intl.
test.runIf(process.versions.cldr === "48.0")("each language is read as CLDR writes it", () => {
  const letters = [..."abcdefghijklmnopqrstuvwxyz"];
  const pairs = letters.flatMap((first) => letters.map((second) => first + second));
  const regions = ["", "-419", "-AT", "-BE", "-BR", "-CA", "-CH", "-EG", "-IN", "-LU", "-MA", "-MX", "-PT", "-ZA"];
  const locales = Intl.NumberFormat.supportedLocalesOf(pairs).flatMap((language) =>
    regions.map((region) => language + region),
  );
  const isMisread = (locale) =>
    read("free", new Intl.NumberFormat(locale).format(-1234567.5), { locale }) !== -1234567.5;
  expect(locales.length).toBeGreaterThan(1000);
  expect(locales.filter(isMisread)).toEqual([]);
});

test("a whole number is never rounded", () => {
  const texts = ["9007199254740993", "1.0000000000000000001", "1e23", "9007199254740992", "1e21", "2.5"];
  expect(texts.map((text) => read("count", text))).toEqual(["type", "type", "type", 2 ** 53, 1e21, 2.5]);
});

test("bigints are exact", () => {
  const texts = ["9007199254740993", "5e2", "5.0", "-.5e1", "1.5", "1e9999999"];
  expect(texts.map((text) => read("id", text))).toEqual([9007199254740993n, 500n, 5n, -5n, "type", "type"]);
});

test.each([
  ["2030-01-31", undefined, "2030-01-31T00:00Z"],
  ["2030-01-31T08:00", undefined, "2030-01-31T08:00Z"],
  ["0099-01-31 08:00:05.5", undefined, "0099-01-31T08:00:05.500Z"],
  ["2030-01-31", "Asia/Kolkata", "2030-01-30T18:30Z"],
  ["2030-07-01T08:00", "America/New_York", "2030-07-01T12:00Z"],
  ["2030-07-01T08:00-02:30", "America/New_York", "2030-07-01T10:30Z"],
  ["2030-1-5", undefined, "2030-01-05T00:00Z"],
  ["2030/01/31 8:05", undefined, "2030-01-31T08:05Z"],
  ["２０３０\u201301\u201331", undefined, "2030-01-31T00:00Z"],
  ["2030-01-31 08:00:00.123456+0100", undefined, "2030-01-31T07:00:00.123Z"],
  ["2030-01-31 08:00:00-03", undefined, "2030-01-31T11:00Z"],
  ["2018-11-04", "America/Sao_Paulo", "2018-11-04T03:00Z"],
])("reads %s in %s", (text, timeZone, instant) => {
  expect(read("anyDay", text, { timeZone })).toEqual(new Date(instant));
});

test("refuses dates that do not exist or are not certain", () => {
  const texts = [
    "2030-02-30",
    "2030-13-01",
    "2030-01-00",
    "01/02/2030",
    "30-1-1",
    "2030-01/02",
    "0000-01-01",
    "47484",
    "2030-01-01T24:00",
    "999999-01-01",
    "2030-03-31T02:30",
    "2030-10-27T02:30",
  ];
  for (const text of texts) expect(read("anyDay", text, { timeZone: "Europe/Berlin" }), text).toBe("type");
});

test("says what was expected", () => {
  const messages = (data, options) => readForm(Entry, data, options).violations.map(({ message }) => message);
  expect(messages({ ratio: "x", count: "x", day: "x" }, { locale: "de-DE" })).toEqual([
    "count must be a whole number, such as 1234",
    "ratio must be a number, such as 1.234,5",
    "day must be a date that exists, written like 2030-01-31 or 2030-01-31T08:00",
  ]);
  expect(messages({ free: "1".repeat(1001), word: "b".repeat(1001) })).toEqual([
    "free must be at most 1000 characters long",
  ]);
});

test("takes FormData, URLSearchParams and records, and only the guarded members", () => {
  const search = new URLSearchParams("floor=1&scores=1&scores=9&admin=1&weight=11");
  const form = new FormData();
  for (const entry of search) form.append(...entry);
  for (const data of [search, form, { floor: "1", scores: ["1", "9"], admin: "1", weight: "11" }]) {
    const { values, violations } = readForm(Entry, data);
    expect(values).toEqual({ floor: 1, scores: [1, 9], weight: 11 });
    expect(violations.map(({ member, index, mode }) => [member, index, mode])).toEqual([
      ["floor", undefined, "clamp"],
      ["scores", 1, "clamp"],
      ["weight", undefined, "warn"],
    ]);
  }
});

test("files, objects and repeated fields are not read", () => {
  for (const given of [new Blob(["1"]), { a: "1" }, ["1", "2"], 1]) expect(read("free", given)).toBe("type");
  expect(readForm(Entry, null).violations[0].reason).toBe("type");
});

test("a required field gives one violation, whatever is wrong with it", () => {
  const reasons = (data) => readForm(Needed, data).violations.map(({ reason }) => reason);
  expect([{}, { level: " " }, { level: "x" }].map(reasons)).toEqual([["required"], ["required"], ["type"]]);
});

test("a member with compare needs a parser", () => {
  const options = { locale: "de-DE", parse: { price: (text) => new Decimal(text) } };
  expect([String(read("price", "1,25", options)), read("price", "x", options), read("price", "1")]).toEqual([
    "1.25",
    "type",
    "type",
  ]);
});

test("a decimal class gets no text that would be refused for a number", () => {
  const options = { locale: "de-AT", parse: { price: (text) => new Decimal(text.replace("€", "")) } };
  for (const text of ["0x1", "0b1", "0_1", "NaN", "1.500"]) expect(read("price", text, options), text).toBe("type");
  expect(["€1.5", "5."].map((text) => String(read("price", text, options)))).toEqual(["1.5", "5"]);
});

test("an unknown locale or time zone is an error that names it", () => {
  expect(() => readForm(Entry, {}, { locale: "zz-ZZ" })).toThrow('The locale "zz-ZZ" is not known');
  expect(() => readForm(Entry, {}, { locale: "de_DE" })).toThrow('The locale "de_DE" is not known');
  expect(() => readForm(Entry, {}, { timeZone: "Mars/Olympus" })).toThrow('The time zone "Mars/Olympus" is not known');
});

test("short numbers read as Number reads them, alone and in a list", () => {
  const texts = fc.stringMatching(/^-?\d{1,9}(\.\d{0,9})?$/);
  const sameAsNumber = fc.property(texts, fc.constantFrom(undefined, "en-US"), (text, locale) => {
    expect(read("free", text, { locale })).toBe(Number(text) + 0);
    expect(read("scores", [text, " 1", text], { locale })).toEqual([Number(text) + 0, 1, Number(text) + 0]);
  });
  fc.assert(sameAsNumber, { seed: 1, numRuns: 500 });
  for (const text of ["-", ".", "-.", "1.2.3", "1-", "--1"]) expect(read("free", text)).toBe("type");
  expect(read("scores", ["1", "1.234", "-0", ""], { locale: "de-DE" })).toEqual([1, 1234, 0, null]);
  expect(read("scores", ["1", "1.500"], { locale: "fr-FR" })).toBe("type");
});
