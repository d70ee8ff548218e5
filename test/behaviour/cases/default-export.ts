import { Range } from "range-weaver";

export default class<Tag> extends Object {
  tag?: Tag;
  @Range(0, 10) level = 5;
  @Range(0, 10) accessor fast = 5;
}
