import type { Database, SqlValue } from "sql.js";
import { Order, type Line, type NewOrder, type OrderChange, type Page } from "./orders.dto.js";

export class OrdersStore {
  constructor(private readonly database: Database) {}

  add(order: NewOrder): number {
    this.database.run("BEGIN");
    try {
      const [{ id }] = this.rows<{ id: number }>(
        "INSERT INTO orders VALUES (NULL, ?, ?, ?) RETURNING id",
        columnsOf(order),
      );
      for (const { product, quantity, price } of order.lines)
        this.database.run("INSERT INTO lines VALUES (?, ?, ?, ?)", [id, product, quantity, price]);
      this.database.run("COMMIT");
      return id;
    } catch (error) {
      this.database.run("ROLLBACK");
      throw error;
    }
  }

  save(order: Order): void {
    this.database.run("UPDATE orders SET discountPercent = ?, deliverFromHour = ?, deliverUntilHour = ? WHERE id = ?", [
      ...columnsOf(order),
      order.id,
    ]);
  }

  find(id: number): Order | undefined {
    return this.orders("WHERE id = ?", [id])[0];
  }

  list({ limit, offset }: Page): Order[] {
    return this.orders("ORDER BY id LIMIT ? OFFSET ?", [limit!, offset!]);
  }

  private orders(clause: string, values: SqlValue[]): Order[] {
    return this.rows<Order>(`SELECT * FROM orders ${clause}`, values).map((row) => {
      const lines = this.rows<Line>("SELECT product, quantity, price FROM lines WHERE orderId = ?", [row.id]);
      return Object.assign(new Order(), row, { lines });
    });
  }

  private rows<Row>(sql: string, values: SqlValue[]): Row[] {
    const rows: Row[] = [];
    const statement = this.database.prepare(sql, values);
    try {
      while (statement.step()) rows.push(statement.getAsObject() as Row);
    } finally {
      statement.free();
    }
    return rows;
  }
}

function columnsOf({ discountPercent, deliverFromHour, deliverUntilHour }: OrderChange): SqlValue[] {
  return [discountPercent ?? null, deliverFromHour ?? null, deliverUntilHour ?? null];
}
