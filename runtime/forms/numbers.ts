// Reads numbers as HTML inputs submit them, and as people of one locale type them.
import { quote } from "../rules/messages.js";

export interface Notation {
  /** The text in plain form ("-1234.5"), or nothing if it is not a number for certain. */
  toPlain(text: string): string | undefined;
  /** The text with the locale's digits as ASCII ones. */
  toAsciiDigits(text: string): string;
  /** How 1234.5 is written, for messages. */
  example: string;
}

const PLAIN = /^[+-]?(\d+(\.\d+)?|\.\d+)(e[+-]?\d+)?$/i;
// Right-to-left locales put these invisible marks around a sign.
const DIRECTION_MARKS = /[\u200e\u200f\u061c]/g;
// Where a locale groups with a narrow space or a curly apostrophe, people type the one on their keyboard.
const LOOK_ALIKES = [" \u00a0\u202f\u2009", "'\u2019\u02bc"];

const unmarked = (text: string): string =>
  text
    .replace(DIRECTION_MARKS, "")
    .trim()
    .replace(/\u2212/g, "-");
const asPlain = (text: string): string | undefined => (PLAIN.test(text) ? text : undefined);

const WITHOUT_LOCALE: Notation = {
  toPlain: (text) => asPlain(unmarked(text)),
  toAsciiDigits: (text) => text,
  example: "1234.5",
};

// Making an Intl formatter costs far more than reading a form. Locales may come from requests, hence the cap.
const notations = /* @__PURE__ */ new Map<string, Notation>();

export function notationOf(locale: string | undefined): Notation {
  if (locale === undefined) return WITHOUT_LOCALE;
  if (notations.size > 200) notations.clear();
  if (!notations.has(locale)) notations.set(locale, localNotation(locale));
  return notations.get(locale)!;
}

function formatOf(locale: string): Intl.NumberFormat {
  try {
    // Intl would fall back on the machine's own locale, and then browser and server could disagree.
    if (Intl.NumberFormat.supportedLocalesOf(locale).length > 0) return new Intl.NumberFormat(locale);
  } catch {
    // Not even a language tag; the message below serves for both.
  }
  throw new RangeError(`The locale ${quote(locale)} is not known here. Give a language tag such as "de-DE".`);
}

function localNotation(locale: string): Notation {
  const format = formatOf(locale);
  const parts = format.formatToParts(1234567890123.5);
  const [decimal, group] = ["decimal", "group"].map((type) => parts.find((part) => part.type === type)?.value ?? "");
  const groupMarks = LOOK_ALIKES.find((marks) => group !== "" && marks.includes(group)) ?? group;
  // India groups 12,34,567: the last group has one size and the others another.
  const sizes = parts.filter((part) => part.type === "integer").map((part) => [...part.value].length);
  const [other, last] = sizes.length > 2 ? sizes.slice(-2) : [3, 3];
  const local = new RegExp(
    `^[+-]?(?=D?\\d)(\\d*|[1-9]\\d{0,${other - 1}}(G\\d{${other}})*G\\d{${last}})(D\\d+)?([eE][+-]?\\d+)?$`,
  );
  const digits = new Map(Array.from({ length: 10 }, (_, digit) => [unmarked(format.format(digit)), String(digit)]));

  // An input method for Chinese or Japanese types the full-width forms of ASCII.
  const toAsciiDigits = (text: string): string =>
    Array.from(
      text.replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize("NFKC")),
      (each) => digits.get(each) ?? each,
    ).join("");

  return {
    toAsciiDigits,
    example: format.format(1234.5),
    toPlain(text) {
      const ascii = toAsciiDigits(unmarked(text));
      const shape = Array.from(ascii, (each) => (each === decimal ? "D" : groupMarks.includes(each) ? "G" : each)).join(
        "",
      );
      return !/[DG]/.test(ascii) && local.test(shape) ? shape.replace(/G/g, "").replace("D", ".") : asPlain(ascii);
    },
  };
}

export function numberFrom(plain: string | undefined): number | undefined {
  const value = Number(plain);
  // As in a browser, 1e999 is not a number and -0 is 0.
  return Number.isFinite(value) ? value + 0 : undefined;
}

/** Exact at any size. "5e2" and "5.0" are whole, and a number input may submit either. */
export function bigintFrom(plain: string | undefined): bigint | undefined {
  if (plain === undefined) return undefined;
  const [mantissa, exponent = "0"] = plain.toLowerCase().split("e");
  const [whole, fraction = ""] = mantissa.split(".");
  const shift = Number(exponent) - fraction.length;
  // Without a cap, a few characters could ask for a number of any size.
  if (Math.abs(shift) > 1000) return undefined;
  const [digits, scale] = [BigInt(whole + fraction), BigInt(10) ** BigInt(Math.abs(shift))];
  return shift >= 0 ? digits * scale : digits % scale ? undefined : digits / scale;
}
