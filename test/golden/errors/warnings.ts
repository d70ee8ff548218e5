import { Range } from "range-weaver";

class Misleading {
  @Range(0, 10) clamped = 50;
  @Range(null, new Date()) born?: Date;
  @Range(new Date("01/02/2030"), null) from?: Date;
  @Range(0, (self) => self.end) start: number = 1;
  end = 2;
}

class Silent {
  @Range(null, () => new Date()) born?: Date;
  @Range(0, (self) => self.end, { mode: "clamp" }) start: number = 1;
  end = 2;
  @Range(0, (self) => self.end) after: number = 1;
}
