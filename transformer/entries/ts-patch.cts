import { orEditorPlugin } from "../hosts/editor/plugin.js";
import { nestPlugin } from "../hosts/nest/plugin.js";
import { tsJestFactory } from "../hosts/runners/ts-jest.js";
import { tsPatchPlugin } from "../hosts/tspc/plugin.js";
import { version } from "../hosts/version.js";

// The Nest CLI looks for `before`. ts-jest looks for `factory`, and keys its cache on `version`. They are left out of
// the type, as Node could not import them by name.
const plugin: typeof tsPatchPlugin & { default: typeof tsPatchPlugin } = Object.assign(orEditorPlugin(tsPatchPlugin), {
  default: tsPatchPlugin,
  before: nestPlugin,
  factory: tsJestFactory,
  version,
});

export = plugin;
