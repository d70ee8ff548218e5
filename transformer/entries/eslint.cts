import { lintPlugin } from "../hosts/linters/plugin.js";

export = lintPlugin;
