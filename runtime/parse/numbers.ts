// Numbers as HTML inputs submit them, and as people of one locale type them.
import { readDecimal } from "../rules/decimal.js";
import { cached } from "./cache.js";
import { normalizeText, withAsciiDigits } from "./characters.js";
import { dateOrderOf, numberStyleOf, type DateOrder, type NumberStyle } from "./locales.js";

/** How numbers and dates are typed in one locale, or without one. */
export interface Notation {
  /** The text in plain form ("-1234.5"), or nothing if it is no number or could be two different ones. */
  toPlain(text: string): string | undefined;
  /** Like `toPlain`, but only for the locale's own marks and the plain form. */
  toPlainStrictly(text: string): string | undefined;
  /** A plain number as it would be typed, without grouping. `toPlain` reads it back. */
  fromPlain(plain: string): string;
  /** The text with its digits and look-alikes as ASCII. */
  toAscii(text: string): string;
  /** How 1234.5 is written, for messages. */
  example: string;
  /** Whether 1.234 surely has a fraction. */
  hasDecimalPoint: boolean;
  /** Without a locale there is none, and a date must begin with its year. */
  dateOrder: DateOrder | undefined;
}

const GROUPED_BY_POINT = /^[+-]?[1-9]\d{0,2}\.\d{3}$/;
// The Arabic script has marks of its own, which mean the same in every locale.
const ARABIC_DECIMAL = "\u066b";
const ARABIC_GROUPS = "\u066c\u060c";

// Groups of three with any one mark between them, and perhaps a fraction after another mark: 1.234,50 or 1 234 567.
const GROUPS_OF_THREE = /^([+-]?[1-9]\d{0,2}([., '\u066c])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,\u066b](\d+))?$/;
// Before exactly three digits, a comma may as well be for thousands.
const DECIMAL_COMMA = /^[+-]?\d*,(?!\d{3}$)\d+$/;

/** Drops the point of "5.", which not every parser takes. */
const asPlain = (text: string): string | undefined => (readDecimal(text) ? text.replace(/\.(?!\d)/, "") : undefined);
const plainOnly = (text: string): string | undefined => asPlain(normalizeText(text));

const WITHOUT_LOCALE: Notation = {
  toPlain: plainOnly,
  toPlainStrictly: plainOnly,
  fromPlain: (plain) => plain,
  toAscii: normalizeText,
  example: "1234.5",
  hasDecimalPoint: true,
  dateOrder: undefined,
};

const localNotation = /* @__PURE__ */ cached((locale) => createNotation(numberStyleOf(locale), dateOrderOf(locale)));

/** Throws for a locale that is not known. */
export function notationOf(locale: string | undefined): Notation {
  return locale === undefined ? WITHOUT_LOCALE : localNotation(locale);
}

function createNotation({ decimal, group, groupSize }: NumberStyle, dateOrder: DateOrder): Notation {
  const toAscii = (text: string): string => withAsciiDigits(normalizeText(text));
  const toEnglishMark = (mark: string): string =>
    mark === decimal || mark === ARABIC_DECIMAL ? "." : mark === group || ARABIC_GROUPS.includes(mark) ? "," : "?";
  const wellGrouped = new RegExp(
    `^[+-]?(\\d*|[1-9]\\d{0,${groupSize - 1}}(,\\d{${groupSize}})*,\\d{3})(\\.\\d*)?([eE][+-]?\\d+)?$`,
  );
  function toPlainStrictly(text: string): string | undefined {
    const ascii = toAscii(text);
    const english = ascii.replace(/[^\deE+-]/g, toEnglishMark);
    if (wellGrouped.test(english)) return asPlain(english.replace(/,/g, ""));
    // Where the decimal mark is a comma, many group with a point whatever the standard says.
    return GROUPED_BY_POINT.test(ascii) ? undefined : asPlain(ascii);
  }
  return {
    toPlain: (text) => toPlainStrictly(text) ?? fromForeignMarks(toAscii(text), group),
    toPlainStrictly,
    fromPlain: (plain) => plain.replace(".", decimal),
    toAscii,
    example: `1${group}234${decimal}5`,
    hasDecimalPoint: decimal === ".",
    dateOrder,
  };
}

/** The plain form of a number that is not written the locale's way, if it can mean only one thing. */
function fromForeignMarks(text: string, localGroup: string): string | undefined {
  if (DECIMAL_COMMA.test(text)) return localGroup === "," ? undefined : text.replace(",", ".");
  const parts = GROUPS_OF_THREE.exec(text);
  if (!parts) return undefined;
  const [, whole, mark, fraction] = parts;
  const groups = whole.split(mark);
  if (fraction !== undefined) return `${groups.join("")}.${fraction}`;
  // 1.500 and 1,500 are each one and a half to some, and fifteen hundred to others.
  const isAmbiguous = groups.length === 2 && ".,".includes(mark) && mark !== localGroup;
  return isAmbiguous ? undefined : groups.join("");
}

export function numberFrom(plain: string | undefined): number | undefined {
  const value = Number(plain);
  // As in a browser, 1e999 is not a number and -0 is 0.
  return Number.isFinite(value) ? value + 0 : undefined;
}

const [MINUS, POINT, ZERO] = [45, 46, 48];
// A number holds 15 digits and their power of ten exactly, so dividing the two gives just what `Number(text)` would.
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
