// Reads a form's controls as a submit would send them.
import { notationOf, numberFrom, type Notation } from "../parse/numbers.js";
import type { Rule } from "../rules/rule.js";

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

/** A control, and the texts that it would submit. */
export interface Field {
  control: Control;
  /** Absent for a control that no range is about. */
  rule: Rule | undefined;
  texts: string[];
  /** Where its texts start among all that have its name. */
  offset: number;
}

export function fieldsOf(
  controls: Control[],
  ruleFor: (name: string) => Rule | undefined,
  notation: Notation,
): Field[] {
  const counts = new Map<string, number>();
  return controls.map((control) => {
    const rule = ruleFor(control.name);
    const texts = rule ? textsIn(control).map((text) => unambiguous(control, rule, text, notation)) : textsIn(control);
    const offset = counts.get(control.name) ?? 0;
    counts.set(control.name, offset + texts.length);
    return { control, rule, texts, offset };
  });
}

export function textsIn(control: Control): string[] {
  if ("selectedOptions" in control) return Array.from(control.selectedOptions, (option) => option.value);
  if ((control.type === "radio" || control.type === "checkbox") && !(control as HTMLInputElement).checked) return [];
  return [control.value];
}

/** Whether the page's author gave the value, which a visitor can only choose. */
export function isChosen({ type }: Control): boolean {
  return ["select-one", "select-multiple", "radio", "checkbox", "hidden"].includes(type);
}

/** Text that is a number in plain form, such as 1.234, would be 1234 in German. As 1.2340 it reads alike everywhere. */
function unambiguous(control: Control, { kind, length }: Rule, text: string, notation: Notation): string {
  // The browser gives "" for text that it cannot read, which must not pass as an empty field.
  if (control.validity.badInput) return "?";
  const isNumber = isChosen(control) ? kind !== "string" && !length : ["number", "range"].includes(control.type);
  const plain = isNumber ? numberFrom(notationOf(undefined).toPlain(text)) : undefined;
  return plain === undefined || numberFrom(notation.toPlain(text)) === plain ? text : text.replace(/\.\d+/, "$&0");
}
