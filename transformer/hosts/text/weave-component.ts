// Weaves the script blocks of a Vue or Svelte component where they stand.
import { weaveTextAs, type TextOptions, type WovenModule } from "./weave-text.js";

const COMMENT_OR_SCRIPT = /<!--[^]*?-->|(<script(?:\s(?:"[^"]*"|'[^']*'|[^"'>])*)?(?<!\/)>)([^]*?)(<\/script\s*>)/g;

const blank = (text: string): string => text.replace(/[^\r\n\u2028\u2029]/g, " ");

export function weaveComponent(component: string, fileName: string, options: TextOptions): WovenModule | undefined {
  const source = component.replace(/^\ufeff/, "");
  const { text, extension } = scriptsOf(source);
  return weaveTextAs(extension, text, fileName, { ...options, source });
}

/** The scripts as one module, in which every position stays what it was. */
export function scriptsOf(component: string): { text: string; extension: string } {
  let text = "";
  let extension = ".ts";
  for (const { 1: tag, 2: script, index } of component.matchAll(COMMENT_OR_SCRIPT)) {
    if (tag === undefined || /\stype=["']?(?!module|text\/(?:java|type)script)\w/.test(tag)) continue;
    if (/\slang=["']?[jt]sx/.test(tag)) extension = ".tsx";
    // The tag becomes an empty block, so that nothing meant for this script is put at the end of the one before.
    text += `${blank(component.slice(text.length, index))}{${blank(tag.slice(1, -1))}}${script}`;
  }
  return { text: text + blank(component.slice(text.length)), extension };
}
