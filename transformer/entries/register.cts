import { registerWithBun } from "../hosts/runners/bun.js";
import { registerWithNode } from "../hosts/runners/node.js";

if (process.versions.bun) registerWithBun();
else registerWithNode();
