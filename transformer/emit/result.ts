// @Range.returns(0, 100) gain(raw) { if (raw < 0) return raw; return raw * 2; }   becomes
//
//   gain(raw) {
//     let result;
//     body: { if (raw < 0) { result = raw; break body; } result = raw * 2; }
//     /* the check */
//     return result;
//   }
//
// The check stands outside the body, so that the method's own try blocks cannot catch its error.
import type ts from "typescript";
import type { Site } from "../analyse/model.js";
import { holdsStatements, returnsIn } from "../tree/syntax.js";
import { emitCheck } from "./check.js";
import { code, type Code } from "./code.js";
import type { ClassContext, NamedRule } from "./context.js";
import { Names } from "./names.js";

export function emitResult(context: ClassContext, rule: NamedRule, site: Extract<Site, { form: "result" }>): void {
  const { tree, edits } = context;
  const body = site.node.body!;
  const names = new Names(tree.find(site.node, (node) => tree.is(node, "Identifier")) as ts.Identifier[]);
  const result = names.fresh("result");
  const finish = `${site.isAsync ? `${result} = await ${result};\n` : ""}${emitCheck(context, rule, result)}\nreturn ${result};`;
  const valueOf = ({ expression }: ts.ReturnStatement): Code => {
    const isList = tree.is(expression, "BinaryExpression") && tree.hasKind(expression.operatorToken, "CommaToken");
    return !expression ? code`void 0` : isList ? code`(${expression})` : code`${expression}`;
  };

  const returns = returnsIn(tree, body);
  const last = body.statements.at(-1);
  if (returns.length === 1 && returns[0] === last)
    return edits.replace(last, code`let ${result} = ${valueOf(returns[0])};\n${finish}`);

  const label = names.fresh("body");
  for (const statement of returns) {
    const leave = code`${result} = ${valueOf(statement)};${statement === last ? "" : `\nbreak ${label};`}`;
    edits.replace(statement, holdsStatements(tree, tree.parent(statement)) ? leave : code`{\n${leave}\n}`);
  }
  edits.replace(body, code`{\nlet ${result};\n${label}: ${body}\n${finish}\n}`, rule.use.decorator);
}
