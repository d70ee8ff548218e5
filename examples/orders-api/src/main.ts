import "reflect-metadata";
import { Module, ValidationPipe } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { DocumentBuilder, SwaggerModule } from "@nestjs/swagger";
import { RangePipe } from "range-weaver/nestjs";
import { openDatabase } from "./database.js";
import { OrdersController } from "./orders.controller.js";
import { OrdersStore } from "./orders.store.js";

@Module({
  controllers: [OrdersController],
  providers: [{ provide: OrdersStore, useFactory: async () => new OrdersStore(await openDatabase()) }],
})
class OrdersModule {}

const app = await NestFactory.create(OrdersModule, { logger: ["error", "warn"] });
app.useGlobalPipes(new RangePipe(), new ValidationPipe({ transform: true, whitelist: true }));
SwaggerModule.setup("docs", app, () =>
  SwaggerModule.createDocument(app, new DocumentBuilder().setTitle("Orders").build()),
);
await app.listen(process.env.PORT ?? 3000, "127.0.0.1");
console.log(`The Swagger page is at ${await app.getUrl()}/docs`);
