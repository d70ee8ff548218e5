// Reads a form's controls as a submit would send them.
import { notationOf, numberFrom } from "../parse/numbers.js";

export type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

function elementsOf(form: HTMLFormElement): Element[] {
  // A control named "elements" would hide the property itself.
  return Array.from<Element>(Reflect.get(Object.getPrototypeOf(form), "elements", form));
}

export function controlsOf(form: HTMLFormElement): Control[] {
  return elementsOf(form).filter(
    (element): element is Control =>
      element.matches("input, select, textarea") &&
      !element.matches(":disabled, [type=submit], [type=button], [type=reset]"),
  );
}

/** The first submit button at which a browser could show a message. */
export function submitButtonOf(form: HTMLFormElement): HTMLButtonElement | undefined {
  return (elementsOf(form) as HTMLButtonElement[]).find(
    (element) => element.type === "submit" && element.willValidate && isShown(element),
  );
}

export function isShown(element: Element): boolean {
  return element.checkVisibility?.({ visibilityProperty: true }) ?? !element.closest("[hidden]");
}

/** What each name would submit, and where each control's texts lie among those of its name. */
export interface Fields {
  texts: Map<string, string[]>;
  spans: Map<Control, { first: number; end: number }>;
}

export function fieldsOf(controls: Control[], locale: string | undefined): Fields {
  const fields: Fields = { texts: new Map(), spans: new Map() };
  for (const control of controls) {
    const texts = fields.texts.get(control.name) ?? [];
    fields.texts.set(control.name, texts);
    fields.spans.set(control, { first: texts.length, end: texts.push(...textsIn(control, locale)) });
  }
  return fields;
}

function textsIn(control: Control, locale: string | undefined): string[] {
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
