import * as rangeWeaver from "range-weaver/runtime";
const channelsRule = { path: "Mixer.constructor(channels)", member: "constructor", parameter: "channels", kind: "number", mode: "clamp", demand: "must be a number between 1 and 8", min: 1, max: 8 };
const positionRule = { path: "Mixer.pan(position)", member: "pan", parameter: "position", kind: "number", mode: "clamp", demand: "must be a number between -1 and 1", min: -1, max: 1 };
class Mixer {
    constructor(channels) {
        if (typeof channels !== "number") {
            if (channels != null) throw rangeWeaver.wrongKind(channelsRule, channels);
        }
        else if (channels < 1)
            channels = 1;
        else if (!(channels <= 8)) {
            if (channels > 8)
                channels = 8;
            else
                throw rangeWeaver.wrongKind(channelsRule, channels);
        }
        console.log(channels, "channels");
    }
    /** A comment on the method. */
    pan(position = 0) {
        if (typeof position !== "number") {
            if (position != null) throw rangeWeaver.wrongKind(positionRule, position);
        }
        else if (position < -1)
            position = -1;
        else if (!(position <= 1)) {
            if (position > 1)
                position = 1;
            else
                throw rangeWeaver.wrongKind(positionRule, position);
        }
        // A comment in the body.
        console.log("pan", position);
    }
}
new Mixer(99).pan(-5);
