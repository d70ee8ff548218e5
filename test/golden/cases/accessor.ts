import { Range } from "range-weaver";

class Volume {
  @Range(0, 11) accessor level = 5;
  @Range(-1, 1) accessor balance = Number("-3");
}

const volume = new Volume();
volume.level = 99;
console.log(volume.level, volume.balance);
