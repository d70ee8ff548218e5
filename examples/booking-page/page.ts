// Runs in the browser.
import { bindForm } from "range-weaver/forms";
import { languageOf } from "./languages.js";
import { Stay } from "./stay.js";

const form = document.forms[0];
const { locale, timeZone } = form.dataset;

bindForm(form, Stay, {
  locale,
  timeZone,
  messages: languageOf(locale).messages,
  onCheck({ values, violations }) {
    form.querySelector("output")!.value = String(values.guests);
    for (const input of form.querySelectorAll("input")) {
      const isMarked = input.matches("[aria-invalid], .out-of-range");
      const text = (isMarked && violations.find(({ member }) => member === input.name)?.message) || "";
      const note = document.getElementById(`${input.name}-note`)!;
      // A screen reader would announce the same text again.
      if (note.textContent !== text) note.textContent = text;
    }
  },
});
