import { defineRange, Range } from "range-weaver";
import * as rangeWeaver from "range-weaver/runtime";

const Percent = defineRange(0, 100, { integer: true });
// The build cannot see into this one, as it cannot into one from another file.
const Balance = [defineRange(-1, 1)][0];

const volumeRule = rangeWeaver.numberRule("Player.volume", { min: 0, max: 100, integer: true });

const balanceRule = rangeWeaver.objectRule("Player.balance", { bounds: Balance, kind: "number" });
const checkBalance = (value, self) => {
  if (balanceRule.enforce) {
    if (typeof value !== "number" ||
      (balanceRule.integer && Math.round(value) !== value) ||
      !(value >= balanceRule.lowest && value <= balanceRule.highest)) value = balanceRule.enforce(value, self);
  }
  else if (value != null && !balanceRule.approves?.(value, self)) {
    const { min, max } = balanceRule.bounds;
    if (!(typeof min === "number" && typeof max === "number" && min <= max)) rangeWeaver.checkBasicBounds(balanceRule, min, max);
    if (typeof value !== "number" || value !== value) rangeWeaver.throwViolation(balanceRule, value, min, max);
    else if (min != null && value < min) value = Math.max(value, min);
    else if (max != null && value > max) value = Math.min(value, max);
  }
  return value;
};

class Player {
  get volume() { return this.#volume; }
  set volume(value) {
    if (typeof value !== "number" || value !== value) rangeWeaver.throwUnlessNullish(volumeRule, value);
    else if (value < 0) value = 0;
    else if (value > 100) value = 100;
    else if (Math.round(value) !== value) value = Math.round(value);
    this.#volume = value;
  }
  #volume = 50;

  get balance() { return this.#balance; }
  set balance(value) { this.#balance = checkBalance(value, this); }
  #balance = checkBalance(0, this);

  [rangeWeaver.rules]() { return [volumeRule, balanceRule]; }
  [rangeWeaver.facts]() { return { scan: (data, within, fits) => { fits(data.volume, volumeRule); fits(data.balance, balanceRule); } }; }
}

const player = Object.assign(new Player(), { volume: 33.3, balance: 9 });
console.log(player.volume, player.balance);
