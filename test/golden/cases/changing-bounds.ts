import { Range } from "range-weaver";

const PERCENT = { min: 0, max: 100 };

class Room {
  capacity = 4;
  @Range(0, (self) => self.capacity) guests: number = 0;
  @Range(PERCENT, { mode: "throw" }) humidity = 50;
}

const room = new Room();
room.guests = 9;
PERCENT.max = 200;
room.humidity = 150;
console.log(room);
