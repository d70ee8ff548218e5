import type ts from "typescript";
import type { Use } from "../detect/uses.js";

/** One `@Range.nested`. */
export interface Nested {
  use: Use;
  /** The declaration of the member. */
  node: ts.Node;
  member: string;
  type: ts.TypeNode | undefined;
  initialiser: ts.Expression | undefined;
  /** The function that gives the class. */
  child: ts.Node;
  /** The last name in that function, which is the class's. */
  childName: string | undefined;
  /** Outermost first. Absent for one object, and for one flat array. */
  collection: ("array" | "record" | "map")[] | undefined;
  /** Absent where the written type does not tell, and beside `collection`. */
  isArray: boolean | undefined;
}
