// Bounds that read other members, and `assign` for changing several of them at once.
import { assign, Range, RangeViolationError } from "range-weaver";

const BEDS_PER_ROOM = 2;

class Booking {
  @Range(null, (self) => self.departure, { mode: "throw", exclusiveMax: true })
  arrival: Date = new Date("2030-06-01");

  @Range((self) => self.arrival, null, { mode: "throw", exclusiveMin: true })
  departure: Date = new Date("2030-06-08");

  @Range(1, 5, { integer: true })
  rooms: number = 1;

  @Range(1, (self) => self.rooms * BEDS_PER_ROOM, { integer: true })
  guests: number = 1;
}

const booking = new Booking();
booking.guests = 7;
console.log(`One room holds ${booking.guests} guests`);

try {
  booking.arrival = new Date("2030-07-01");
} catch (error) {
  if (!(error instanceof RangeViolationError)) throw error;
  console.log(error.message);
}

assign(booking, { guests: 7, rooms: 3, arrival: new Date("2030-07-01"), departure: new Date("2030-07-05") });
console.log(JSON.stringify(booking));
