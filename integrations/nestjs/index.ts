export { RangeDto } from "./range-dto.js";
export { RangePipe, type RangePipeOptions } from "./range-pipe.js";
