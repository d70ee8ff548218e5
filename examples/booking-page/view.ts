// The HTML of the page.
import type { Violation } from "range-weaver";
import { attributesToHtml, inputAttributes, type AttributeOptions } from "range-weaver/forms";
import { LANGUAGES, type Language } from "./languages.js";
import { Stay } from "./stay.js";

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

function field(view: View, member: keyof Stay, hint?: string, type?: AttributeOptions["type"]): string {
  const violation = view.violations.find((each) => each.member === member);
  const label = escape(view.language.labels[member]) + (hint ? ` <small>${escape(hint)}</small>` : "");
  const attributes = attributesToHtml({
    ...inputAttributes(Stay, member, { type, timeZone: view.timeZone }),
    id: member,
    value: view.typed.get(member) ?? String(new Stay()[member] ?? ""),
    inputmode: type === "text" ? "decimal" : undefined,
    "aria-describedby": `${member}-note`,
    "aria-invalid": violation && violation.mode !== "warn" ? "true" : undefined,
  });
  return `<div class="field ${member}">
      <label for="${member}">${label}</label>${type === "range" ? `<output for="${member}"></output>` : ""}
      <input ${attributes}>
      <p id="${member}-note" aria-live="polite">${escape(violation?.message ?? "")}</p>
    </div>`;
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
