// The HTML of the page.
import type { Violation } from "range-weaver";
import { attributesToHtml, inputAttributes, type AttributeOptions } from "range-weaver/forms";
import { Stay } from "./stay.js";

export interface View {
  locale: string;
  timeZone: string;
  /** What was typed, to show again. */
  typed: URLSearchParams;
  violations: Violation[];
  booked?: Stay;
}

const IMPORTS = { "range-weaver/forms": "/runtime/forms/index.js", "range-weaver/runtime": "/runtime/woven.js" };

function escape(text: string): string {
  return text.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function field(view: View, member: keyof Stay, label: string, type?: AttributeOptions["type"]): string {
  const violation = view.violations.find((each) => each.member === member);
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
  const action = `/?${new URLSearchParams({ locale, timeZone })}`;
  return `<form ${attributesToHtml({ method: "post", action, "data-locale": locale, "data-time-zone": timeZone })}>
    ${field(view, "checkIn", "Check-in")}
    ${field(view, "checkOut", "Check-out")}
    ${field(view, "arrival", `Arrival <small>optional, ${escape(timeZone)} time</small>`, "datetime-local")}
    ${field(view, "guests", "Guests", "range")}
    ${field(view, "budget", "Budget <small>optional, euros</small>", "text")}
    ${field(view, "luggage", "Luggage <small>optional, kg</small>")}
    <button>Book this stay</button>
  </form>
  <script type="module" src="/page.js"></script>`;
}

function confirmation({ locale, timeZone }: View, { checkIn, checkOut, guests }: Stay): string {
  const days = new Intl.DateTimeFormat(locale, { timeZone, dateStyle: "long" }).formatRange(checkIn, checkOut);
  return `<p role="status">Booked for ${guests}: ${escape(days)}.</p><p><a href="/">Book another stay</a></p>`;
}

export function render(view: View): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Book the mountain hut</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="/style.css">
<script type="importmap">${JSON.stringify({ imports: IMPORTS })}</script>
<main>
  <h1>Book the mountain hut</h1>
  <p class="lead">One class holds the rules for this page and for its server.</p>
  ${view.booked ? confirmation(view, view.booked) : form(view)}
</main>
</html>`;
}
