import { sqlCheckOf } from "range-weaver/schema";
import initSqlJs, { type Database } from "sql.js";
import { Line, NewOrder } from "./orders.dto.js";

const dialect = "sqlite";

/** In memory, so each start is a fresh one. The constraints also hold for writes that never pass a controller. */
export async function openDatabase(): Promise<Database> {
  const { Database } = await initSqlJs();
  return new Database().run(`
    CREATE TABLE orders (
      id INTEGER PRIMARY KEY,
      discountPercent INTEGER CHECK (${sqlCheckOf(NewOrder, "discountPercent", { dialect })}),
      deliverFromHour INTEGER CHECK (${sqlCheckOf(NewOrder, "deliverFromHour", { dialect })}),
      -- sqlCheckOf cannot state a bound that is a function.
      deliverUntilHour INTEGER CHECK (deliverUntilHour BETWEEN coalesce(deliverFromHour, 8) AND 20)
    );
    CREATE TABLE lines (
      orderId INTEGER NOT NULL REFERENCES orders,
      product TEXT NOT NULL,
      quantity INTEGER CHECK (${sqlCheckOf(Line, "quantity", { dialect })}),
      price REAL CHECK (${sqlCheckOf(Line, "price", { dialect })})
    );
  `);
}
