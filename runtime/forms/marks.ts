// What bindForm changes on controls, kept so that it can be undone.
import type { Violation } from "../types.js";
import type { Control } from "./controls.js";

export interface Mark {
  control: Control | HTMLButtonElement;
  violation: Violation | undefined;
  /** An error that blocks a submit but is not announced yet. */
  isQuiet?: boolean;
}

export class Marks {
  private marked = new Set<Mark["control"]>();
  private readonly originals = new Map<Control, Map<string, string | null>>();

  /** Marks the controls that have a violation, and clears those that were marked before and have none. */
  showOnly(marks: Mark[]): void {
    const faulty = marks.filter(({ violation }) => violation);
    const marked = new Set(faulty.map(({ control }) => control));
    for (const control of this.marked) if (!marked.has(control)) mark({ control, violation: undefined });
    faulty.forEach(mark);
    this.marked = marked;
  }

  setAttribute(control: Control, name: string, value: string | undefined): void {
    const originals = this.originals.get(control) ?? new Map<string, string | null>();
    this.originals.set(control, originals);
    if (!originals.has(name)) originals.set(name, control.getAttribute(name));
    write(control, name, value ?? null);
  }

  undo(): void {
    this.showOnly([]);
    for (const [control, originals] of this.originals)
      for (const [name, value] of originals) write(control, name, value);
    this.originals.clear();
  }
}

function mark({ control, violation, isQuiet }: Mark): void {
  const isWarning = violation?.mode === "warn";
  const isError = violation !== undefined && !isWarning;
  // An empty message would mean valid.
  control.setCustomValidity(isError ? violation.message || " " : "");
  write(control, "aria-invalid", isError && !isQuiet ? "true" : null);
  control.classList.toggle("out-of-range", isWarning);
}

function write(control: Element, name: string, value: string | null): void {
  // Setting even the same bound again makes a browser redraw a date input and lose what is half typed.
  if (control.getAttribute(name) === value) return;
  if (value === null) control.removeAttribute(name);
  else control.setAttribute(name, value);
}
