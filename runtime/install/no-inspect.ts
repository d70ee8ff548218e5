// Takes the place of inspect.ts in a bundle for browsers, whose consoles have no such hook: see scripts/build.mjs.
export function inspectAsData(): void {}
