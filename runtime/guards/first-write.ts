// The prototype's part of a guarded field, which serves objects that no constructor ran on.
import { inspectAsData } from "./inspect.js";
import { hasOwn, hide, type Holder } from "./properties.js";

type Write = (this: Holder, value: unknown) => void;

/** `set` checks a value and stores it under `key`. `init` also gives the object the field. */
export function guardFirstWrite(
  prototype: object,
  name: string,
  key: symbol,
  set: Write,
  init: (self: Holder, value: unknown) => void,
): void {
  const firstWrite = {
    configurable: true,
    get(): void {},
    set(this: Holder, value: unknown): void {
      // A copy-on-write proxy, such as an Immer draft, calls this setter even for a field that it has.
      if (!hasOwn(this, name) && canHide(this, key)) return init(this, value);
      set.call(this, value);
      if (Object.is(this[name], (value = this[key]))) return;
      // Its copy holds no accessor, and the only way to reach that copy is for this setter to step aside.
      delete this[key];
      Object.defineProperty(prototype, name, { writable: true });
      try {
        this[name] = value;
      } finally {
        Object.defineProperty(prototype, name, firstWrite);
      }
    },
  };
  Object.defineProperty(prototype, name, firstWrite);
  inspectAsData(prototype);
}

function canHide(self: object, key: symbol): boolean {
  try {
    hide(self, key, undefined);
    return true;
  } catch {
    return false;
  }
}
