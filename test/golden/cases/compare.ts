import { Decimal } from "decimal.js";
import { Range } from "range-weaver";

class Loan {
  @Range(new Decimal("0.01"), new Decimal("0.3"), { compare: (a, b) => a.comparedTo(b) })
  accessor rate: Decimal | undefined;
}

const loan = new Loan();
loan.rate = new Decimal("0.30000000000000000001");
console.log(loan.rate);
