import { quote } from "../rules/messages.js";

const ENTITIES: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
  "\r": "&#13;",
};

/** Attributes as escaped HTML, to put inside a tag: `name="age" min="0"`. */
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
