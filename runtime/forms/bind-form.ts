import { resolveBounds } from "../data/bounds.js";
import { attempt } from "../data/misuse.js";
import type { ReadOptions } from "../data/options.js";
import type { PendingState } from "../data/pending-state.js";
import type { PickOptions } from "../data/read.js";
import { FORM, readerFor } from "../data/sources.js";
import { hasFixedBounds } from "../data/table.js";
import { SIDES } from "../parse/date-text.js";
import { precisionOf, typedBounds, typedValue } from "../parse/display.js";
import { notationOf } from "../parse/numbers.js";
import type { Rule } from "../rules/rule.js";
import type { Violation } from "../types.js";
import { boundAttributeName, boundText, takesBounds } from "./bound-attributes.js";
import {
  controlsOf,
  fieldsOf,
  isChosen,
  isShown,
  submitButtonOf,
  textsIn,
  type Control,
  type Field,
} from "./controls.js";
import { fieldRuleOf } from "./field-rule.js";
import { keyOf, pathOfField, violationsByField } from "./field-violations.js";
import { Marks, type Mark } from "./marks.js";
import { readFields, type FormResult } from "./read-form.js";

/** The options of `bindForm`. Give the server's `readForm` the same, and both reach the same verdict. */
export interface BindOptions<Target = object> extends ReadOptions<Target> {
  /** Called after each check, for a page that shows the messages itself. The default is none. */
  onCheck?: (result: FormResult<Target>) => void;
}

/**
 * Checks a form in the page as the visitor types, and stops a submit that has an error. Controls are found by name,
 * also in rows that are added later. With `clamp`, a value is corrected when the visitor leaves its field.
 *
 * @param target A class with ranges, or an instance for bounds that need one.
 * @returns A function that unbinds the form and clears its marks.
 * @throws {TypeError} If the target has no ranges.
 * @example
 * const unbind = bindForm(document.forms[0], Trip, { locale: "de-DE" });
 */
