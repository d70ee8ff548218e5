import { Range } from "range-weaver"

class Mixer {
  @Range(0, 10) static level = 1
  @Range(0, 11) level = 5

  @Range.param("by", -1, 1) pan(by: number) { return by }
  @Range.param("by", 0, 2) boost(by: number) { return by }
}

console.log(new Mixer().pan(9), new Mixer().boost(9))
