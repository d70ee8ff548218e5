import {
  BadRequestException,
  Body,
  Controller,
  Get,
  NotFoundException,
  Param,
  ParseIntPipe,
  Patch,
  Post,
  Query,
} from "@nestjs/common";
import { assign, readJson } from "range-weaver";
import { NewOrder, Order, OrderChange, Page } from "./orders.dto.js";
import { OrdersStore } from "./orders.store.js";

@Controller("orders")
export class OrdersController {
  constructor(private readonly store: OrdersStore) {}

  @Post()
  create(@Body() order: NewOrder): Order {
    return this.read(this.store.add(order));
  }

  @Get()
  list(@Query() page: Page): Order[] {
    return this.store.list(page);
  }

  @Get(":id")
  read(@Param("id", ParseIntPipe) id: number): Order {
    const order = this.store.find(id);
    if (!order) throw new NotFoundException(`There is no order ${id}`);
    return order;
  }

  @Patch(":id")
  change(@Param("id", ParseIntPipe) id: number, @Body() change: OrderChange): Order {
    const order = this.read(id);
    // The pipe has seen the change alone. Only here can a new first hour be held against the stored last one.
    const { values, violations } = readJson(order, change, { partial: true });
    if (violations.length > 0) throw new BadRequestException(violations.map(({ message }) => message));
    this.store.save(assign(order, values));
    return order;
  }
}
