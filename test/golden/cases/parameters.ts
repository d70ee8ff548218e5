import { Range } from "range-weaver";

@Range.param("channels", 1, 8)
class Mixer {
  constructor(channels: number) {
    console.log(channels, "channels");
  }

  /** A comment on the method. */
  @Range.param("position", -1, 1)
  pan(position = 0) {
    // A comment in the body.
    console.log("pan", position);
  }
}

new Mixer(99).pan(-5);
