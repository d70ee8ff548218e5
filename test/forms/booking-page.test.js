import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { startBookingServer } from "../support/booking-server.js";
import { lacksBrowser, launchBrowser } from "../support/browser.js";

const addDays = (day, days) => new Date(Date.parse(day) + days * 86_400_000).toISOString().slice(0, 10);
// No zone below changes its clocks in the second half of July.
const CHECK_IN = `${new Date().getUTCFullYear() + 2}-07-15`;

describe.skipIf(lacksBrowser)("the booking page", () => {
  let browser, server;
  beforeAll(async () => {
    // The server's own zone and locale must not matter.
    [browser, server] = await Promise.all([
      launchBrowser(),
      startBookingServer({ TZ: "Asia/Kolkata", LC_ALL: "fr_FR.UTF-8" }),
    ]);
  });
  afterAll(async () => {
    server?.stop();
    await browser?.close();
  });

  async function open(locale, timeZone) {
    // Nor must the browser's.
    const page = await browser.newPage({
      locale,
      timezoneId: timeZone === "Pacific/Auckland" ? "America/Denver" : "Asia/Tokyo",
    });
    await page.goto(`${server.url}?timeZone=${timeZone}`);
    await page.fill("#checkIn", CHECK_IN);
    await page.fill("#checkOut", addDays(CHECK_IN, 3));
    return page;
  }

  /** What the browser says of one field, and what the server says of the same form. */
  const verdicts = (page, name) =>
    page.evaluate(async (name) => {
      const form = document.forms[0];
      const input = form.elements[name];
      const body = new URLSearchParams(new FormData(form));
      const response = await fetch(form.action, { method: "POST", body, headers: { accept: "application/json" } });
      const violation = (await response.json()).violations.find(
        ({ member, path }) => (path ? `${path[0]}[${path[1]}].${member}` : member) === name,
      );
      return {
        browser: !input.validity.valid ? "error" : input.classList.contains("out-of-range") ? "warning" : "ok",
        server: !violation ? "ok" : violation.mode === "warn" ? "warning" : "error",
        sameMessage: document.getElementById(`${name}-note`).textContent === (violation?.message ?? ""),
        sameForForm: form.checkValidity() === response.ok,
      };
    }, name);

  const budgets = {
    "en-US": { ok: ["49.5", " 1,234.5 ", "2,500"], error: ["49.49", "2,500.01", "49,5", "12abc", "\u221260"] },
    "de-DE": { ok: ["49,5", " 1.234,5 ", "2.500", "49.5"], error: ["49,49", "2.500,01", "2.501", "1,234", "0x40"] },
  };

  describe.each(
    ["en-US", "de-DE"].flatMap((locale) => ["Pacific/Auckland", "America/Sao_Paulo"].map((zone) => [locale, zone])),
  )("in %s and %s", (locale, zone) => {
    test("browser and server agree at, inside and outside each bound", async () => {
      const page = await open(locale, zone);
      const tomorrow = addDays(new Date().toLocaleDateString("en-CA", { timeZone: zone }), 1);
      const cases = {
        checkOut: {
          error: [CHECK_IN, addDays(CHECK_IN, 15), ""],
          ok: [1, 14, 7].map((nights) => addDays(CHECK_IN, nights)),
        },
        arrival: {
          error: [`${CHECK_IN}T13:59`, `${CHECK_IN}T22:01`],
          ok: [`${CHECK_IN}T14:00`, `${CHECK_IN}T18:30`, `${CHECK_IN}T22:00`, ""],
        },
        guests: { ok: ["1", "8", "4"] },
        budget: budgets[locale],
        luggage: { warning: ["23.01", "-0.5"], ok: ["0", "23", "1.234", "1e1"] },
        checkIn: { error: [addDays(tomorrow, -1), ""], ok: [tomorrow, addDays(tomorrow, 1)] },
      };
      for (const [name, expectations] of Object.entries(cases)) {
        for (const [verdict, texts] of Object.entries(expectations)) {
          for (const text of texts) {
            await page.fill(`#${name}`, text);
            expect(await verdicts(page, name), `${name} = "${text}"`).toEqual({
              browser: verdict,
              server: verdict,
              sameMessage: true,
              sameForForm: true,
            });
          }
        }
      }
    });
  });

  // Chromium's Intl lacks Icelandic, and gives Bosnian and Kazakh the marks of English.
  test.each([
    ["is-IS", "1.234,5", "1,234"],
    ["bs-BA", "1.234", "1,234"],
    ["kk-KZ", "1 234,5", "1.234"],
  ])("browser and server agree in %s", async (locale, good, bad) => {
    const page = await open(locale, "UTC");
    for (const [text, verdict] of [
      [good, "ok"],
      [bad, "error"],
    ]) {
      await page.fill("#budget", text);
      const expected = { browser: verdict, server: verdict, sameMessage: true, sameForForm: true };
      expect(await verdicts(page, "budget"), text).toEqual(expected);
    }
    await page.close();
  });

  test("in German, and with an error that is out of sight", async () => {
    const page = await open("en-US", "UTC");
    await Promise.all([page.waitForEvent("load"), page.click("text=Deutsch")]);
    await page.fill("#checkIn", CHECK_IN);
    await page.fill("#checkOut", addDays(CHECK_IN, 1));
    await page.fill("#budget", "viel");
    expect(await page.textContent("#budget-note")).toBe("Bitte eine gültige Zahl eingeben");
    await page.fill("#budget", "3");
    await page.addStyleTag({ content: ".budget { display: none !important }" });
    await page.click("form > button");
    expect(await page.evaluate(() => document.activeElement.validationMessage)).toBe(
      "Bitte eine Zahl von 49,5 bis 2500 eingeben",
    );
  });

  test("guests are added in rows, and an error stands beside its own", async () => {
    const page = await open("en-US", "UTC");
    const cell = (index, member) => `[name="guestList[${index}].${member}"]`;
    const notes = () => page.locator(".guest p").allTextContents();
    await page.fill("#guests", "3");
    for (const [index, age] of ["41", "9", "130"].entries()) {
      await page.click("text=Add a guest");
      await page.fill(cell(index, "name"), `Guest ${index}`);
      await page.fill(cell(index, "age"), age);
    }
    await page.locator("text=Remove").first().click();
    expect(await notes()).toEqual(["", "", "", "Age must be between 0 and 120"]);
    const agreed = (verdict) => ({ browser: verdict, server: verdict, sameMessage: true, sameForForm: true });
    expect([await verdicts(page, "guestList[1].age"), await verdicts(page, "guestList[2].age")]).toEqual([
      agreed("ok"),
      agreed("error"),
    ]);

    // Sent all the same, the rows come back with the error in its place.
    await Promise.all([page.waitForEvent("load"), page.evaluate(() => document.forms[0].submit())]);
    expect(await notes()).toEqual(["", "", "", "Age must be between 0 and 120"]);
    await page.fill(cell(2, "age"), "13");
    await page.fill("#guests", "1");
    expect((await notes())[0]).toBe("The list has more guests than the 1 that you are booking for");
    expect((await verdicts(page, "guests")).sameForForm).toBe(true);
    await page.fill("#guests", "2");
    await page.click("form > button");
    expect(await page.textContent("[role=status]")).toMatch(/^Booked for 2/);
  });

  test("changing the start date rechecks the end date", async () => {
    const page = await open("en-US", "UTC");
    await page.fill("#checkIn", addDays(CHECK_IN, 3));
    expect(await page.getAttribute("#checkOut", "aria-invalid")).toBe("true");
    expect(await page.getAttribute("#checkOut", "min")).toBe(addDays(CHECK_IN, 4));
    await page.fill("#checkIn", CHECK_IN);
    expect(await page.getAttribute("#checkOut", "aria-invalid")).toBe(null);
  });

  test("from the keyboard alone, an error stops the submit and a warning does not", async () => {
    const page = await open("en-US", "UTC");
    await page.focus("#guests");
    for (const key of [...Array(9).fill("ArrowRight"), "Tab", "5", "Tab", "3", "0", "Enter"])
      await page.keyboard.press(key);
    expect(await page.evaluate(() => document.activeElement.id)).toBe("budget");
    expect(await page.getAttribute("#luggage", "class")).toBe("out-of-range");
    for (const key of ["End", "0", "Enter"]) await page.keyboard.press(key);
    expect(await page.textContent("[role=status]")).toMatch(/^Booked for 8: July 15/);
  });

  test("text that a number input cannot read does not pass as empty", async () => {
    const page = await open("en-US", "UTC");
    await page.locator("#luggage").pressSequentially("1e");
    expect(await page.textContent("#luggage-note")).toMatch(/^Luggage must be a number/);
  });

  test("markup that is sent back stays text", async () => {
    const page = await open("en-US", "UTC");
    const markup = '"><img src=x>';
    await page.fill("#budget", markup);
    await Promise.all([page.waitForEvent("load"), page.evaluate(() => document.forms[0].submit())]);
    expect([await page.inputValue("#budget"), await page.locator("img").count()]).toEqual([markup, 0]);
    expect(await page.textContent("#budget-note")).toBe("Budget must be a number, such as 1,234.5");
  });
});
