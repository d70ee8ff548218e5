import type ts from "typescript";
import type { Mode } from "../../runtime/types.js";
import { flagAsMode, optionNotLiteral, optionsNotLiteral, unknownOption } from "../diagnostics/catalogue.js";
import { nameOf, unwrap } from "../tree/syntax.js";
import { constantOf } from "./constants.js";
import { EVALUATED_OPTIONS, FLAGS, type Context, type Flag, type OptionName, type Options } from "./model.js";

const MODES: Mode[] = ["clamp", "throw", "warn", "validate"];
const NAMES: OptionName[] = ["mode", "step", "stepBase", ...FLAGS, ...EVALUATED_OPTIONS];

export function readOptions(context: Context, node: ts.Node | undefined): Options {
  const { tree, report } = context;
  const options: Options = { mode: "clamp", written: new Map() };
  if (!node) return options;
  const literal = unwrap(tree, node);
  if (!tree.is(literal, "ObjectLiteralExpression")) {
    report(optionsNotLiteral(node));
    return options;
  }
  for (const property of literal.properties) {
    const written = nameOf(tree, property);
    const name = NAMES.find((known) => known === written);
    if (written === undefined) report(optionsNotLiteral(property));
    else if (!name) report(unknownOption(property.name!, written, NAMES));
    else {
      options.written.set(name, property);
      if (name === "mode") readMode(context, property, options);
      else if (name === "step" || name === "stepBase") readNumber(context, property, name, options);
      else if (FLAGS.includes(name as Flag)) readFlag(context, property, name as Flag, options);
    }
  }
  return options;
}

function valueOf({ tree }: Context, property: ts.Node): ts.Node {
  return tree.is(property, "PropertyAssignment") ? unwrap(tree, property.initializer) : property;
}

function readMode(context: Context, property: ts.Node, options: Options): void {
  const value = valueOf(context, property);
  const text = context.tree.is(value, "StringLiteral", "NoSubstitutionTemplateLiteral") ? value.text : undefined;
  const mode = MODES.find((known) => known === text);
  if (mode) options.mode = mode;
  else if (FLAGS.includes(text as Flag)) context.report(flagAsMode(value, text!));
  else context.report(optionNotLiteral(value, "mode", MODES.map((known) => `"${known}"`).join(", ")));
}

function readNumber(context: Context, property: ts.Node, name: "step" | "stepBase", options: Options): void {
  const value = valueOf(context, property);
  const isShorthand = context.tree.is(value, "ShorthandPropertyAssignment");
  const number = constantOf(context.tree, isShorthand ? value.name : value)?.value;
  if (typeof number === "number" && Number.isFinite(number) && (number > 0 || name === "stepBase"))
    options[name] = number;
  else context.report(optionNotLiteral(value, name, name === "step" ? "a positive number" : "a finite number"));
}

function readFlag(context: Context, property: ts.Node, flag: Flag, options: Options): void {
  const value = valueOf(context, property);
  if (context.tree.hasKind(value, "TrueKeyword", "FalseKeyword"))
    options[flag] = context.tree.hasKind(value, "TrueKeyword");
  else context.report(optionNotLiteral(value, flag, "true or false"));
}

/** What is written at the member wins. */
export function mergeOptions(range: Options, own: Options): Options {
  const mode = own.written.has("mode") ? own.mode : range.mode;
  return { ...range, ...own, mode, written: new Map([...range.written, ...own.written]) };
}
