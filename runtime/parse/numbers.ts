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
  /** Whether 1.234 surely has a fraction. */
  hasDecimalPoint: boolean;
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
  hasDecimalPoint: true,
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
    hasDecimalPoint: decimal === ".",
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

const [MINUS, POINT, ZERO] = [45, 46, 48];
// So few digits are exact in a number, and so is their scale: the one division rounds as `Number` does.
const SHORT = 15;

/** The quick way for the commonest text, such as "12" and "-0.5". NaN for all that needs a closer look. */
export function shortNumberFrom(text: string, { hasDecimalPoint }: Notation): number {
  if (text.length > SHORT) return NaN;
  const start = text.charCodeAt(0) === MINUS ? 1 : 0;
  let digits = 0;
  let scale = 0;
  for (let index = start; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code >= ZERO && code <= ZERO + 9) {
      digits = digits * 10 + (code - ZERO);
      scale *= 10;
    } else if (code === POINT && hasDecimalPoint && scale === 0 && index > start) scale = 1;
    else return NaN;
  }
  if (text.length === start) return NaN;
  const size = scale > 0 ? digits / scale : digits;
  return start > 0 ? 0 - size : size;
}
