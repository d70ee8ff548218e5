import { examineMember, notAnObject } from "../ask/examine.js";
import { isRecord, Proposal } from "../ask/proposal.js";
import { rangeOf } from "../ask/ranges-of.js";
import { hasOwn, type Holder } from "../guards/properties.js";
import { describe } from "../rules/finding.js";
import type { Rule } from "../rules/rule.js";
import { rulesOf } from "../rules/table.js";
import type { InstanceOf, MemberOf, Violation } from "../types.js";
import { notationOf } from "./numbers.js";
import { readText, type Reader, type Reading } from "./read-text.js";
import { zoneOf } from "./time-zones.js";

export interface ReadOptions<Target = object> {
  /** How numbers are typed into text inputs, such as `"de-DE"`. A number input needs none. */
  locale?: string | undefined;
  /** The zone that dates are in, such as `"Europe/Berlin"`. The default is UTC. */
  timeZone?: string | undefined;
  /** Makes the values of members that use `compare`. One that throws gives a `"type"` violation. */
  parse?: { [Member in MemberOf<Target>]?: (text: string) => unknown };
}

export interface FormResult<Target = object> {
  /** The guarded members that were submitted and could be read: typed, and not clamped. An empty field is `null`. */
  values: Partial<InstanceOf<Target>>;
  violations: Violation[];
}

/** `FormData`, `URLSearchParams` or a record of text. */
export type FormInput = { getAll(name: string): unknown[] } | Readonly<Record<string, unknown>>;

/** Reads and checks the guarded members of a submitted form. No data makes it throw. */
export function readForm<Target extends object>(
  target: Target,
  data: FormInput,
  options: NoInfer<ReadOptions<Target>> = {},
): FormResult<Target> {
  const rules = rulesOf(target);
  const [notation, zone] = [notationOf(options.locale), zoneOf(options.timeZone)];
  if (!isRecord(data)) return { values: {}, violations: [notAnObject(data)] };

  const parsers = new Map<string, Reader["parse"]>(Object.entries(options.parse ?? {}));
  const entries: [string, unknown][] = [];
  const unreadable = new Map<Rule, Violation[]>();
  for (const rule of rules) {
    const texts = textsOf(data, rule.member);
    if (texts.length === 0) continue;
    const kind = rule.kind ?? rangeOf(rule, target).kind;
    const readings = readAll(rule, texts, {
      kind,
      integer: Boolean(rule.integer),
      notation,
      zone,
      parse: parsers.get(rule.member),
    });
    const faults = readings.flatMap((reading, index) =>
      "expected" in reading ? [cannotRead(rule, texts[index], index, reading.expected)] : [],
    );
    const read = readings.map((reading) => ("value" in reading ? reading.value : undefined));
    if (faults.length > 0) unreadable.set(rule, faults);
    else entries.push([rule.member, rule.each ? read : read[0]]);
  }

  const values: Holder = Object.fromEntries(entries);
  const proposal = new Proposal(target, values);
  const violations = rules.flatMap(
    (rule) => unreadable.get(rule) ?? examineMember(rule, proposal).map(({ violation }) => violation),
  );
  return { values: values as FormResult<Target>["values"], violations };
}

function textsOf(data: Holder, name: string): unknown[] {
  if (typeof data.getAll === "function") return data.getAll(name);
  const given = hasOwn(data, name) ? data[name] : undefined;
  return given === undefined ? [] : Array.isArray(given) ? Array.from(given) : [given];
}

function readAll(rule: Rule, texts: unknown[], reader: Reader): Reading[] {
  if (rule.each) return texts.map((text) => readText(text, reader));
  // Servers disagree on whether the first or the last of two values counts.
  return [
    texts.every((text) => text === texts[0]) ? readText(texts[0], reader) : { expected: "must be given only once" },
  ];
}

function cannotRead(rule: Rule, value: unknown, index: number, expected: string): Violation {
  // The rule's own message speaks of the range, which would not help here.
  const facts = { reason: "type", value, min: rule.min, max: rule.max, index: rule.each ? index : undefined } as const;
  return describe({ ...rule, message: undefined }, facts, expected).violation;
}