export function bindForm<Target extends object>(
  form: HTMLFormElement,
  target: Target,
  options: NoInfer<BindOptions<Target>> = {},
): () => void {
  const reader = readerFor(FORM, options);
  const marks = new Marks();
  const touched = new WeakSet<EventTarget>();
  const rules = new Map<string, Rule | undefined>();
  let controls: Control[] = [];
  let isBound = true;

  function ruleFor(name: string): Rule | undefined {
    if (!rules.has(name))
      rules.set(
        name,
        attempt(() => fieldRuleOf(target, name).rule),
      );
    return rules.get(name);
  }

  const currentFields = (): Field[] => fieldsOf((controls = controlsOf(form)), ruleFor, reader.notation);

  function read(fields: Field[], overrides: PickOptions = {}): FormResult<Target> {
    const timed = new Set(fields.map(({ control, rule }) => control.type === "datetime-local" && rule?.member));
    const data = new URLSearchParams(fields.flatMap(({ control, texts }) => texts.map((text) => [control.name, text])));
    const hasTime = (member: string): boolean => timed.has(member);
    return readFields(target, data, { ...reader, hasTime }, { ...options, ...overrides }) as FormResult<Target>;
  }

  /** Keeps min and max in step with bounds that change, or the browser would enforce the old ones. */
  function moveBounds(fields: Field[]): void {
    const moving = fields.filter(
      ({ control, rule }) => rule && !hasFixedBounds(rule) && takesBounds(control.type, rule),
    );
    if (moving.length === 0) return;
    const states = new Map<string, PendingState>();
    read(fields, { onRecord: (state, path) => states.set(keyOf(path), state) });
    for (const field of moving) {
      const [control, rule, path] = [field.control, field.rule!, pathOfField(field)];
      const bounds = resolveBounds(rule, states.get(keyOf(path.slice(0, path.lastIndexOf(rule.member)))));
      for (const side of SIDES.filter((each) => rule.bounds || rule[`${each}Of`])) {
        const text = boundText(rule, side, bounds[side], control.type, reader.zone);
        if (text !== undefined || control.type !== "range")
          marks.setAttribute(control, boundAttributeName(rule, side), text);
      }
    }
  }

  /** True unless there is an error that the browser can show. */
  function check(): boolean {
    moveBounds(currentFields());
    // Moving a slider's bounds can move its value.
    const fields = currentFields();
    const result = read(fields);
    const found = Array.from(violationsByField(fields, result.violations), ([{ control }, violation]): Mark => {
      // An empty field is not announced as invalid before the user has had a chance to fill it.
      return { control, violation, isQuiet: violation.reason === "required" && !touched.has(control) };
    });
    // Browsers do not validate a hidden or read-only input, so its error is left to the server.
    const errors = found.filter(({ control, violation }) => control.willValidate && violation!.mode !== "warn");
    // They do stop at one that is merely out of sight, and say nothing.
    const unseen = errors.find(({ control }) => !isShown(control));
    const button = unseen && submitButtonOf(form);
    marks.showOnly(button ? [...found, { ...unseen, control: button, isQuiet: true }] : found);
    options.onCheck?.(result);
    return errors.length === 0;
  }

  /** Shows the clamped value in those of the typed fields that `isWanted`. */
  function correct(isWanted: (control: Control) => boolean): void {
    const fields = currentFields();
    for (const [field, violation] of violationsByField(fields, read(fields, { clamp: false }).violations)) {
      const isClampable = violation.mode === "clamp" && "nearest" in violation;
      if (isClampable && isWanted(field.control) && !isChosen(field.control))
        field.control.value = nearestText(field, violation);
    }
  }

  function nearestText({ control: { type, value }, rule }: Field, { reason, min, max, nearest }: Violation): string {
    const precision = type === "datetime-local" ? "minute" : precisionOf(value);
    const format = {
      notation: takesBounds(type) ? notationOf(undefined) : reader.notation,
      zone: reader.zone,
      precision,
    };
    // A bound in the middle of a day is shown as the nearest day that is in range.
    const side = nearest instanceof Date && (reason === "below" ? "min" : "max");
    return (side && typedBounds(rule!, { min, max }, format)[side]) || typedValue(rule!, nearest, format);
  }

  function onEdit({ target: control, type }: Event): void {
    if (!control || (control as Control).form !== form) return;
    touched.add(control);
    if (type === "change" && options.clamp) {
      // The field that was left goes first, as its value may be the bound of another.
      correct((each) => each === control);
      correct((each) => each !== control);
    }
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
    // The server must get the texts as they were read here.
    formdata(event) {
      const { formData } = event as FormDataEvent;
      const fields = currentFields();
      const rewritten = fields.filter(
        ({ control, texts }) => !control.validity.badInput && `${texts}` !== `${textsIn(control)}`,
      );
      for (const name of new Set(rewritten.map(({ control }) => control.name))) {
        const [first, ...rest] = fields.flatMap(({ control, texts }) => (control.name === name ? texts : []));
        formData.set(name, first);
        for (const text of rest) formData.append(name, text);
      }
    },
  };

  // `onCheck` may change the page too, so only a change of the controls counts.
  const rowWatcher = new (form.ownerDocument.defaultView ?? globalThis).MutationObserver(() => {
    const now = controlsOf(form);
    if (now.length !== controls.length || now.some((control, index) => control !== controls[index])) check();
  });

  check();
  // A control can belong to the form from outside it, through its form attribute.
  const sources = [form, ...controls.filter((control) => !form.contains(control))];
  const forEachListener = (method: "addEventListener" | "removeEventListener"): void => {
    for (const source of sources)
      for (const [type, listener] of Object.entries(listeners)) source[method](type, listener, true);
  };
  forEachListener("addEventListener");
  rowWatcher.observe(form, { childList: true, subtree: true });

  return () => {
    isBound = false;
    rowWatcher.disconnect();
    forEachListener("removeEventListener");
    marks.undo();
  };
}
