// Numbers as HTML inputs submit them, and as people of one locale type them.
import { readDecimal } from "../rules/decimal.js";
import { cached } from "./cache.js";
import { numberStyleOf, type NumberStyle } from "./locales.js";
import { tidied, withAsciiDigits } from "./typed.js";

export interface Notation {
  /** The text in plain form ("-1234.5"), or nothing if it is not a number for certain. */
  toPlain(text: string): string | undefined;
  /** A plain number as it would be typed, without grouping. `toPlain` reads it back. */
  fromPlain(plain: string): string;
  /** The text with its digits and look-alikes as ASCII. */
  toAscii(text: string): string;
  /** How 1234.5 is written, for messages. */
  example: string;
}

const GROUPED_BY_POINT = /^[+-]?[1-9]\d{0,2}\.\d{3}$/;
// The Arabic script has marks of its own, which mean the same in every locale.
const ARABIC_DECIMAL = "\u066b";
const ARABIC_GROUPS = "\u066c\u060c";

/** Not every parser takes "5.". */
const asPlain = (text: string): string | undefined => (readDecimal(text) ? text.replace(/\.(?!\d)/, "") : undefined);

const WITHOUT_LOCALE: Notation = {
  toPlain: (text) => asPlain(tidied(text)),
  fromPlain: (plain) => plain,
  toAscii: tidied,
  example: "1234.5",
};

const localNotation = /* @__PURE__ */ cached((locale) => createNotation(numberStyleOf(locale)));

export function notationOf(locale: string | undefined): Notation {
  return locale === undefined ? WITHOUT_LOCALE : localNotation(locale);
}

function createNotation({ decimal, group, groupSize }: NumberStyle): Notation {
  const toAscii = (text: string): string => withAsciiDigits(tidied(text));
  const roleOf = (mark: string): string =>
    mark === decimal || mark === ARABIC_DECIMAL ? "." : mark === group || ARABIC_GROUPS.includes(mark) ? "," : "?";
  const inRoles = new RegExp(
    `^[+-]?(\\d*|[1-9]\\d{0,${groupSize - 1}}(,\\d{${groupSize}})*,\\d{3})(\\.\\d*)?([eE][+-]?\\d+)?$`,
  );
  return {
    toAscii,
    example: `1${group}234${decimal}5`,
    fromPlain: (plain) => plain.replace(".", decimal),
    toPlain(text) {
      const ascii = toAscii(text);
      const roles = ascii.replace(/[^\deE+-]/g, roleOf);
      if (inRoles.test(roles)) return asPlain(roles.replace(/,/g, ""));
      // Where the decimal mark is a comma, many group with a point whatever the standard says.
      return GROUPED_BY_POINT.test(ascii) ? undefined : asPlain(ascii);
    },
  };
}

export function numberFrom(plain: string | undefined): number | undefined {
  const value = Number(plain);
  // As in a browser, 1e999 is not a number and -0 is 0.
  return Number.isFinite(value) ? value + 0 : undefined;
}
