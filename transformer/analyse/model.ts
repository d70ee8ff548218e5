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

export const FLAGS = ["exclusiveMin", "exclusiveMax", "integer", "required", "each"] as const;
export const EVALUATED_OPTIONS = ["compare", "label", "message", "onViolation"] as const;
export type Flag = (typeof FLAGS)[number];
export type OptionName = "mode" | "step" | Flag | (typeof EVALUATED_OPTIONS)[number];

export interface Options extends Partial<Record<Flag, boolean>> {
  mode: Mode;
  step?: number;
  /** The options as the user wrote them, in that order. */
  written: Map<OptionName, ts.Node>;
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
  kind: Kind | undefined;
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

export function isProperty(site: Site): boolean {
  return site.form !== "parameter" && site.form !== "result";
}

/** The name that build errors use for the guarded thing. */
export function subjectOf(site: Site): string {
  return site.form === "parameter" ? site.variable : site.member;
}

/** The user's expressions that are evaluated when the class is defined. */
export function expressionsOf({ min, max, options }: Pick<Rule, "min" | "max" | "options">): ts.Node[] {
  const bounds = [min, max].flatMap((bound) => (bound.form === "open" || bound.form === "literal" ? [] : [bound.node]));
  return [...new Set(bounds), ...EVALUATED_OPTIONS.flatMap((name) => options.written.get(name) ?? [])];
}
