// Chooses the word that the constants of each rule start with: `speed` gives speedRule, speedSlot and speedField.
// Where two rules of a file would share one, both get a longer one, such as vehicleSpeed and bicycleSpeed.
import { subjectOf, type AnalysedClass, type Nested, type Site } from "../analyse/model.js";
import { classNameOf } from "../tree/syntax.js";
import type { Tree } from "../tree/tree.js";
import { stemOf } from "./names.js";

export type Stems = ReadonlyMap<Site | Nested, string>;

interface Choice {
  key: Site | Nested;
  /** The ending of the constant that every such stem gets. */
  suffix: string;
  /** The stem so far, then the longer ones that are left. */
  candidates: string[];
}

export function chooseStems(tree: Tree, classes: readonly AnalysedClass[]): Stems {
  const choices = classes.flatMap(({ node, rules, nested }): Choice[] => {
    const owner = classNameOf(tree, node);
    return [
      ...rules.map(({ site }) => ({ key: site, suffix: "Rule", candidates: candidatesFor(site, owner) })),
      ...nested.map((key) => ({ key, suffix: "Class", candidates: [stemOf(key.member), camel(owner, key.member)] })),
    ];
  });
  const taken = new Set(tree.all("Identifier").map(({ text }) => text));
  const constantOf = ({ candidates, suffix }: Choice): string => candidates[0] + suffix;
  for (;;) {
    const counts = new Map<string, number>();
    for (const name of choices.map(constantOf)) counts.set(name, (counts.get(name) ?? Number(taken.has(name))) + 1);
    const clashing = choices.filter((each) => counts.get(constantOf(each))! > 1 && each.candidates.length > 1);
    if (clashing.length === 0) return new Map(choices.map(({ key, candidates }) => [key, candidates[0]]));
    for (const { candidates } of clashing) candidates.shift();
  }
}

function candidatesFor(site: Site, owner: string | undefined): string[] {
  const { member } = site;
  const subject = stemOf(subjectOf(site));
  if (site.form === "result") return [subject, camel(member, "result"), camel(owner, member, "result")];
  if (site.form === "parameter") {
    const method = member === "constructor" ? "new" : member;
    return [
      subject,
      method === "new" ? camel(method, owner, subject) : camel(method, subject),
      camel(owner, method, subject),
    ];
  }
  const modifier = site.isStatic ? "static" : member.startsWith("#") ? "private" : undefined;
  return [subject, camel(owner, member), camel(owner, modifier, member)];
}

/** "HTTPServer" and "port" give httpServerPort. */
function camel(...words: (string | undefined)[]): string {
  const joined = words.map((word) => (word ? stemOf(word).replace(/^./, (first) => first.toUpperCase()) : "")).join("");
  return joined.replace(/^[A-Z]+(?![a-z])|^[A-Z]/, (capitals) => capitals.toLowerCase());
}
