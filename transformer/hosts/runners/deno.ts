// Deno has Node's registerHooks, but any load hook breaks `require` of JSON there (2.9) or hangs (2.8), and TypeScript 7's
// API cannot reach its compiler from Deno.

/** Exits, as Deno would bury a thrown error in a stack. */
export function refuseDeno(): never {
  console.error(
    'range-weaver/register does not work in Deno. Build with "npx range-weaver build", and give Deno the output.',
  );
  process.exit(1);
}
