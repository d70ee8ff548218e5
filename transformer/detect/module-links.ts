// A module's imports and re-exports, read from its text, so that following a decorator to its source loads no compiler.

/** One export of another module. `name` is `"*"` for the whole module. */
export interface Link {
  module: string;
  name: string;
}

export interface Links {
  imports: Map<string, Link>;
  /** Undefined for an export that the module declares itself. */
  exports: Map<string, Link | undefined>;
  /** The modules of its `export * from`. */
  stars: string[];
}

const STRING_OR_COMMENT = /("(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*')|`(?:\\[^]|[^`\\])*`|\/\/.*|\/\*[^]*?\*\//g;

const NAME = String.raw`[\p{ID_Continue}$]+`;
const MODULE = String.raw`["']([^"'\n]+)["']`;
const statement = (source: string): RegExp => new RegExp(String.raw`(?<![\w$."'])${source}`, "gu");

const IMPORT = statement(
  String.raw`import\b\s*(?:(${NAME})\s*,?\s*)??(?:\*\s*as\s+(${NAME})|\{([^{}]*)\})?\s*from\s*${MODULE}`,
);
const IMPORT_EQUALS = statement(String.raw`import\s+(${NAME})\s*=\s*require\s*\(\s*${MODULE}`);
const EXPORT_LIST = statement(String.raw`export\s*\{([^{}]*)\}(?:\s*from\s*${MODULE})?`);
const EXPORT_STAR = statement(String.raw`export\s*\*\s*(?:as\s+(${NAME})\s+)?from\s*${MODULE}`);
const EXPORT_DEFAULT = statement(String.raw`export\s+default\s+(${NAME})(?:\.(${NAME}))?[ \t]*(?![^;\r\n])`);
const EXPORT_OWN = statement(String.raw`export\s+(?:declare\s+)?(?:const|let|var|function|class)\s+(${NAME})`);

export function linksOf(text: string): Links {
  const code = text.replace(STRING_OR_COMMENT, (_, string?: string) => string ?? " ");
  const { imports, exports, stars }: Links = { imports: new Map(), exports: new Map(), stars: [] };

  for (const [, first, namespace, list, module] of code.matchAll(IMPORT)) {
    if (first === "type") continue;
    if (first) imports.set(first, { module, name: "default" });
    if (namespace) imports.set(namespace, { module, name: "*" });
    for (const [name, local] of valuesIn(list ?? "")) imports.set(local, { module, name });
  }
  for (const [, local, module] of code.matchAll(IMPORT_EQUALS)) imports.set(local, { module, name: "*" });

  for (const [, list, module] of code.matchAll(EXPORT_LIST))
    for (const [name, exported] of valuesIn(list)) exports.set(exported, module ? { module, name } : imports.get(name));
  for (const [, namespace, module] of code.matchAll(EXPORT_STAR)) {
    if (namespace) exports.set(namespace, { module, name: "*" });
    else stars.push(module);
  }
  for (const [, name, property] of code.matchAll(EXPORT_DEFAULT)) {
    const link = imports.get(name);
    if (!property) exports.set("default", link);
    else if (link?.name === "*") exports.set("default", { ...link, name: property });
  }
  for (const [, name] of code.matchAll(EXPORT_OWN)) exports.set(name, undefined);
  return { imports, exports, stars };
}

/** `a, b as c, type D` gives `[a, a]` and `[b, c]`. */
function valuesIn(list: string): [name: string, alias: string][] {
  const entries = list.split(",").map((entry) => entry.trim().split(/\s+/));
  return entries.filter(([first]) => first && first !== "type").map((words) => [words[0], words.at(-1)!]);
}

const DECORATOR = new RegExp(String.raw`(?<!\* |[\w"'])@[\s(]*(${NAME}(?:\.${NAME})*)`, "gu");

/** What may stand for Range in the decorators of a text: `@rules.Range.param(0, 1)` gives `rules.Range`. */
export function decoratorNamesIn(text: string): Set<string> {
  return new Set([...text.matchAll(DECORATOR)].map(([, name]) => name.replace(/\.(param|returns|nested)$/, "")));
}
