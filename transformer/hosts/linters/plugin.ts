// The plugin for ESLint and oxlint. A rule has one severity, so errors and warnings are two rules.
import type ts from "typescript";
import { PACKAGE } from "../../detect/imports.js";
import { version } from "../version.js";
import { lint, type LintFinding } from "./findings.js";

/** The part of ESLint's types that is needed, so that users of oxlint need not install them. */
export interface LintPlugin {
  meta: { name: string; version: string };
  rules: Record<"errors" | "warnings", LintRule>;
  configs: {
    recommended: {
      name: string;
      plugins: Record<string, Omit<LintPlugin, "configs">>;
      rules: Record<string, "error" | "warn">;
    };
  };
}

export interface LintRule {
  meta: { type: "problem"; docs: { description: string }; hasSuggestions: true; schema: [] };
  create(context: unknown): { Program(): void };
}

interface RuleContext {
  filename: string;
  sourceCode: {
    text: string;
    parserServices?: { program?: ts.Program | null };
    getLocFromIndex(index: number): object;
  };
  report(descriptor: object): void;
}

interface Fixer {
  replaceTextRange(range: [number, number], text: string): object;
}

// Both rules look at a file, one straight after the other. oxlint gives every file the same source object.
let latest: { fileName: string; text: string; program: ts.Program | undefined; findings: LintFinding[] } | undefined;

function findingsFor({ filename: fileName, sourceCode: { text, parserServices } }: RuleContext): LintFinding[] {
  const program = parserServices?.program ?? undefined;
  if (latest?.fileName !== fileName || latest.text !== text || latest.program !== program)
    latest = { fileName, text, program, findings: lint(text, fileName, program) };
  return latest.findings;
}

function report(context: RuleContext, { code, message, start, length, fixes }: LintFinding): void {
  const { sourceCode } = context;
  context.report({
    // As data, the user's own text in it is never taken for a placeholder.
    message: "{{text}}",
    data: { text: `TS${code}: ${message}` },
    loc: { start: sourceCode.getLocFromIndex(start), end: sourceCode.getLocFromIndex(start + length) },
    suggest: fixes.map(({ description, edits }) => ({
      desc: description,
      fix: (fixer: Fixer) => edits.map((edit) => fixer.replaceTextRange([edit.start, edit.end], edit.text)),
    })),
  });
}

function ruleFor(severity: LintFinding["severity"]): LintRule {
  const description = `Reports the ${severity}s that the ${PACKAGE} build would print`;
  return {
    meta: { type: "problem", docs: { description }, hasSuggestions: true, schema: [] },
    create: (context) => ({
      Program() {
        const findings = findingsFor(context as RuleContext);
        for (const finding of findings) if (finding.severity === severity) report(context as RuleContext, finding);
      },
    }),
  };
}

export const lintPlugin: LintPlugin = {
  meta: { name: PACKAGE, version },
  rules: { errors: ruleFor("error"), warnings: ruleFor("warning") },
  configs: {
    recommended: {
      name: `${PACKAGE}/recommended`,
      plugins: {},
      rules: { [`${PACKAGE}/errors`]: "error", [`${PACKAGE}/warnings`]: "warn" },
    },
  },
};
// ESLint refuses two objects under one name, so a configuration that also lists the plugin must meet the same one.
lintPlugin.configs.recommended.plugins[PACKAGE] = lintPlugin;
