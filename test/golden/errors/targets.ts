import { makeObservable, observable } from "mobx";
import { Range } from "range-weaver";

const KEY = "k";
const other = (..._: unknown[]) => {};

class Twice { @Range(0, 10) @Range(0, 5) x = 1; }
class Pair { @Range(0, 1) get x() { return 1; } @Range(0, 1) set x(_) {} }
class TwiceParameter { @Range.param("a", 0, 1) @Range.param("a", 0, 2) run(a: number) {} }
class Method { @Range(0, 1) run() {} }
@Range(0, 1) class Whole {}
class Getter { @Range(0, 1) get x() { return 1; } }
class Declared { @Range(0, 1) declare x: number; }
abstract class Abstract { @Range(0, 1) abstract x: number; }
class Computed { @Range(0, 1) [KEY] = 1; }
class Arrow { @Range.param("a", 0, 1) run = (a: number) => a; }
class Generator { @Range.returns(0, 1) *run() { yield 1; } }
class Promised { @Range.returns(0, 1) run(): Promise<number> { return Promise.resolve(1); } }
class Typo { @Range.param("levle", 0, 1) run(level: number) {} }
@Range.param("size", 0, 1) class NoConstructor {}
class Private { @other @Range(0, 1) #x = 1; }
class Store { @observable @Range(0, 1) x = 1; }
@Range.param("a", 0, (self) => self.size) class Early extends Array { constructor(a: number) { super(a); } }
async function make() { return [class { @Range(0, await Promise.resolve(1)) x = 1; }]; }
const Percent = Range(0, 100);
export { Range };
class Annotated { @Range(0, 1) x = 1; constructor() { makeObservable(this, { x: observable.ref }); } }
class NestedClass { @Range.nested(Date) x?: Date; }
class NestedPrivate { @Range.nested(() => Date) private x?: Date; }
class NestedAndRange { @Range.nested(() => Date) @Range(0, 1) x?: number; }
