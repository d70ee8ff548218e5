// The classes that the page and the server share.
import { Range } from "range-weaver";

const HOUR = 3_600_000;

function after(date: Date | undefined, hours: number): Date | undefined {
  return date ? new Date(date.getTime() + hours * HOUR) : undefined;
}

export class Guest {
  @Range(2, 40, { mode: "throw", length: true, required: true, label: "Name" })
  name!: string;

  @Range(0, 120, { mode: "throw", integer: true, required: true, label: "Age" })
  age!: number;
}

export class Stay {
  @Range(() => new Date(), null, { mode: "throw", required: true, label: "Check-in" })
  checkIn!: Date;

  // The extra two hours allow for a change of the clocks during the stay.
  @Range((self) => self.checkIn, (self) => after(self.checkIn, 14 * 24 + 2), {
    mode: "throw",
    required: true,
    exclusiveMin: true,
    label: "Check-out",
  })
  checkOut!: Date;

  @Range((self) => after(self.checkIn, 14), (self) => after(self.checkIn, 22), {
    mode: "throw",
    label: "Arrival",
  })
  arrival?: Date;

  @Range(1, 8, { mode: "throw", integer: true, required: true, label: "Guests" })
  guests: number = 2;

  @Range(49.5, 2500, { mode: "throw", label: "Budget" })
  budget?: number;

  @Range(0, 23, { mode: "warn", label: "Luggage" })
  luggage?: number;

  @Range(0, (self) => self.guests, { mode: "validate", length: true })
  @Range.nested(() => Guest)
  guestList: Guest[] = [];
}
