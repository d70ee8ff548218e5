// A subclass that the build cannot see may define plain data over a guarded field:
//
//   class Boost extends Gauge { level = 3 }
//
// No code of ours runs when that happens, so the base class looks at the instance again afterwards.

/** `prototype` is that of the class that guards `name`. Call it while `self` is being constructed. */
export async function warnIfGuardIsLost(self: object, name: string, prototype: object): Promise<void> {
  // Constructors are synchronous, so by the next microtask they have all run.
  const guard = await setterOf(prototype, name);
  // A subclass with a rule of its own, in any mode, has replaced the guard on its prototype too.
  if (guard && setterOf(Object.getPrototypeOf(self), name) === guard && !setterOf(self, name))
    console.warn(`${self.constructor.name}.${name} has lost its @Range: a subclass redeclares it (TS77018)`);
}

/** The setter that a write would run, whether it is an own or an inherited one. */
function setterOf(object: object, name: string): unknown {
  return (object as { __lookupSetter__?(name: string): unknown }).__lookupSetter__?.(name);
}
