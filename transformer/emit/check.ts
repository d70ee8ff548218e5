// The inline check, which every construct shares. For @Range(0, 10):
//
//   if (typeof value !== "number" || value !== value) {
//     if (value != null) throw rangeWeaver.mismatch(levelRule, value);
//   }
//   else if (value < 0) value = 0;
//   else if (value > 10) value = 10;
//
// The order is the fast one: a valid value passes one type test and two comparisons.
import { comparisonsFor, type Operator } from "./comparisons.js";
import type { FileContext, NamedRule } from "./context.js";
import { globalName } from "./names.js";
import { ifPresent, rounds, sidesOf, wholeSide, type Side, type Sides } from "./sides.js";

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
  return check.rule.options.mode === "warn" ? call(check, "report", subject) : `throw ${call(check, helper, subject)}`;
}

function refuseMisfit(check: Check, condition: string, subject: Subject): string {
  const refusal = refuse(check, "mismatch", subject);
  return `if (${condition}) ${subject.refuseIf ? block([`if (${subject.refuseIf}) ${refusal}`]) : refusal}`;
}

function checkValue(check: Check, subject: Subject): string {
  const { context, rule, sides } = check;
  const misfits =
    comparisonsFor(context, rule).misfits?.(subject.name) ??
    `${context.runtime}.misfits(${rule.name}, ${subject.name}, ${sides.list})`;
  const branches = [refuseMisfit(check, misfits, subject)];
  const faults = faultsOf(check, subject.name);

  if (rule.options.mode === "clamp") {
    for (const { condition, nearest } of faults) {
      const store = `${subject.name} = ${nearest};`;
      branches.push(
        `if (${condition}) ${rule.options.written.has("onViolation") ? block([call(check, "report", subject), store]) : store}`,
      );
    }
  } else if (faults.length > 0) {
    const conditions = faults.map(({ condition }) =>
      faults.length > 1 && condition.includes("&&") ? `(${condition})` : condition,
    );
    branches.push(`if (${conditions.join(" || ")}) ${refuse(check, "outside", subject)}`);
  }
  return branches.join("\nelse ");
}

/** The ways in which a value of the right kind can be out, each with what a clamp stores for it. */
function faultsOf({ context, rule, sides }: Check, value: string): { condition: string; nearest: string }[] {
  const { compare, copy } = comparisonsFor(context, rule);
  const { exclusiveMin, exclusiveMax, mode } = rule.options;
  const faults: { condition: string; nearest: string }[] = [];
  // Rounding gives -0 for a small negative number, and adding zero turns that into 0.
  const unsignZero = typeof sides.min?.constant === "number" && sides.min.constant >= 0 ? "" : " + 0";

  const addSide = (side: Side | undefined, operator: Operator, inward: "ceil" | "floor", unreachable: number): void => {
    if (!side || (side.constant === unreachable && !operator.endsWith("="))) return;
    const toWhole = rounds(rule) && mode === "clamp";
    const bound = toWhole ? wholeSide(context, side, inward) : side.text;
    const nearest = toWhole && side.constant === undefined ? bound + unsignZero : copy(bound);
    faults.push({ condition: ifPresent(compare(value, operator, bound), side), nearest });
  };
  addSide(sides.min, exclusiveMin ? "<=" : "<", "ceil", -Infinity);
  addSide(sides.max, exclusiveMax ? ">=" : ">", "floor", Infinity);

  if (rounds(rule)) {
    const rounded = `${globalName(context.tree, context.runtime, "Math")}.round(${value})`;
    faults.push({ condition: `${rounded} !== ${value}`, nearest: rounded + unsignZero });
  }
  return faults;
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
