// A member that holds a signal is assigned once, with a function. Its value changes without any assignment.
import { holdsReactiveValue } from "../../diagnostics/catalogue.js";
import { exportBehind, type Library } from "./library.js";

const modules = /^@angular\/core$/;
const SIGNALS = ["signal", "linkedSignal", "computed", "input", "model"];

export const angular: Library = {
  modules,
  check({ tree, report }, _owner, rules) {
    for (const { site, use } of rules) {
      const maker = site.initialiser && exportBehind(tree, site.initialiser, modules);
      if (!maker || !SIGNALS.includes(maker)) continue;
      const fix = "Put @Range on a setter that writes to a private signal, with @Input() if it is an input";
      report(holdsReactiveValue(use.decorator, site.member, `Angular's ${maker}()`, fix));
    }
  },
};
