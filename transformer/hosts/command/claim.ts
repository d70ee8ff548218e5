// After `ts-patch install`, the compiler that the command runs would load our plugin too, perhaps from another copy.
const CLAIM = Symbol.for("range-weaver.command");

export function claimWeaving(): void {
  Reflect.set(globalThis, CLAIM, true);
}

export function isCommandBuilding(): boolean {
  return CLAIM in globalThis;
}
