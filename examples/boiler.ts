// A property that throws, with its own message.
import { Range, RangeViolationError } from "range-weaver";

class Boiler {
  @Range(0, 10, { mode: "throw", message: "{value} bar would burst the boiler: it takes {min} to {max}" })
  pressure: number = 3;
}

const boiler = new Boiler();
try {
  boiler.pressure = 11;
} catch (error) {
  if (!(error instanceof RangeViolationError)) throw error;
  console.log(error.message);
}
console.log(`The pressure is still ${boiler.pressure}`);
