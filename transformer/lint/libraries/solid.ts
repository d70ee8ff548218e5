// Solid's stores give readers the value that was written, whatever the setter made of it.
import { copiedBySolid } from "../../diagnostics/catalogue.js";
import type { Rule } from "../../analyse/model.js";
import { callsOf, exportBehind, hasSetter, standsFor, type Library } from "./library.js";

const modules = /^solid-js(\/store)?$/;

export const solid: Library = {
  modules,
  check({ tree, report }, owner, rules) {
    for (const call of callsOf(tree, "createStore", "createMutable")) {
      const name = exportBehind(tree, call, modules);
      if (!name || !standsFor(tree, call.arguments?.[0], owner)) continue;
      // createMutable calls the setter first, so only a value that the setter changes goes wrong.
      const affected = rules.find(name === "createStore" ? hasSetter : clamps);
      if (affected) report(copiedBySolid(call, name, affected.site.member));
    }
  },
};

function clamps({ options }: Rule): boolean {
  return options.mode === "clamp";
}
