import type { ClassNode } from "../../tree/syntax.js";
import { cached, type Tree } from "../../tree/tree.js";
import type { Context, Rule } from "../../analyse/model.js";
import { checkSiblings } from "./dto.js";
import { checkMappedTypes } from "./mapped-types.js";
import { checkRouteParameters, checkRouteTypes } from "./routes.js";

const importsNest = cached((tree: Tree) => tree.file.text.includes("@nestjs/"));

/** Called for every class of a file that the weaver looks at, with the rules that it declares itself. */
export function checkNest(context: Context, owner: ClassNode, rules: Rule[]): void {
  checkSiblings(context, owner, rules);
  if (!importsNest(context.tree)) return;
  checkRouteParameters(context, rules);
  checkRouteTypes(context, owner);
}

/** Called once for each such file. */
export function checkNestFile(context: Context): void {
  if (importsNest(context.tree)) checkMappedTypes(context);
}
