// A guard can sit in front of a field's `$state(…)`, but not of a rune anywhere else.
import type { Context, Rule } from "../../analyse/model.js";
import { runeOfMember, stateRuneOf } from "../../analyse/runes.js";
import { holdsReactiveValue } from "../../diagnostics/catalogue.js";
import type { ClassNode } from "../../tree/syntax.js";
import { hasSetter } from "./library.js";

export function checkRunes({ tree, report }: Context, owner: ClassNode, rules: Rule[]): void {
  for (const { site, use } of rules.filter(hasSetter)) {
    const rune = runeOfMember(tree, owner, site.member, site.initialiser);
    if (!rune || stateRuneOf(tree, site)) continue;
    const fix =
      rune === "$state"
        ? `Write ${site.member} = $state(…) in the class body, with no other decorator`
        : "Put @Range.returns on a getter that gives the derived value";
    report(holdsReactiveValue(use.decorator, site.member, `Svelte's ${rune}`, fix));
  }
}
