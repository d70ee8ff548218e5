import type ts from "typescript";
import { frozenNow, nonIsoDate } from "../diagnostics/catalogue.js";
import { constInitialiser, isGlobal } from "../tree/scope.js";
import { isFunction, unwrap } from "../tree/syntax.js";
import type { Tree } from "../tree/tree.js";
import { constantOf } from "./constants.js";
import type { Context } from "./model.js";

const ISO_8601 = /^(\d{4}|[+-]\d{6})(?:-(\d\d)(?:-(\d\d))?)?(T\d\d:\d\d(?::\d\d(?:\.\d+)?)?(Z|[+-]\d\d:?\d\d)?)?$/;

export function isNewDate(tree: Tree, node: ts.Node): node is ts.NewExpression {
  return tree.is(node, "NewExpression") && isGlobal(tree, node.expression, "Date");
}

function soleArgument(tree: Tree, date: ts.NewExpression): unknown {
  return date.arguments?.length === 1 ? constantOf(tree, date.arguments[0])?.value : undefined;
}

/** The value of `new Date(constant)`, if it is invalid or the same in every time zone. */
export function dateOf(tree: Tree, expression: ts.Node): Date | undefined {
  const node = unwrap(tree, expression);
  const argument = isNewDate(tree, node) ? soleArgument(tree, node) : undefined;
  if (typeof argument === "number") return new Date(argument);
  if (typeof argument !== "string") return undefined;
  const date = new Date(argument);
  if (Number.isNaN(date.getTime())) return date;
  const [iso, year, month = "1", day = "1", time, zone] = ISO_8601.exec(argument) ?? [];
  if (!iso) return undefined;
  // Engines disagree on 30 February: some refuse it, and V8 reads it as a day in March.
  const calendar = new Date(0);
  calendar.setUTCFullYear(Number(year), Number(month) - 1, Number(day));
  if (calendar.getUTCDate() !== Number(day)) return new Date(NaN);
  return time && !zone ? undefined : date;
}

/** Warns of dates in a bound that compile but do not mean what they seem to. */
export function warnOfMisleadingDates({ tree, report }: Context, bound: ts.Node): void {
  const written = constInitialiser(tree, unwrap(tree, bound)) ?? bound;
  const isDate = (node: ts.Node): boolean => isNewDate(tree, node);
  for (const date of tree.find(written, isDate) as ts.NewExpression[]) {
    const text = soleArgument(tree, date);
    if (typeof text === "string" && !ISO_8601.test(text) && !dateOf(tree, date)) {
      report(nonIsoDate(written === bound ? date.arguments![0] : bound, JSON.stringify(text)));
    }
  }
  // A named constant that holds the start-up time is likely meant that way.
  const readOnce = tree.find(bound, isDate, (node) => isFunction(tree, node) || isDate(node)) as ts.NewExpression[];
  for (const date of readOnce) if (!date.arguments?.length || readsClock(tree, date)) report(frozenNow(date));
}

function readsClock(tree: Tree, date: ts.Node): boolean {
  const isNow = (node: ts.Node): boolean =>
    tree.is(node, "PropertyAccessExpression") && node.name.text === "now" && isGlobal(tree, node.expression, "Date");
  return tree.find(date, isNow).length > 0;
}
