// What analysis hands to the emitter: plain data that points at nodes, and nothing rewritten yet.
import type ts from "typescript";
import type { Kind, Mode } from "../../runtime/types.js";
import type { Use } from "../detect/uses.js";
import type { Report } from "../diagnostics/catalogue.js";
import type { ClassNode, MethodLike } from "../tree/syntax.js";
import type { Tree } from "../tree/tree.js";
import type { Checker } from "../tree/type-info.js";
import type { Nested } from "./nested-model.js";

export type { Nested };

export interface Context {
  tree: Tree;
  checker: Checker | undefined;
  report: Report;
}

export type Literal = number | bigint | string;

export type Bound =
  | { form: "open" }
  /** Known at build time, and written into the check. */
  | { form: "literal"; node: ts.Node; value: Literal }
  /** Read once. `date` is its value where that is the same on every machine. */
  | { form: "value"; node: ts.Node; kind?: Kind; date?: Date; neverNull?: boolean }
  /** `isIndirect`: it reads the instance, but by `this`, `arguments` or a parameter that its `length` leaves out. */
  | { form: "function"; node: ts.ArrowFunction | ts.FunctionExpression; readsSelf: boolean; isIndirect: boolean }
  /** One side of a bounds object. */
  | { form: "object"; node: ts.Node };

export const FLAGS = ["exclusiveMin", "exclusiveMax", "integer", "required", "each", "wrap", "length"] as const;
export const EVALUATED_OPTIONS = ["compare", "label", "message", "onViolation"] as const;
export type Flag = (typeof FLAGS)[number];
export type OptionName = "mode" | "step" | "stepBase" | Flag | (typeof EVALUATED_OPTIONS)[number];

export interface Options extends Partial<Record<Flag, boolean>> {
  mode: Mode;
  step?: number;
  stepBase?: number;
  /** The options as the user wrote them, in that order. */
  written: Map<OptionName, ts.Node>;
}

/** The `x` of `@Range(x)`, where the rule is made from it at run time because it is, or may be, a defined range. */
export interface RangeSource {
  node: ts.Node;
  /** The options that are written at the member. */
  own: Options;
  /**
   * - "seen": a range of this file, whose bounds and options are merged into the rule.
   * - "defined": a range whose options the build cannot see.
   * - "either": such a range, or a plain bounds object.
   */
  form: "seen" | "defined" | "either";
}

interface SiteBase {
  /** The name that violations carry: the property's, or for a parameter or result the method's. */
  member: string;
  /** The declaration that holds the guarded value. */
  node: ts.Node;
  type: ts.TypeNode | undefined;
  initialiser: ts.Expression | undefined;
  isStatic: boolean;
}

/** The thing that one decorator guards. */
export type Site = SiteBase &
  (
    | { form: "field" | "accessor"; node: ts.PropertyDeclaration; otherDecorators: ts.Decorator[] }
    | { form: "setter"; node: ts.SetAccessorDeclaration; variable: string }
    | { form: "parameter" | "parameterProperty"; method: MethodLike; variable: string }
    | { form: "result"; node: ts.MethodDeclaration | ts.GetAccessorDeclaration; isAsync: boolean }
  );

export interface Rule {
  use: Use;
  site: Site;
  /** How errors name it. */
  path: string;
  min: Bound;
  max: Bound;
  options: Options;
  range?: RangeSource;
  /** The kind of the bounds, which with `length` is "number". */
  kind: Kind | undefined;
  /** What the member, or with `each` an element, is written to hold. Set only where the rule may have `length`. */
  lengthOf?: "string" | "array";
  /** Whether `check`, `validate` and the rest cover it. */
  isListed: boolean;
  /** The initialiser is a constant that needs no check at run time. */
  startsInRange: boolean;
  /** Set if its expressions need the class's own scope: they are evaluated after this member, or first of all. */
  evaluatedInside?: { after: ts.Node | undefined };
}

export interface AnalysedClass {
  node: ClassNode;
  /** In declaration order. */
  rules: Rule[];
  nested: Nested[];
}

/** Every decorator of ours in the class. There is at least one. */
export function usesIn({ rules, nested }: AnalysedClass): Use[] {
  return [...rules, ...nested].map(({ use }) => use);
}

export function readsSelf({ min, max }: Pick<Rule, "min" | "max">): boolean {
  return [min, max].some((bound) => bound.form === "function" && bound.readsSelf);
}

export function changes(bound: Bound): boolean {
  return bound.form === "function" || bound.form === "object";
}

/** True if the rule may get options from a range that the build cannot see into. */
export function hasUnknownOptions({ range }: Pick<Rule, "range">): boolean {
  return range !== undefined && range.form !== "seen";
}

/** True if `options.mode` is only the default, and the mode at run time may also be "throw" or "warn". */
export function hasUnknownMode(rule: Pick<Rule, "range" | "options">): boolean {
  return hasUnknownOptions(rule) && !rule.options.written.has("mode");
}

/** True if the rule allows every number from one literal bound to the other, both included. */
export function isInterval({ kind, min, max, options }: Rule): boolean {
  const { exclusiveMin, exclusiveMax, integer, step, each, wrap, length, written } = options;
  const narrows = exclusiveMin || exclusiveMax || integer || step || each || wrap || length || written.has("compare");
  return kind === "number" && !narrows && [min, max].every(isKnown);
}

export function isKnown({ form }: Bound): boolean {
  return form === "literal" || form === "open";
}

export function isProperty(site: Site): boolean {
  return site.form !== "parameter" && site.form !== "result";
}

/** The name that build errors use for the guarded thing. */
export function subjectOf(site: Site): string {
  return site.form === "parameter" ? site.variable : site.member;
}

/** The user's expressions that are evaluated when the class is defined. */
export function expressionsOf({
  min,
  max,
  options,
  range,
}: Pick<Rule, "min" | "max" | "options" | "range">): ts.Node[] {
  const bounds = [min, max].flatMap((bound) => (bound.form === "open" || bound.form === "literal" ? [] : [bound.node]));
  const { written } = range?.own ?? options;
  return [...new Set(range ? [range.node] : bounds), ...EVALUATED_OPTIONS.flatMap((name) => written.get(name) ?? [])];
}
