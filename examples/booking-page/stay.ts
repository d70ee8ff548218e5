// The one class that the page and the server share.
import { Range } from "range-weaver";

const HOUR = 3_600_000;

function after(date: Date | undefined, hours: number): Date | undefined {
  return date ? new Date(date.getTime() + hours * HOUR) : undefined;
}

export class Stay {
  @Range(() => new Date(), null, {
    mode: "throw",
    required: true,
    label: "Check-in",
    message: "Choose a day from tomorrow on",
  })
  checkIn!: Date;

  // The extra two hours allow for a change of the clocks during the stay.
  @Range((self) => self.checkIn, (self) => after(self.checkIn, 14 * 24 + 2), {
    mode: "throw",
    required: true,
    exclusiveMin: true,
    label: "Check-out",
    message: "Choose a day 1 to 14 nights after check-in",
  })
  checkOut!: Date;

  @Range((self) => after(self.checkIn, 14), (self) => after(self.checkIn, 22), {
    mode: "throw",
    label: "Arrival",
    message: "Reception is open from 14:00 to 22:00 on your check-in day",
  })
  arrival?: Date;

  @Range(1, 8, { mode: "throw", integer: true, required: true, label: "Guests" })
  guests: number = 2;

  @Range(49.5, 2500, { mode: "throw", label: "Budget" })
  budget?: number;

  @Range(0, 23, { mode: "warn", label: "Luggage", message: "The cable car takes up to {max} kg. You can still book" })
  luggage?: number;
}
