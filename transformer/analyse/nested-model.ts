import type ts from "typescript";
import type { Use } from "../detect/uses.js";

/** One `@Range.nested`. */
export interface Nested {
  use: Use;
  /** The declaration of the member. */
  node: ts.Node;
  member: string;
  /** The function that gives the class. */
  child: ts.Node;
  /** Absent where the written type does not tell. */
  isArray: boolean | undefined;
}
