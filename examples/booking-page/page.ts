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
  children: true,
  onCheck({ values, violations }) {
    form.querySelector("output")!.value = String(values.guests);
    for (const input of form.querySelectorAll("input")) {
      const warning = input.matches(".out-of-range") && violations.find(({ member }) => member === input.name)?.message;
      const text = input.matches("[aria-invalid]") ? input.validationMessage : warning || "";
      const note = input.nextElementSibling!;
      // A screen reader would announce the same text again.
      if (note.textContent !== text) note.textContent = text;
    }
  },
});

// Indexes may have gaps, so a row keeps its own when another is removed.
const template = form.querySelector("template")!;
let nextIndex = Number(template.dataset.nextIndex);

form.addEventListener("click", ({ target }) => {
  const button = (target as Element).closest("button");
  if (button?.matches(".remove")) button.closest(".guest")!.remove();
  if (!button?.matches(".add")) return;
  template.insertAdjacentHTML("beforebegin", template.innerHTML.replaceAll("__index__", String(nextIndex++)));
  template.previousElementSibling!.querySelector("input")!.focus();
});
