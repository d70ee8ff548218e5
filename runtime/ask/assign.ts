import { RangeViolationError } from "../error.js";
import { hasOwn, type Holder } from "../guards/properties.js";
import type { Finding } from "../rules/finding.js";
import { announce } from "../rules/report.js";
import type { Rule } from "../rules/rule.js";
import { rulesOf } from "../rules/table.js";
import { examine, notAnObject } from "./examine.js";
import { isRecord, Misuse, Proposal } from "./proposal.js";

/** `Object.assign` for rules that depend on each other: any key order, and all or nothing. Returns the instance. */
export function assign<Instance extends object>(instance: Instance, values: NoInfer<Partial<Instance>>): Instance {
  const rules = rulesOf(instance);
  if (typeof instance === "function") throw new Misuse("assign needs an instance, not a class.");
  if (!isRecord(values)) throw new RangeViolationError([notAnObject(values)]);

  // Without a prototype, "__proto__" is a key like any other and can be dropped.
  const proposed: Holder = Object.assign(Object.create(null), values);
  delete proposed["__proto__"];
  const given = rules.filter((rule) => rule.member in proposed);
  const proposal = new Proposal(instance, proposed);
  const judgeEach = (rule: Rule): [Rule, Finding][] =>
    examine(rule, proposed[rule.member], proposal).map((finding) => [rule, finding]);

  const clamped = given.flatMap((rule) => (rule.mode === "clamp" ? clamp(proposed, judgeEach(rule)) : []));
  const remaining = given.flatMap(judgeEach);
  const errors = remaining.filter(([rule]) => rule.mode !== "warn");
  for (const [rule, finding] of errors.length > 0 ? errors : [...clamped, ...remaining]) announce(rule, finding);
  if (errors.length > 0) {
    throw new RangeViolationError(
      errors.map(([, finding]) => finding.violation),
      errors.map(([, finding]) => finding.detail).join("; "),
    );
  }
  writeAll(instance as Holder, proposed, new Map(given.map((rule) => [rule.member, rule])));
  return instance;
}

/** Corrects the proposed value of one member, and returns the findings that this has settled. */
function clamp(proposed: Holder, found: [Rule, Finding][]): [Rule, Finding][] {
  const curable = found.filter(([, { violation }]) => "nearest" in violation);
  if (curable.length === 0) return curable;
  const [{ member, each }] = curable[0];
  if (each) {
    const items = (proposed[member] as unknown[]).slice();
    for (const [, { violation }] of curable) items[violation.index!] = violation.nearest;
    proposed[member] = items;
  } else {
    proposed[member] = curable[0][1].violation.nearest;
  }
  return curable;
}

/** A hand-written setter or a read-only key can still refuse, and then the earlier writes are undone. */
function writeAll(instance: Holder, proposed: Holder, rules: Map<PropertyKey, Rule>): void {
  const before = Reflect.ownKeys(proposed).map((key) => ({ key, value: instance[key], own: hasOwn(instance, key) }));
  let written = 0;
  try {
    for (; written < before.length; written++) {
      const { key } = before[written];
      write(instance, key, proposed[key], rules.get(key));
    }
  } catch (error) {
    for (const { key, value, own } of before.slice(0, written).reverse()) {
      try {
        if (!own && hasOwn(instance, key)) delete instance[key];
        else write(instance, key, value, rules.get(key));
      } catch {
        // A setter that refuses its own old value must not stop the rest, nor hide the first error.
      }
    }
    throw error;
  }
}

/** Goes through the real setter, which would otherwise judge the value against a half-written state. */
function write(instance: Holder, key: PropertyKey, value: unknown, rule: Rule | undefined): void {
  const outer = rule?.approves;
  if (rule) rule.approves = (candidate, self = instance) => self === instance && Object.is(candidate, value);
  try {
    instance[key] = value;
  } finally {
    if (rule) rule.approves = outer;
  }
}
