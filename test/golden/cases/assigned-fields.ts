// options: { "useDefineForClassFields": false }
import { Range } from "range-weaver";

class Tank {
  name = "spare";
  @Range(0, 10) level = 5;
  @Range(0, 3) pressure?: number;
}

class Boiler extends Tank {
  @Range(0, 90) temperature = 20;
}

console.log(Object.assign(new Boiler(), { pressure: 99, temperature: 99 }));
