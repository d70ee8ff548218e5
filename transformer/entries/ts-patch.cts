import { tsPatchPlugin } from "../hosts/ts-patch.js";

export = Object.assign(tsPatchPlugin, { default: tsPatchPlugin });
