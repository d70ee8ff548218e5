// Serves the booking page on loopback. PORT=0 picks a free port.
import { readFile } from "node:fs/promises";
import { createServer, type IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import { assign } from "range-weaver";
import { readForm } from "range-weaver/forms";
import { languageOf } from "./languages.js";
import { Stay } from "./stay.js";
import { render, type View } from "./view.js";

const LARGEST_BODY = 10_000;

interface Reply {
  status: number;
  type: string;
  body: string;
}

/** The few files that the browser may have. */
function fileFor(path: string): URL | undefined {
  if (["/page.js", "/stay.js", "/languages.js"].includes(path)) return new URL(`.${path}`, import.meta.url);
  if (path === "/style.css") return new URL("../../../examples/booking-page/style.css", import.meta.url);
  const runtimeFile = /^\/runtime\/((?:[\w-]+\/)*[\w-]+\.js)$/.exec(path)?.[1];
  return runtimeFile ? new URL(runtimeFile, import.meta.resolve("range-weaver")) : undefined;
}

function localeOf(request: IncomingMessage): string {
  return /^[a-z]{2}(-[A-Z]{2})?\b/.exec(request.headers["accept-language"] ?? "")?.[0] ?? "en";
}

async function bodyOf(request: IncomingMessage): Promise<string> {
  let body = "";
  for await (const chunk of request.setEncoding("utf8")) {
    if (body.length <= LARGEST_BODY) body += chunk;
  }
  if (body.length > LARGEST_BODY) throw new RangeError("The form is too large");
  return body;
}

async function reply(request: IncomingMessage): Promise<Reply> {
  const { pathname, searchParams } = new URL(request.url!, "http://localhost");
  if (pathname !== "/") {
    const file = fileFor(pathname);
    const body = file && (await readFile(file, "utf8").catch(() => undefined));
    if (body === undefined) return { status: 404, type: "text/plain", body: "Not found" };
    return { status: 200, type: pathname.endsWith(".css") ? "text/css" : "text/javascript", body };
  }

  const options = {
    locale: searchParams.get("locale") ?? localeOf(request),
    timeZone: searchParams.get("timeZone") ?? "Europe/Zurich",
  };
  const language = languageOf(options.locale);
  const view: View = { ...options, language, typed: new URLSearchParams(), violations: [] };
  if (request.method !== "POST") return { status: 200, type: "text/html", body: render(view) };

  view.typed = new URLSearchParams(await bodyOf(request));
  const { values, violations } = readForm(Stay, view.typed, {
    ...options,
    messages: language.messages,
    children: true,
  });
  view.violations = violations;
  if (violations.every(({ mode }) => mode === "warn")) view.booked = assign(new Stay(), values);
  const status = view.booked ? 200 : 422;
  if (request.headers.accept === "application/json")
    return { status, type: "application/json", body: JSON.stringify({ values, violations }) };
  return { status, type: "text/html", body: render(view) };
}

const server = createServer(async (request, response) => {
  // An unknown locale or time zone in the address is the one thing that a visitor can make readForm throw for.
  const { status, type, body } = await reply(request).catch((error: Error) => ({
    status: 400,
    type: "text/plain",
    body: error.message,
  }));
  response.writeHead(status, { "content-type": `${type}; charset=utf-8` }).end(body);
});

server.listen(Number(process.env.PORT ?? 3000), "127.0.0.1", () => {
  console.log(`The booking page is at http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
});
