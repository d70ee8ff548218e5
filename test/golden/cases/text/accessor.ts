import * as rangeWeaver from "range-weaver/runtime";

const levelRule = rangeWeaver.intervalRule("Volume.level", { min: 0, max: 11 });

const balanceRule = rangeWeaver.intervalRule("Volume.balance", { min: -1, max: 1 });
const checkBalance = (value) => {
  if (typeof value !== "number" || value !== value) rangeWeaver.throwUnlessNullish(balanceRule, value);
  else if (value < -1) value = -1;
  else if (value > 1) value = 1;
  return value;
};

class Volume {
  get level() { return this.#level; }
  set level(value) {
    if (typeof value !== "number" || value !== value) rangeWeaver.throwUnlessNullish(levelRule, value);
    else if (value < 0) value = 0;
    else if (value > 11) value = 11;
    this.#level = value;
  }
  #level = 5;

  get balance() { return this.#balance; }
  set balance(value) { this.#balance = checkBalance(value); }
  #balance = checkBalance(Number("-3"));

  [rangeWeaver.rules]() { return [levelRule, balanceRule]; }
  [rangeWeaver.facts]() { return { scan: (data, within) => { within(data.level, 0, 11, levelRule); within(data.balance, -1, 1, balanceRule); } }; }
}

const volume = new Volume();
volume.level = 99;
console.log(volume.level, volume.balance);
