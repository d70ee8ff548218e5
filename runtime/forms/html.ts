import { quote } from "../rules/show.js";

const ENTITIES: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
  "\r": "&#13;",
};

/**
 * Writes attributes as escaped HTML, to put inside a tag. One whose value is `undefined` is left out.
 *
 * @throws TypeError if a key is not a valid attribute name.
 * @example
 * attributesToHtml(inputAttributes(Trip, "guests")); // name="guests" type="number" min="1" max="8" step="1"
 */
export function attributesToHtml(attributes: Readonly<Record<string, string | undefined>>): string {
  return Object.entries(attributes)
    .filter(([, value]) => value != null)
    .map(([name, value]) => {
      // A name has no escapes, so one that could end the tag is refused.
      if (!/^[^\s"'<>/=\p{Cc}]+$/u.test(name)) throw new TypeError(`${quote(name)} is not a valid attribute name`);
      return `${name}="${String(value).replace(/[&<>"'\r]/g, (character) => ENTITIES[character])}"`;
    })
    .join(" ");
}
