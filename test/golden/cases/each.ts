import { Range } from "range-weaver";

class Report {
  @Range(0, 100, { each: true }) accessor scores: number[] = [];
}

const report = new Report();
const given = [50, 120, -1];
report.scores = given;
console.log(report.scores, given);
