// schemaOf through react-hook-form's Standard Schema resolver, in a form that React renders into jsdom.
import { expect, test } from "vitest";
import { compile } from "../support/compile.js";
import { consumer } from "../support/consumer.js";
import { node, succeeded } from "../support/scratch.js";

const PACKAGES = [
  "react@19.3.1",
  "react-dom@19.3.1",
  "react-hook-form@7.94.0",
  "@hookform/resolvers@7.0.22",
  "jsdom@26.1.0",
];

const MODEL = `import { Range } from "range-weaver";
  class Pet { @Range(0, 80, { required: true, label: "Weight" }) weight!: number }
  export class Guest {
    @Range(0, 130, { integer: true }) age?: number;
    @Range(50, 250) height?: number;
    @Range(new Date("2030-01-01"), null) day?: Date;
    @Range.nested(() => Pet) pets: Pet[] = [];
  }`;

const MAIN = `import { JSDOM } from "jsdom";
  const { window } = new JSDOM("<main></main>");
  Object.assign(globalThis, { window, document: window.document, HTMLElement: window.HTMLElement });
  globalThis.navigator ??= window.navigator;
  globalThis.IS_REACT_ACT_ENVIRONMENT = true;

  const { act, createElement } = await import("react");
  const { createRoot } = await import("react-dom/client");
  const { useForm } = await import("react-hook-form");
  const { standardSchemaResolver } = await import("@hookform/resolvers/standard-schema");
  const { schemaOf } = await import("range-weaver/schema");
  const { Guest } = await import("./model.js");

  const FIELDS = { name: {}, age: { valueAsNumber: true }, height: {}, day: { valueAsDate: true }, "pets.0.weight": {} };
  const outcomes = [];
  function Form() {
    const { register, handleSubmit } = useForm({ resolver: standardSchemaResolver(schemaOf(Guest, { text: true })) });
    const onSubmit = handleSubmit(
      (values) => outcomes.push({ values, isDate: values.day instanceof Date }),
      ({ age, height, pets }) => outcomes.push([age, height, pets?.[0].weight].map((error) => error?.message)),
    );
    const inputs = Object.entries(FIELDS).map(([name, options]) => createElement("input", register(name, options)));
    return createElement("form", { onSubmit }, ...inputs);
  }
  await act(async () => createRoot(document.querySelector("main")).render(createElement(Form)));

  // React ignores an edit that went through the setter which it puts on the element.
  const { set } = Object.getOwnPropertyDescriptor(window.HTMLInputElement.prototype, "value");
  for (const texts of JSON.parse(process.argv[2])) {
    for (const [index, input] of document.querySelectorAll("input").entries()) {
      set.call(input, texts[index]);
      await act(async () => input.dispatchEvent(new window.Event("input", { bubbles: true })));
    }
    await act(async () => document.forms[0].requestSubmit());
  }
  console.log(JSON.stringify(outcomes));`;

test("empty optional fields pass, text is read, and errors reach their fields", () => {
  const project = consumer(PACKAGES)("hook form", {
    "model.js": compile(MODEL, { isolated: true }).js,
    "main.js": MAIN,
  });
  const typed = [
    ["Rex's owner", "", "", "", "7.5"],
    ["", "40", "180", "2031-02-03", "7"],
    ["", "131", "tall", "", ""],
  ];
  expect(JSON.parse(succeeded(node(project, "main.js", JSON.stringify(typed))))).toEqual([
    { values: { name: "Rex's owner", pets: [{ weight: 7.5 }] }, isDate: false },
    {
      values: { name: "", age: 40, height: 180, day: "2031-02-03T00:00:00.000Z", pets: [{ weight: 7 }] },
      isDate: true,
    },
    [
      "age must be between 0 and 130",
      "height must be a number, such as 1234.5",
      "Weight is required and must be between 0 and 80",
    ],
  ]);
});
