// options: { "experimentalDecorators": true }
import { Range } from "range-weaver";

const Column = (_prototype: object, key: string) => console.log("column", key);

class Row {
  @Column @Range(0, 10) level: number = 5;
}

console.log(Object.assign(new Row(), { level: 99 }));
