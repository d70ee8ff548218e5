// Mongoose builds a class of its own for documents. Typegoose and loadClass take our accessor for a virtual.
import { notOnMongooseDocuments } from "../../diagnostics/catalogue.js";
import { classNameOf } from "../../tree/syntax.js";
import { callsOf, decoratorsOn, exportBehind, hasSetter, standsFor, type Library } from "./library.js";

const modules = /^(mongoose|@typegoose\/typegoose|@nestjs\/mongoose)$/;

export const mongoose: Library = {
  modules,
  check({ tree, report }, owner, rules) {
    const isLoaded = callsOf(tree, "loadClass").some((call) => standsFor(tree, call.arguments?.[0], owner));
    for (const { site, use } of rules.filter(hasSetter)) {
      const isPath = decoratorsOn(tree, owner, site.member).some(({ expression }) =>
        ["prop", "Prop"].includes(exportBehind(tree, expression, modules)!),
      );
      // A hand-written setter is meant as a virtual, and keeps its check as one.
      if (!isPath && (!isLoaded || site.form === "setter")) continue;
      report(notOnMongooseDocuments(use.decorator, site.member, classNameOf(tree, owner) ?? "TheClass"));
    }
  },
};
