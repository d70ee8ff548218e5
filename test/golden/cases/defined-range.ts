import { defineRange, Range } from "range-weaver";

const Percent = defineRange(0, 100, { integer: true });
// The build cannot see into this one, as it cannot into one from another file.
const Balance = [defineRange(-1, 1)][0];

class Player {
  @Range(Percent) accessor volume = 50;
  @Range(Balance) accessor balance: number = 0;
}

const player = Object.assign(new Player(), { volume: 33.3, balance: 9 });
console.log(player.volume, player.balance);
