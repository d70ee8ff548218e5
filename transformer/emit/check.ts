// The inline check, which every construct shares. For @Range(0, 10):
//
//   if (typeof value !== "number" || value !== value) rangeWeaver.throwUnlessNullish(levelRule, value);
//   else if (value < 0) value = 0;
//   else if (value > 10) value = 10;
//
// Small changes of this shape move the benchmark a lot.
import type ts from "typescript";
import { changes, hasUnknownOptions, readsSelf } from "../analyse/model.js";
import { code, type Code } from "./code.js";
import { comparisonsFor } from "./comparisons.js";
import type { ClassContext, FileContext, NamedRule } from "./context.js";
import { faultsOf, roundsInline } from "./faults.js";
import { globalName } from "./names.js";
import { sidesOf, type Sides } from "./sides.js";

/** A longer condition gets a line for each alternative. */
const WIDEST_CONDITION = 100;
/** A longer `if` gets a block. */
const WIDEST_BRANCH = 140;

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
  /** A missing value that may pass has been let through already. */
  isPresent?: boolean;
}

/** Statements that check `variable`, and in clamp mode correct it. `inSetter` lets `assign` vouch for a value. */
export function emitCheck(
  context: FileContext,
  rule: NamedRule,
  variable: string,
  inSetter = false,
  self = "this",
): string {
  const approver = inSetter && rule.isListed ? self : undefined;
  if (!hasUnknownOptions(rule)) return checkKnownRule(context, rule, variable, self, approver);
  const byRange = checkByRange(context, rule, variable, approver);
  if (rule.range!.form === "defined") return byRange;
  const byObject = checkKnownRule(context, rule, variable, self, approver);
  return `if (${rule.name}.enforce) ${block([byRange])}\nelse ${byObject}`;
}

/** For a defined range whose options the build cannot see. A number that is in range passes without a call. */
function checkByRange({ tree, runtime }: FileContext, rule: NamedRule, value: string, approver?: string): string {
  const { name, kind = "number", lengthOf, options } = rule;
  const enforce = `${value} = ${name}.enforce(${value}${approver ? `, ${approver}` : ""});`;
  if (kind !== "number" || lengthOf || options.length || options.each) return enforce;
  const isFraction = `${name}.integer && ${globalName(tree, runtime, "Math")}.round(${value}) !== ${value}`;
  const isOutside = `!(${value} >= ${name}.lowest && ${value} <= ${name}.highest)`;
  return branch(anyOf([`typeof ${value} !== "number"`, isFraction, isOutside]), enforce);
}

/** `approver` is the instance for which `assign` may have judged the value already. */
function checkKnownRule(
  context: FileContext,
  rule: NamedRule,
  variable: string,
  self: string,
  approver?: string,
): string {
  // These names live in blocks of their own, where the variable is the only name of the user's in sight.
  const local = (name: string): string => (name === variable ? `${name}2` : name);
  const sides = sidesOf(context, rule, { variable, self, local });
  const subject = { name: variable, isPresent: sides.read.length > 0 };
  const lines = (rule.options.each ? checkElements : checkValue)({ context, rule, local, sides }, subject);
  if (sides.read.length === 0) return lines;

  const conditions = [
    ...(rule.options.required ? [] : [`${variable} != null`]),
    ...(approver ? [`!${rule.name}.approves?.(${variable}, ${approver})`] : []),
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

function branch(condition: string, statement: string): string {
  const isLong = !statement.startsWith("{") && condition.split("\n").pop()!.length + statement.length > WIDEST_BRANCH;
  return `if (${condition}) ${isLong ? block([statement]) : statement}`;
}

/** A call of the runtime about the subject. Fixed bounds are in the rule already. */
function call({ context, rule, sides }: Check, helper: string, { name, index }: Subject): string {
  const bounds = index || sides.read.length > 0 ? [sides.list] : [];
  return `${context.runtime}.${helper}(${[rule.name, name, ...bounds, ...(index ? [index] : [])].join(", ")})`;
}

function reject(check: Check, subject: Subject): string {
  const { mode, required } = check.rule.options;
  const helper =
    (mode === "warn" ? "report" : "throw") + (required || subject.isPresent ? "Violation" : "UnlessNullish");
  return `${call(check, helper, subject)};`;
}

function anyOf(conditions: string[]): string {
  const terms = conditions.map((each) => (conditions.length > 1 && /^[^(]*&&/.test(each) ? `(${each})` : each));
  return terms.join(terms.join().length > WIDEST_CONDITION ? " ||\n" : " || ");
}

/** Counting the code points of a text is left to the runtime. */
function checkLength(check: Check, subject: Subject): string {
  const { context, rule, sides } = check;
  const { name } = subject;
  const conditions =
    rule.lengthOf === "array"
      ? [
          isNoArray(context, name),
          ...faultsOf(context, rule, sides, `${name}.length`).map(({ condition }) => condition),
        ]
      : [call(check, "isLengthOut", { name })];
  return branch(anyOf(conditions), reject(check, subject));
}

function isNoArray({ tree, runtime }: FileContext, value: string): string {
  return `!${globalName(tree, runtime, "Array")}.isArray(${value})`;
}

function checkValue(check: Check, subject: Subject): string {
  const { context, rule, sides } = check;
  if (rule.options.length) return checkLength(check, subject);
  const { name } = subject;
  const faults = faultsOf(context, rule, sides, name);
  const isWrongType =
    comparisonsFor(context, rule).isWrongType?.(name) ??
    `${context.runtime}.isWrongType(${rule.name}, ${name}, ${sides.list})`;

  if (rule.options.mode !== "clamp") {
    // NaN fails a negated comparison, which spares it a test of its own.
    const allowed = faults.flatMap((fault) => fault.allowed ?? []);
    const first = allowed.length > 0 ? [`typeof ${name} !== "number"`, `!(${allowed.join(" && ")})`] : [isWrongType];
    const others = faults.flatMap((fault) => (fault.allowed ? [] : [fault.condition]));
    return branch(anyOf([...first, ...others]), reject(check, subject));
  }

  const round = `${name} = ${call(check, "nearestOrThrow", subject)};`;
  const store = (nearest: string): string =>
    rule.options.written.has("onViolation")
      ? block([`${call(check, "reportViolation", subject)};`, `${name} = ${nearest};`])
      : `${name} = ${nearest};`;
  const clamps = roundsInline(rule, sides)
    ? faults.map(({ condition, nearest }) => branch(condition, nearest ? store(nearest) : round))
    : [branch(anyOf(faults.map(({ condition }) => condition)), round)];
  return [branch(isWrongType, reject(check, subject)), ...clamps].join("\nelse ");
}

function checkElements(check: Check, array: Subject): string {
  const { context, rule, local } = check;
  const [index, item, given] = ["index", "item", "given"].map(local);
  const { name } = array;
  const element = checkValue(check, { name: item, index });
  const notAnArray = `if (${isNoArray(context, name)}) ${reject(check, array)}`;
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
