// The HTML of the page.
import type { Violation } from "range-weaver";
import { attributesToHtml, inputAttributes, type AttributeOptions } from "range-weaver/forms";
import { LANGUAGES, type Language } from "./languages.js";
import { Stay, type Guest } from "./stay.js";

export interface View {
  locale: string;
  timeZone: string;
  language: Language;
  /** What was typed, to show again. */
  typed: URLSearchParams;
  violations: Violation[];
  booked?: Stay;
}

const IMPORTS = { "range-weaver/forms": "/runtime/forms/index.js", "range-weaver/runtime": "/runtime/woven.js" };

function escape(text: string): string {
  return text.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function addressOf(locale: string, timeZone: string): string {
  return `/?${new URLSearchParams({ locale, timeZone })}`;
}

type Name = Exclude<keyof Stay, "guestList"> | `guestList[${string}].${keyof Guest}`;

/** `guestList[2].age` for the path ["guestList", 2, "age"]. */
function nameOf({ member, path }: Violation): string {
  return path ? `${path[0]}[${path[1]}].${member}` : member;
}

function field(view: View, name: Name, hint?: string, type?: AttributeOptions["type"]): string {
  const member = name.split(".").pop() as keyof Language["labels"];
  const violation = view.violations.find((each) => nameOf(each) === name);
  const label = escape(view.language.labels[member]) + (hint ? ` <small>${escape(hint)}</small>` : "");
  const attributes = attributesToHtml({
    ...inputAttributes(Stay, name, { type, timeZone: view.timeZone }),
    id: name,
    value: view.typed.get(name) ?? String(new Stay()[name as keyof Stay] ?? ""),
    inputmode: type === "text" ? "decimal" : undefined,
    "aria-describedby": `${name}-note`,
    "aria-invalid": violation && violation.mode !== "warn" ? "true" : undefined,
  });
  return `<div class="field ${member}">
      <label for="${name}">${label}</label>${type === "range" ? `<output for="${name}"></output>` : ""}
      <input ${attributes}>
      <p id="${name}-note" aria-live="polite">${escape(violation?.message ?? "")}</p>
    </div>`;
}

function guestRow(view: View, index: string): string {
  return `<div class="guest">
      ${field(view, `guestList[${index}].name`)}
      ${field(view, `guestList[${index}].age`)}
      <button type="button" class="remove">${view.language.removeGuest}</button>
    </div>`;
}

function guestList(view: View): string {
  const indexes = [...view.typed.keys()].flatMap((name) => /^guestList\[(\d{1,6})\]\.name$/.exec(name)?.[1] ?? []);
  return `<fieldset>
      <legend>${view.language.labels.guestList}</legend>
      ${indexes.map((index) => guestRow(view, index)).join("")}
      <template data-next-index="${Math.max(-1, ...indexes.map(Number)) + 1}">${guestRow(view, "__index__")}</template>
      <button type="button" class="add">${view.language.addGuest}</button>
    </fieldset>`;
}

function form(view: View): string {
  const { locale, timeZone } = view;
  const { hints, submit } = view.language;
  const action = addressOf(locale, timeZone);
  return `<form ${attributesToHtml({ method: "post", action, "data-locale": locale, "data-time-zone": timeZone })}>
    ${field(view, "checkIn")}
    ${field(view, "checkOut")}
    ${field(view, "arrival", hints.time(timeZone), "datetime-local")}
    ${field(view, "guests", undefined, "range")}
    ${field(view, "budget", hints.euros, "text")}
    ${field(view, "luggage", hints.kilograms)}
    ${guestList(view)}
    <button>${submit}</button>
  </form>
  <script type="module" src="/page.js"></script>`;
}

function confirmation({ locale, timeZone, language }: View, { checkIn, checkOut, guests }: Stay): string {
  const days = new Intl.DateTimeFormat(locale, { timeZone, dateStyle: "long" }).formatRange(checkIn, checkOut);
  return `<p role="status">${escape(language.booked(guests, days))}</p>
  <p><a ${attributesToHtml({ href: addressOf(locale, timeZone) })}>${language.again}</a></p>`;
}

function otherLanguages({ language, timeZone }: View): string {
  return LANGUAGES.filter((other) => other !== language)
    .map(({ tag, name }) => `<a ${attributesToHtml({ href: addressOf(tag, timeZone), lang: tag })}>${name}</a>`)
    .join(" ");
}

export function render(view: View): string {
  const { tag, title, lead } = view.language;
  return `<!doctype html>
<html lang="${tag}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="/style.css">
<script type="importmap">${JSON.stringify({ imports: IMPORTS })}</script>
<main>
  <h1>${title}</h1>
  <p class="lead">${lead} ${otherLanguages(view)}</p>
  ${view.booked ? confirmation(view, view.booked) : form(view)}
</main>
</html>`;
}
