import type ts from "typescript";
import type { Mode } from "../../runtime/types.js";
import { optionNotLiteral, optionsNotLiteral, unknownOption } from "../diagnostics/catalogue.js";
import { nameOf, unwrap } from "../tree/syntax.js";
import { constantOf } from "./constants.js";
import { EVALUATED_OPTIONS, FLAGS, type Context, type Flag, type OptionName, type Options } from "./model.js";

const MODES: Mode[] = ["clamp", "throw", "warn", "validate"];
const NAMES: OptionName[] = ["mode", "step", ...FLAGS, ...EVALUATED_OPTIONS];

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
      else if (name === "step") readStep(context, property, options);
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
  else context.report(optionNotLiteral(value, "mode", MODES.map((known) => `"${known}"`).join(", ")));
}

function readStep(context: Context, property: ts.Node, options: Options): void {
  const value = valueOf(context, property);
  const isShorthand = context.tree.is(value, "ShorthandPropertyAssignment");
  const step = constantOf(context.tree, isShorthand ? value.name : value)?.value;
  if (typeof step === "number" && step > 0 && step < Infinity) options.step = step;
  else context.report(optionNotLiteral(value, "step", "a positive number"));
}

function readFlag(context: Context, property: ts.Node, flag: Flag, options: Options): void {
  const value = valueOf(context, property);
  if (context.tree.hasKind(value, "TrueKeyword")) options[flag] = true;
  else if (!context.tree.hasKind(value, "FalseKeyword")) context.report(optionNotLiteral(value, flag, "true or false"));
}
