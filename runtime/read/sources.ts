// What sets one sort of data apart from another. All else about reading is the same for each.
import { fromJson, fromValue } from "../parse/from-json.js";
import { fromText } from "../parse/from-text.js";
import type { Reading, Wanted } from "../parse/reading.js";

export interface Source {
  read(given: unknown, wanted: Wanted): Reading;
  /** Typed by a visitor: a name may come once or many times, and messages show bounds as they would be typed. */
  isTyped: boolean;
  /** An empty field is left out, and is not `null`. */
  dropsEmpty?: boolean;
  /** It holds nothing but text: no value that is read already, and no child. */
  isAllText?: boolean;
}

export const FORM: Source = { read: fromText, isTyped: true, isAllText: true };
export const JSON_BODY: Source = { read: fromJson, isTyped: false };
export const VALUES: Source = { read: fromValue, isTyped: false };

/** Query strings, and form libraries, which give some fields as text and convert others themselves. */
export const TEXT_OR_VALUES: Source = {
  read(given, wanted) {
    if (typeof given === "string") return fromText(given, wanted);
    // An empty number input gives NaN, and an empty date input an invalid Date.
    const isEmpty = Number.isNaN(given instanceof Date ? given.getTime() : given);
    return isEmpty ? { value: null } : fromValue(given, wanted);
  },
  isTyped: true,
  dropsEmpty: true,
};
