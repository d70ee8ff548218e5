#!/usr/bin/env node
import { main } from "../hosts/command/main.js";

void main(process.argv.slice(2)).then((exitCode) => (process.exitCode = exitCode));
