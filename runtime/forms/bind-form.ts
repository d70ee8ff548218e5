import { Proposal } from "../ask/proposal.js";
import { readBounds } from "../ask/read-bounds.js";
import type { AnyObject } from "../install/properties.js";
import { SIDES } from "../parse/date-text.js";
import type { ReadOptions } from "../read/options.js";
import { settingsFrom } from "../read/settings.js";
import { FORM } from "../read/sources.js";
import type { Rule } from "../rules/rule.js";
import { rulesOf } from "../data/table.js";
import { boundAttributeName, boundText, takesBounds } from "./bound-attributes.js";
import { controlsOf, fieldsOf, isShown, submitButtonOf, unambiguous, type Control, type Fields } from "./controls.js";
import { Marks, type Verdict } from "./marks.js";
import { readFields, type FormResult } from "./read-form.js";

export interface BindOptions<Target = object> extends ReadOptions<Target> {
  /** Called after each check, for a page that shows the messages itself. */
  onCheck?: (result: FormResult<Target>) => void;
}

/** Runs the rules in the page as the user types. Controls are found by name. Returns a function that unbinds. */
export function bindForm<Target extends object>(
  form: HTMLFormElement,
  target: Target,
  options: NoInfer<BindOptions<Target>> = {},
): () => void {
  const rules = new Map(rulesOf(target).map((rule) => [rule.member, rule]));
  const settings = settingsFrom(options, FORM);
  const marks = new Marks();
  const touched = new WeakSet<EventTarget>();
  const guarded = (): Control[] => controlsOf(form).filter((control) => rules.has(control.name));
  let isBound = true;

  function read(controls: Control[], { texts }: Fields): FormResult<Target> {
    const hasTime = (member: string): boolean =>
      controls.some(({ name, type }) => name === member && type === "datetime-local");
    return readFields(target, Object.fromEntries(texts), { ...settings, hasTime });
  }

  /** Keeps min and max in step with bounds that change, or the browser would enforce the old ones. */
  function moveBounds(control: Control, rule: Rule, values: object): void {
    if (!(rule.bounds || rule.minOf || rule.maxOf) || !takesBounds(control.type)) return;
    const bounds = readBounds(rule, new Proposal(target, values as AnyObject));
    SIDES.forEach((side, index) => {
      if (!rule.bounds && !rule[`${side}Of`]) return;
      const text = boundText(rule, side, bounds[index], control.type, settings.zone);
      if (text !== undefined || control.type !== "range")
        marks.setAttribute(control, boundAttributeName(rule, side), text);
    });
  }

  /** True unless there is an error that the browser can show. */
  function check(): boolean {
    const controls = guarded();
    const { values } = read(controls, fieldsOf(controls, options.locale));
    for (const control of controls) moveBounds(control, rules.get(control.name)!, values);
    // Moving a slider's bounds can move its value.
    const fields = fieldsOf(controls, options.locale);
    const result = read(controls, fields);

    const verdicts = Array.from(fields.spans, ([control, { first, end }]): Verdict => {
      const violation = result.violations.find(
        ({ member, index }) => member === control.name && (index === undefined || (index >= first && index < end)),
      );
      // An empty field is not announced as invalid before the user has had a chance to fill it.
      return { control, violation, isQuiet: violation?.reason === "required" && !touched.has(control) };
    });
    // Browsers do not validate a hidden or read-only input, so its error is left to the server.
    const errors = verdicts.filter(
      ({ control, violation }) => control.willValidate && violation && violation.mode !== "warn",
    );
    // They do stop at one that is merely out of sight, and say nothing.
    const unseen = errors.find(({ control }) => !isShown(control));
    const button = unseen && submitButtonOf(form);
    marks.showOnly(button ? [...verdicts, { ...unseen, control: button, isQuiet: true }] : verdicts);
    options.onCheck?.(result);
    return errors.length === 0;
  }

  function onEdit({ target: control }: Event): void {
    if (!control || (control as Control).form !== form) return;
    touched.add(control);
    check();
  }

  const listeners: Record<string, (event: Event) => void> = {
    input: onEdit,
    change: onEdit,
    invalid: onEdit,
    // A bound such as the clock may have moved since the last keystroke. The browser validates before "submit".
    click: (event) => void ((event.target as Element).closest?.("button, [type=submit]") && check()),
    submit(event) {
      if (check() || form.noValidate || (event as SubmitEvent).submitter?.hasAttribute("formnovalidate")) return;
      event.preventDefault();
      form.reportValidity();
    },
    // The controls get their old values back only after this event.
    reset: () => void setTimeout(() => isBound && check()),
    formdata(event) {
      const { formData } = event as FormDataEvent;
      const controls = guarded();
      const misread = controls.filter((control) => unambiguous(control, options.locale) !== control.value);
      const { texts } = fieldsOf(controls, options.locale);
      for (const name of new Set(misread.map((control) => control.name))) {
        const [first, ...rest] = texts.get(name)!;
        formData.set(name, first);
        for (const text of rest) formData.append(name, text);
      }
    },
  };

  // A control can belong to the form from outside it, through its form attribute.
  const sources = [form, ...guarded().filter((control) => !form.contains(control))];
  const forEachListener = (method: "addEventListener" | "removeEventListener"): void => {
    for (const source of sources)
      for (const [type, listener] of Object.entries(listeners)) source[method](type, listener, true);
  };
  check();
  forEachListener("addEventListener");

  return () => {
    isBound = false;
    forEachListener("removeEventListener");
    marks.undo();
  };
}
