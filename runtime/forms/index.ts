export { inputAttributes } from "./attributes.js";
export type { AttributeOptions } from "./attributes.js";
export { bindForm } from "./bind-form.js";
export type { BindOptions } from "./bind-form.js";
export { attributesToHtml } from "./html.js";
export { readForm } from "./read-form.js";
export type { FormResult } from "./read-form.js";
export type { Messages, ReadOptions } from "../data/options.js";
