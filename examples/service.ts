// Guarded parameters and results, and one range declared once for several uses.
import { Range, RangeViolationError } from "range-weaver";

const PERCENT = { min: 0, max: 100 };

class Catalogue {
  private readonly items: string[] = Array.from({ length: 500 }, (_, index) => `item ${index + 1}`);

  @Range.param("page", 1, null, { mode: "throw", integer: true })
  @Range.param("size", 1, 50, { integer: true })
  list(page: number, size: number = 20): string[] {
    return this.items.slice((page - 1) * size, page * size);
  }

  @Range.param("coupons", PERCENT, { each: true, mode: "throw" })
  @Range.returns(PERCENT)
  async discount(...coupons: number[]): Promise<number> {
    return coupons.reduce((sum, coupon) => sum + coupon, 0);
  }
}

const catalogue = new Catalogue();
console.log(`Asked for 9999 items, got ${catalogue.list(1, 9999).length}`);
console.log(`Coupons of 60 and 70 make ${await catalogue.discount(60, 70)}%`);
try {
  catalogue.list(0);
} catch (error) {
  if (!(error instanceof RangeViolationError)) throw error;
  console.log(error.message);
}
