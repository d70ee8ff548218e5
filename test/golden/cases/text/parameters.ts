import * as rangeWeaver from "range-weaver/runtime";

const channelsRule = rangeWeaver.basicRule("Mixer.constructor(channels)", { min: 1, max: 8, member: "constructor", parameter: "channels" });
const positionRule = rangeWeaver.basicRule("Mixer.pan(position)", { min: -1, max: 1, member: "pan", parameter: "position" });

class Mixer {
  constructor(channels: number) {
    if (typeof channels !== "number" || channels !== channels) rangeWeaver.throwUnlessNullish(channelsRule, channels);
    else if (channels < 1) channels = 1;
    else if (channels > 8) channels = 8;
    console.log(channels, "channels");
  }

  /** A comment on the method. */
  pan(position = 0) {
    if (typeof position !== "number" || position !== position) rangeWeaver.throwUnlessNullish(positionRule, position);
    else if (position < -1) position = -1;
    else if (position > 1) position = 1;
    // A comment in the body.
    console.log("pan", position);
  }
}

new Mixer(99).pan(-5);
