import type ts from "typescript";
import type { AnalysedClass, Rule } from "../analyse/model.js";
import type { Tree } from "../tree/tree.js";
import type { Code, Edits, Insertion } from "./code.js";
import type { Names } from "./names.js";
import type { Stems } from "./stems.js";

/**
 * What the host knows of the compiler that will lower the woven code. A bundler plugin knows neither, and then
 * gets code that is right under all four combinations.
 */
export interface Semantics {
  definesFields?: boolean;
  legacyDecorators?: boolean;
}

export interface FileContext {
  tree: Tree;
  edits: Edits;
  semantics: Semantics;
  names: Names;
  /** What the constants of each rule and nested member start with. */
  stems: Stems;
  /** The local name of "range-weaver/runtime". */
  runtime: string;
  /** An expression for whether fields are defined or assigned. */
  definesFields(): string;
  /** The #private field that holds the value of each guarded `accessor` and #private field, by its declaration. */
  slots: Map<ts.Node, string>;
}

export interface ClassContext extends FileContext {
  owner: AnalysedClass;
  privateNames: Names;
  /** How the statements after the class refer to it, if they can. */
  outerName: string | undefined;
  /** How a static block refers to the class. */
  self: string;
  /** True if a decorator that is not ours stands on the class. */
  isDecorated: boolean;
  isOurs(decorator: ts.Node): boolean;
  /** Statements that go before the class. */
  hoisted: Insertion[];
  hoist(statement: Code | string, rule: Rule): void;
  /** The names of the field objects that must be attached to the prototype. */
  attached: string[];
  /** Members that go at the top of the class. */
  leadingMembers: string[];
  /** The private slots that start as a number, and not as undefined. */
  numberSlots: string[];
}

/** A rule, with the names that its code goes by. */
export interface NamedRule extends Rule {
  stem: string;
  /** The constant that holds the rule at run time. */
  name: string;
}
