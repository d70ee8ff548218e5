import { tsJestFactory } from "../hosts/ts-jest.js";
import { tsPatchPlugin } from "../hosts/ts-patch.js";
import { version } from "../hosts/version.js";

// ts-jest looks for `factory`, and keys its cache on `version`.
export = Object.assign(tsPatchPlugin, { default: tsPatchPlugin, factory: tsJestFactory, version });
