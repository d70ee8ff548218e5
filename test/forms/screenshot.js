// Redraws docs/booking-page.png. Build the examples first.
import { startBookingServer } from "../support/booking-server.js";
import { launchBrowser } from "../support/browser.js";

const [browser, server] = await Promise.all([launchBrowser(), startBookingServer()]);
const page = await browser.newPage({ viewport: { width: 720, height: 600 }, locale: "en-US" });
await page.goto(server.url);
const typed = {
  checkIn: "2040-07-15",
  checkOut: "2040-07-12",
  arrival: "2040-07-15T16:30",
  guests: "4",
  budget: "1,250",
  luggage: "31",
};
for (const [name, text] of Object.entries(typed)) await page.fill(`#${name}`, text);
for (const [index, age] of ["41", "130"].entries()) {
  await page.click("text=Add a guest");
  await page.fill(`[name="guestList[${index}].name"]`, `Guest ${index + 1}`);
  await page.fill(`[name="guestList[${index}].age"]`, age);
}
await page.focus("#guests");
await page.screenshot({ path: "docs/booking-page.png", fullPage: true });
server.stop();
await browser.close();
