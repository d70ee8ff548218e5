// Reads a form's controls as a submit would send them.
import { notationOf, numberFrom } from "./numbers.js";

export type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

export function controlsOf(form: HTMLFormElement): Control[] {
  // A control named "elements" would hide the property itself.
  const elements: HTMLFormControlsCollection = Reflect.get(Object.getPrototypeOf(form), "elements", form);
  return Array.from(elements).filter(
    (element): element is Control =>
      element.matches("input, select, textarea") &&
      !element.matches(":disabled, [type=submit], [type=button], [type=reset]"),
  );
}

export function textsIn(control: Control, locale: string | undefined): string[] {
  if ("selectedOptions" in control) return Array.from(control.selectedOptions, (option) => option.value);
  if ((control.type === "radio" || control.type === "checkbox") && !(control as HTMLInputElement).checked) return [];
  // The browser gives "" for text that it cannot read, which must not pass as an empty field.
  return [control.validity.badInput ? "?" : unambiguous(control, locale)];
}

/** A number input's 1.234 would be read as 1234 in German. With one more zero it reads the same everywhere. */
export function unambiguous({ type, value }: Control, locale: string | undefined): string {
  if ((type !== "number" && type !== "range") || value === "") return value;
  return numberFrom(notationOf(locale).toPlain(value)) === Number(value) ? value : value.replace(/\.\d+/, "$&0");
}
