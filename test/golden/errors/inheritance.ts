import { Range } from "range-weaver";

class Base {
  @Range(0, 10) x = 1;
  @Range(0, 10) accessor fast = 1;
  @Range(0, 10) static shared = 1;
}
function Sized<Parent extends new (...parameters: any[]) => object>(parent: Parent) {
  class Mixed extends parent { @Range(0, 10) size = 1; }
  return Mixed;
}

class Middle extends Base { declare x: number; }
class Field extends Middle { override x = 99; }
class Accessor extends Base { override accessor fast = 99; }
class Setter extends Base { override set fast(_: number) {} }
class Static extends Base { static override shared = 99; }
class Parameter extends Base { constructor(override x: number) { super(); } }
class Mixed extends Sized(Base) { override size = 99; override x = 99; }
