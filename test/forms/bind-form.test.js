// The cases that the booking page does not reach.
import { JSDOM } from "jsdom";
import { attributesToHtml, bindForm, inputAttributes } from "range-weaver/forms";
import { expect, test } from "vitest";
import { Entry, LIMIT, MARKUP, Needed } from "./model.js";

function page(target, members, extra = "") {
  const inputs = members.map((member) => `<input ${attributesToHtml(inputAttributes(target, member))}>`);
  const { window } = new JSDOM(
    `<form id="f">${inputs.join("")}<input name="elements"><button></button></form>${extra}`,
  );
  const form = window.document.forms[0];
  const unbind = bindForm(form, target);
  const controls = [...window.document.querySelectorAll("input:not([name=elements]), select")];
  const type = (index, text) => {
    controls[index].value = text;
    controls[index].dispatchEvent(new window.Event("input", { bubbles: true }));
  };
  return { form, controls, type, unbind };
}

test("an exclusive bound, which HTML cannot state, and a message with markup", () => {
  const { controls, type } = page(Entry, ["ratio", "share"]);
  type(0, "0");
  type(1, "5");
  expect(controls.map((control) => control.validationMessage)).toEqual([
    "0 is out",
    `${MARKUP} must be between 0.1 and 0.9`,
  ]);
});

test("each marks only the element at fault", () => {
  const { controls, type } = page(Entry, ["scores", "scores", "scores"]);
  type(1, "9");
  expect(controls.map((control) => control.getAttribute("aria-invalid"))).toEqual([null, "true", null]);
});

test("a select outside the form", () => {
  const { controls, type } = page(Entry, [], '<select name="floor" form="f"><option>5<option>1</select>');
  type(0, "1");
  expect(controls[0].validationMessage).toBe("floor must be at least 5");
});

test("an empty required field blocks at once, but is announced only after a try", () => {
  const { form, controls } = page(Needed, ["level"]);
  expect([controls[0].validity.customError, controls[0].getAttribute("aria-invalid")]).toEqual([true, null]);
  form.checkValidity();
  expect(controls[0].getAttribute("aria-invalid")).toBe("true");
});

test("a limit that has moved since the last keystroke counts at submit", () => {
  const { form, type } = page(Needed, ["level"]);
  let submits = 0;
  form.addEventListener("submit", (event) => {
    if (!event.defaultPrevented) submits++;
    event.preventDefault();
  });
  type(0, "7");
  LIMIT.max = 9;
  form.querySelector("button").click();
  expect(submits).toBe(1);
  LIMIT.max = 5;
  form.requestSubmit();
  expect(submits).toBe(1);
});

test.each(["type=hidden", "readonly"])("an error in a %s input is left to the server", (attribute) => {
  const { form } = page(Entry, [], `<input name="floor" form="f" value="1" ${attribute}>`);
  let wasBlocked;
  form.addEventListener("submit", (event) => {
    wasBlocked = event.defaultPrevented;
    event.preventDefault();
  });
  form.requestSubmit();
  expect(wasBlocked).toBe(false);
});

test("an error in a control that is out of sight shows at the submit button", () => {
  const { form, type } = page(Entry, [], '<p hidden><input name="floor" form="f" value="1"></p>');
  const button = form.querySelector("button");
  expect(button.validationMessage).toBe("floor must be at least 5");
  type(0, "5");
  expect(button.validationMessage).toBe("");
});

test("a reset clears the marks", async () => {
  const { form, controls, type } = page(Entry, ["floor"]);
  type(0, "1");
  form.reset();
  await expect.poll(() => controls[0].validity.valid).toBe(true);
});

test("unbinding undoes everything", () => {
  const { controls, type, unbind } = page(Entry, ["start", "end", "weight"]);
  ["50", "10", "99"].forEach((text, index) => type(index, text));
  const state = () => [
    controls[1].min,
    controls[1].validity.valid,
    controls[1].getAttribute("aria-invalid"),
    controls[2].className,
  ];
  expect(state()).toEqual(["50", false, "true", "out-of-range"]);
  unbind();
  type(1, "11");
  expect(state()).toEqual(["", true, null, ""]);
});
