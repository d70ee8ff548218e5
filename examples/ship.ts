// One file of ranges, shared between a class and plain functions, with an angle that wraps.
import { Range } from "range-weaver";
import { CallSign, Heading, Throttle } from "./ship/ranges.js";

class Ship {
  @Range(CallSign) callSign = "MERLIN";
  @Range(Heading) heading = 350;
  @Range(Throttle) throttle = 80;
}

const opposite = (heading: number): number => Heading.clamp(heading + 180);
const readThrottle = (text: string): number => Throttle.assert(Number(text), "throttle");

const ship = new Ship();
ship.heading += 25;
ship.throttle *= 1.5;
console.log(ship);
console.log(`The way back is at ${opposite(ship.heading)}°, and from there at ${opposite(opposite(ship.heading))}°`);

console.log(CallSign.check("SOS")?.message);
try {
  ship.throttle = readThrottle("110");
} catch (error) {
  console.log((error as Error).message);
}
