import { Range } from "range-weaver";

enum Size { Tiny, Small, Large, Huge }

class Parcel {
  @Range(1n, 2n ** 63n - 1n) accessor id = 1n;
  @Range("A", "F") accessor zone = "A";
  @Range(Size.Small, Size.Large) accessor size = Size.Small;
  @Range(new Date("2030-01-01"), null) accessor sent: Date | undefined;
}

const parcel = Object.assign(new Parcel(), { id: 0n, zone: "Z", size: Size.Huge, sent: new Date(0) });
console.log(parcel.id, parcel.zone, Size[parcel.size], parcel.sent);
