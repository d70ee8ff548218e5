// The inline check, which every construct shares. For @Range(0, 10):
//
//   if (typeof value !== "number") {
//     if (value != null) throw ...;
//   }
//   else if (value < 0) value = 0;
//   else if (!(value <= 10)) {
//     if (value > 10) value = 10;
//     else throw ...;
//   }
//
// A valid value passes one type test and two comparisons. NaN fails the negated one, which spares a third.
import { comparisonsFor } from "./comparisons.js";
import type { FileContext, NamedRule } from "./context.js";
import { faultsOf } from "./faults.js";
import { globalName } from "./names.js";
import { isPlainClamp } from "./rule.js";
import { sidesOf, type Sides } from "./sides.js";

interface Check {
  context: FileContext;
  rule: NamedRule;
  sides: Sides;
  local(name: string): string;
}

/** The variable under test. */
interface Subject {
  name: string;
  index?: string;
  /** Decides whether a value that misfits is refused; without it, every one is. */
  refuseIf?: string;
}

/** Statements that check `variable`, and in clamp mode correct it. `inSetter` lets `assign` vouch for a value. */
export function emitCheck(context: FileContext, rule: NamedRule, variable: string, inSetter = false): string {
  // These names live in blocks of their own, where the variable is the only name of the user's in sight.
  const local = (name: string): string => (name === variable ? `${name}2` : name);
  const check: Check = { context, rule, local, sides: sidesOf(context, rule, local) };
  const checkAll = rule.options.each ? checkElements : checkValue;
  const present = rule.options.required ? undefined : `${variable} != null`;
  const unapproved = inSetter && rule.isListed ? `!${rule.name}.approves?.(${variable}, this)` : undefined;

  if (check.sides.read.length === 0) {
    // With fixed bounds, the only bad value that `assign` writes is a missing one, when it undoes a write.
    return checkAll(check, {
      name: variable,
      refuseIf: present ?? (rule.options.mode === "warn" ? undefined : unapproved),
    });
  }
  const body = block([...check.sides.read, checkAll(check, { name: variable })]);
  const conditions = [present, unapproved].filter(Boolean);
  return conditions.length > 0 ? `if (${conditions.join(" && ")}) ${body}` : body;
}

function block(statements: string[]): string {
  return `{\n${statements.join("\n")}\n}`;
}

/** A call that reports the subject. Fixed bounds are in the rule already. */
function call({ context, rule, sides }: Check, helper: string, { name, index }: Subject): string {
  const bounds = index || sides.read.length > 0 ? [sides.list] : [];
  return `${context.runtime}.${helper}(${[rule.name, name, ...bounds, ...(index ? [index] : [])].join(", ")});`;
}

function refuse(check: Check, helper: "mismatch" | "outside", subject: Subject): string {
  const { context, rule } = check;
  if (isPlainClamp(rule)) return `throw ${context.runtime}.wrongKind(${rule.name}, ${subject.name});`;
  return rule.options.mode === "warn" ? call(check, "report", subject) : `throw ${call(check, helper, subject)}`;
}

function refuseMisfit(check: Check, condition: string, subject: Subject): string {
  const refusal = refuse(check, "mismatch", subject);
  return `if (${condition}) ${subject.refuseIf ? block([`if (${subject.refuseIf}) ${refusal}`]) : refusal}`;
}

function checkValue(check: Check, subject: Subject): string {
  const { context, rule, sides } = check;
  const { name } = subject;
  const faults = faultsOf(context, rule, sides, name);
  const catchesNaN = faults.findLast((fault) => fault.allowed);
  const misfits = catchesNaN
    ? `typeof ${name} !== "number"`
    : (comparisonsFor(context, rule).misfits?.(name) ??
      `${context.runtime}.misfits(${rule.name}, ${name}, ${sides.list})`);
  const branches = [refuseMisfit(check, misfits, subject)];

  if (rule.options.mode === "clamp") {
    for (const fault of faults) {
      const store = `${name} = ${fault.nearest};`;
      const clamp = `if (${fault.condition}) ${rule.options.written.has("onViolation") ? block([call(check, "report", subject), store]) : store}`;
      branches.push(
        fault === catchesNaN
          ? `if (!(${fault.allowed})) ${block([clamp, `else ${refuse(check, "mismatch", subject)}`])}`
          : clamp,
      );
    }
  } else if (faults.length > 0) {
    const allowed = faults.flatMap((fault) => fault.allowed ?? []);
    const others = faults
      .filter((fault) => !fault.allowed)
      .map(({ condition }) => (faults.length > 1 && condition.includes("&&") ? `(${condition})` : condition));
    const conditions = allowed.length > 0 ? [`!(${allowed.join(" && ")})`, ...others] : others;
    branches.push(`if (${conditions.join(" || ")}) ${refuse(check, "outside", subject)}`);
  }
  return branches.join("\nelse ");
}

function checkElements(check: Check, array: Subject): string {
  const { context, rule, local } = check;
  const [index, item, given] = ["index", "item", "given"].map(local);
  const element = checkValue(check, {
    name: item,
    index,
    refuseIf: rule.options.required ? undefined : `${item} != null`,
  });
  const loop = (source: string, body: string[]): string =>
    `for (let ${index} = 0; ${index} < ${source}.length; ${index}++) ${block(body)}`;
  const notAnArray = refuseMisfit(
    check,
    `!${globalName(context.tree, context.runtime, "Array")}.isArray(${array.name})`,
    array,
  );
  if (rule.options.mode !== "clamp") {
    return `${notAnArray}\nelse ${block([loop(array.name, [`const ${item} = ${array.name}[${index}];`, element])])}`;
  }
  const storeInCopy = block([
    `if (${array.name} === ${given}) ${array.name} = ${given}.slice();`,
    `${array.name}[${index}] = ${item};`,
  ]);
  const body = [`let ${item} = ${given}[${index}];`, element, `if (${item} !== ${given}[${index}]) ${storeInCopy}`];
  return `${notAnArray}\nelse ${block([`const ${given} = ${array.name};`, loop(given, body)])}`;
}
