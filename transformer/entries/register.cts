import { registerWithBun } from "../hosts/runners/bun.js";
import { refuseDeno } from "../hosts/runners/deno.js";
import { registerWithNode } from "../hosts/runners/node.js";

if (process.versions.deno) refuseDeno();
else if (process.versions.bun) registerWithBun();
else registerWithNode();
