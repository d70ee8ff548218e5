// Each range is stated once, for the class and the plain functions alike.
import { defineRange } from "range-weaver";

export const Heading = defineRange(0, 360, { wrap: true });
export const Throttle = defineRange(0, 100, { integer: true });
export const CallSign = defineRange(4, 7, { length: true, mode: "throw", label: "The call sign" });
