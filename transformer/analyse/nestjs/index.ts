import type { ClassNode } from "../../tree/syntax.js";
import type { Context, Rule } from "../model.js";

/** Called for every class of a file that the weaver looks at, with the rules that it declares itself. */
export const checkNest: (context: Context, owner: ClassNode, rules: Rule[]) => void = () => {};
