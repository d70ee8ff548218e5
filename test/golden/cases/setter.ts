import { Range } from "range-weaver";

class Dimmer {
  @Range(0, 100)
  set percent(next: number) {
    console.log("sending", next);
  }
}

new Dimmer().percent = 120;
