// Clamping, with a hook that beeps before each clamp.
import { Range, type Violation } from "range-weaver";

function beep({ member, value, nearest }: Violation): void {
  console.log(`Beep! ${member} was given ${value} and will be ${nearest}`);
}

class Instrument {
  @Range(1, 10, { onViolation: beep }) dial: number;
  @Range(3.01, 4.51, { onViolation: beep }) reading: number;

  constructor(dial: number, reading: number) {
    this.dial = dial;
    this.reading = reading;
  }
}

const instrument = new Instrument(900, 98.6);
console.log(instrument);

instrument.dial = -23;
instrument.reading = 4;
instrument.reading = 98.6;
console.log(instrument);
