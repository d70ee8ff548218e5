import { lintPlugin } from "../hosts/linters/plugin.js";

// Node finds the names for an ES import by reading such lines.
exports.configs = lintPlugin.configs;
exports.meta = lintPlugin.meta;
exports.rules = lintPlugin.rules;

export = lintPlugin;
