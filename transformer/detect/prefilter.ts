// Tests on the text alone, so that most files are passed over without a look at their tree.
import { PACKAGE } from "./imports.js";

/** For hosts without a checker, which know Range only by its import. */
export function importsRange(text: string): boolean {
  return (text.includes(`"${PACKAGE}"`) || text.includes(`'${PACKAGE}'`)) && /\bRange\b/.test(text);
}

/** With a checker, a decorator of any name may be a re-export. An `@` that starts a JSDoc tag or a scope is none. */
export function mayUseRange(text: string): boolean {
  return /\bRange\b/.test(text) || /(?<!\* |["'])@\s*[\p{ID_Start}_$(]/u.test(text);
}

/** Such a class needs no decorator of its own to lose the rules of another. */
export function mayMapNestType(text: string): boolean {
  return text.includes("@nestjs/") && /\b(Partial|Pick|Omit|Intersection)Type\b/.test(text);
}

/** A subclass that does not stand at the top level of its file. */
export function mayHoldMixin(text: string): boolean {
  return /(?:^[ \t]|[>={;(?:]|return)[ \t]*(?:abstract\s+)?class\b[^{]*\bextends\b/m.test(text);
}
