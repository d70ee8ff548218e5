#!/usr/bin/env node
import { main } from "../hosts/command/main.js";

process.exitCode = main(process.argv.slice(2));
