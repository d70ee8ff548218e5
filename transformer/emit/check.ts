// The inline check, which every construct shares. For @Range(0, 10):
//
//   if (typeof value !== "number" || value !== value) rangeWeaver.refuse(levelRule, value);
//   else if (value < 0) value = 0;
//   else if (value > 10) value = 10;
//
// `refuse` returns for null and undefined. Small changes of this shape move the benchmark a lot.
import type ts from "typescript";
import { changes, readsSelf } from "../analyse/model.js";
import { code, type Code } from "./code.js";
import { comparisonsFor } from "./comparisons.js";
import type { ClassContext, FileContext, NamedRule } from "./context.js";
import { faultsOf, roundsInline } from "./faults.js";
import { globalName } from "./names.js";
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
}

/** Statements that check `variable`, and in clamp mode correct it. `inSetter` lets `assign` vouch for a value. */
export function emitCheck(
  context: FileContext,
  rule: NamedRule,
  variable: string,
  inSetter = false,
  self = "this",
): string {
  // These names live in blocks of their own, where the variable is the only name of the user's in sight.
  const local = (name: string): string => (name === variable ? `${name}2` : name);
  const sides = sidesOf(context, rule, { variable, self, local });
  const lines = (rule.options.each ? checkElements : checkValue)({ context, rule, local, sides }, { name: variable });
  if (sides.read.length === 0) return lines;

  const conditions = [
    ...(rule.options.required ? [] : [`${variable} != null`]),
    ...(inSetter && rule.isListed ? [`!${rule.name}.approves?.(${variable}, ${self})`] : []),
  ];
  const body = block([...sides.read, lines]);
  return conditions.length > 0 ? `if (${conditions.join(" && ")}) ${body}` : body;
}

/** Calls a hoisted check, for the checked value. */
export type CheckCall = (value: ts.Node | string, self: string) => Code;

/** Makes the check a function, for a member that needs it in its setter and somewhere else. */
export function hoistCheck(context: ClassContext, rule: NamedRule): CheckCall {
  const name = context.names.fresh(`check${rule.stem[0].toUpperCase()}${rule.stem.slice(1)}`);
  const takesSelf = readsSelf(rule) || (rule.isListed && [rule.min, rule.max].some(changes));
  const body = block([emitCheck(context, rule, "value", true, "self"), "return value;"]);
  context.hoist(`const ${name} = (value${takesSelf ? ", self" : ""}) => ${body};`, rule);
  return (value, self) => code`${name}(${value}${takesSelf ? `, ${self}` : ""})`;
}

/** Checks `value` and stores it. */
export function setterBody(context: FileContext, rule: NamedRule, storage: string, hoisted?: CheckCall): Code {
  if (rule.options.mode === "validate") return code`{ ${storage} = value; }`;
  if (hoisted) return code`{ ${storage} = ${hoisted("value", "this")}; }`;
  return [block([emitCheck(context, rule, "value", true), `${storage} = value;`])];
}

function block(statements: string[]): string {
  return `{\n${statements.join("\n")}\n}`;
}

/** A call of the runtime about the subject. Fixed bounds are in the rule already. */
function call({ context, rule, sides }: Check, helper: string, { name, index }: Subject): string {
  const bounds = index || sides.read.length > 0 ? [sides.list] : [];
  return `${context.runtime}.${helper}(${[rule.name, name, ...bounds, ...(index ? [index] : [])].join(", ")});`;
}

function reject(check: Check, subject: Subject): string {
  return call(check, check.rule.options.mode === "warn" ? "notify" : "refuse", subject);
}

function anyOf(conditions: string[]): string {
  return conditions.map((each) => (conditions.length > 1 && /^[^(]*&&/.test(each) ? `(${each})` : each)).join(" || ");
}

function checkValue(check: Check, subject: Subject): string {
  const { context, rule, sides } = check;
  const { name } = subject;
  const faults = faultsOf(context, rule, sides, name);
  const misfits =
    comparisonsFor(context, rule).misfits?.(name) ?? `${context.runtime}.misfits(${rule.name}, ${name}, ${sides.list})`;

  if (rule.options.mode !== "clamp") {
    // NaN fails a negated comparison, which spares it a test of its own.
    const allowed = faults.flatMap((fault) => fault.allowed ?? []);
    const first = allowed.length > 0 ? [`typeof ${name} !== "number"`, `!(${allowed.join(" && ")})`] : [misfits];
    const others = faults.flatMap((fault) => (fault.allowed ? [] : [fault.condition]));
    return `if (${anyOf([...first, ...others])}) ${reject(check, subject)}`;
  }

  const round = `${name} = ${call(check, "nearest", subject)}`;
  const store = (nearest: string): string =>
    rule.options.written.has("onViolation")
      ? `{ ${call(check, "notify", subject)} ${name} = ${nearest}; }`
      : `${name} = ${nearest};`;
  const clamps = roundsInline(rule, sides)
    ? faults.map(({ condition, nearest }) => `if (${condition}) ${nearest ? store(nearest) : round}`)
    : [`if (${anyOf(faults.map(({ condition }) => condition))}) ${round}`];
  return [`if (${misfits}) ${reject(check, subject)}`, ...clamps].join("\nelse ");
}

function checkElements(check: Check, array: Subject): string {
  const { context, rule, local } = check;
  const [index, item, given] = ["index", "item", "given"].map(local);
  const { name } = array;
  const element = checkValue(check, { name: item, index });
  const notAnArray = `if (!${globalName(context.tree, context.runtime, "Array")}.isArray(${name})) ${reject(check, array)}`;
  const loop = (start: string, source: string, body: string[]): string =>
    `${notAnArray}\nelse ${block([`for (let ${start}; ${index} < ${source}.length; ${index}++) ${block(body)}`])}`;
  if (rule.options.mode !== "clamp") return loop(`${index} = 0`, name, [`const ${item} = ${name}[${index}];`, element]);
  return loop(`${index} = 0, ${given} = ${name}`, given, [
    `let ${item} = ${given}[${index}];`,
    element,
    `if (${item} === ${given}[${index}]) continue;`,
    `if (${name} === ${given}) ${name} = ${given}.slice();`,
    `${name}[${index}] = ${item};`,
  ]);
}
