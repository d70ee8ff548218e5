import type ts from "typescript";

export interface Problem {
  code: number;
  severity: "error" | "warning";
  node: ts.Node;
  message: string;
}

export type Report = (problem: Problem) => void;

export function define<Details extends unknown[]>(
  code: number,
  severity: Problem["severity"],
  text: (...details: Details) => string,
): ((node: ts.Node, ...details: Details) => Problem) & Pick<Problem, "code" | "severity"> {
  const create = (node: ts.Node, ...details: Details): Problem => ({ code, severity, node, message: text(...details) });
  return Object.assign(create, { code, severity });
}
