// makeAutoObservable takes every accessor for a computed value. Told to leave a field alone, it observes the slot.
import { takenForComputed } from "../../diagnostics/catalogue.js";
import { callsOf, entryOf, exportBehind, hasSetter, standsFor, type Library } from "./library.js";

const modules = /^mobx$/;

export const mobx: Library = {
  modules,
  check({ tree, report }, owner, rules) {
    const calls = callsOf(tree, "makeAutoObservable").filter(
      (call) => exportBehind(tree, call, modules) && standsFor(tree, call.arguments?.[0], owner),
    );
    for (const { site, use } of rules.filter(hasSetter)) {
      const { member, form } = site;
      const isLeftAlone = calls.every((call) =>
        tree.hasKind(entryOf(tree, call.arguments![1], member), "FalseKeyword"),
      );
      if (isLeftAlone || form === "setter") continue;
      const overrides = `{ ${JSON.stringify(member)}: false } as the overrides`;
      report(
        form === "accessor"
          ? takenForComputed(
              use.decorator,
              member,
              "reactions miss its changes",
              `Make it a field, and pass ${overrides}`,
            )
          : takenForComputed(
              use.decorator,
              member,
              "JSON, spread and toJS leave it out",
              `Pass ${overrides}; it is still observed`,
            ),
      );
    }
  },
};
