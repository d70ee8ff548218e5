// An editor over a real tsserver: it opens and edits files without saving them.
import path from "node:path";
import { TsServer } from "../../bench/tsserver.ts";

export const PLUGIN = { name: "range-weaver/transformer", transform: "range-weaver/transformer" };

export class Editor {
  texts = new Map();

  /** `folder` is a consumer's project. */
  constructor(folder, flags) {
    this.folder = folder;
    this.server = new TsServer(path.join(folder, "../node_modules/typescript/lib/tsserver.js"), flags);
  }

  pathOf(name) {
    return path.join(this.folder, "src", name);
  }

  async open(name, text) {
    this.texts.set(name, text);
    await this.server.open(this.pathOf(name), text);
  }

  /** Sends only the change, so that the server reuses the rest of its tree. */
  async type(name, before, after) {
    const text = this.texts.get(name);
    const start = text.indexOf(before);
    const change = { start: placeIn(text, start), end: placeIn(text, start + before.length), newText: after };
    await this.apply(name, [change]);
  }

  async apply(name, textChanges) {
    let text = this.texts.get(name);
    for (const { start, end, newText } of textChanges.toReversed())
      text = text.slice(0, indexIn(text, start)) + newText + text.slice(indexIn(text, end));
    this.texts.set(name, text);
    await this.server.request("updateOpen", { changedFiles: [{ fileName: this.pathOf(name), textChanges }] });
  }

  async diagnostics(name) {
    const text = this.texts.get(name);
    const found = await this.server.request("semanticDiagnosticsSync", { file: this.pathOf(name) });
    return found.map((each) => ({ ...each, at: text.slice(indexIn(text, each.start), indexIn(text, each.end)) }));
  }

  async ours(name) {
    return (await this.diagnostics(name)).filter(({ source }) => source === "range-weaver");
  }

  /** Hovers over the last character of `context`. */
  async hover(name, context) {
    const text = this.texts.get(name);
    const place = placeIn(text, text.indexOf(context) + context.length - 1);
    return (await this.server.request("quickinfo", { file: this.pathOf(name), ...place })).documentation;
  }

  fixes(name, { start, end, code }) {
    const range = { startLine: start.line, startOffset: start.offset, endLine: end.line, endOffset: end.offset };
    return this.server.request("getCodeFixes", { file: this.pathOf(name), ...range, errorCodes: [code] });
  }
}

function placeIn(text, index) {
  const lines = text.slice(0, index).split("\n");
  return { line: lines.length, offset: lines.at(-1).length + 1 };
}

function indexIn(text, { line, offset }) {
  const above = text.split("\n").slice(0, line - 1);
  return above.reduce((sum, each) => sum + each.length + 1, offset - 1);
}
