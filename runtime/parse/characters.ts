// Characters that keyboards, input methods and word processors put where ASCII is meant.

// Direction marks, which right-to-left text puts around a sign, and the zero-width characters that pasting brings.
const INVISIBLE = /[\u061c\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]/g;
// Hyphens, the figure and en dashes, and the minus signs.
const DASHES = /[\u2010-\u2013\u2212\ufe63]/g;
const FULL_WIDTH = /[\uff01-\uff5e]/g;
const SPACES = /[\u00a0\u2007\u2009\u202f\u3000]/g;
const APOSTROPHES = /[\u2018\u2019\u02bc]/g;
const DIGIT = /\p{Nd}/u;

/** Trims the text, and replaces each look-alike with its ASCII character. */
export function normalizeText(text: string): string {
  if (!/[^ -~]/.test(text)) return text.trim();
  return text
    .replace(INVISIBLE, "")
    .replace(DASHES, "-")
    .replace(FULL_WIDTH, (wide) => wide.normalize("NFKC"))
    .replace(SPACES, " ")
    .replace(APOSTROPHES, "'")
    .trim();
}

/** With the digits of every script as ASCII ones. */
export function withAsciiDigits(text: string): string {
  return text.replace(/(?!\d)\p{Nd}/gu, (digit) => {
    // Unicode keeps a script's digits together, from 0 to 9.
    const code = digit.codePointAt(0)!;
    let zero = code;
    while (DIGIT.test(String.fromCodePoint(zero - 1))) zero--;
    return String((code - zero) % 10);
  });
}
