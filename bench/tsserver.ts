// A client for a real tsserver, which speaks its protocol as an editor does. The editor's tests use it too.
import { spawn, type ChildProcessByStdio } from "node:child_process";
import { once } from "node:events";
import readline from "node:readline";
import type { Readable, Writable } from "node:stream";

interface Response {
  type: string;
  request_seq: number;
  success: boolean;
  message?: string;
  body?: unknown;
}

export class TsServer {
  private readonly child: ChildProcessByStdio<Writable, Readable, null>;
  private readonly waiting = new Map<number, (response: Partial<Response>) => void>();
  private sequence = 0;

  constructor(script: string, flags: string[] = []) {
    const all = [script, "--disableAutomaticTypingAcquisition", "--suppressDiagnosticEvents", ...flags];
    this.child = spawn(process.execPath, all, { stdio: ["pipe", "pipe", "inherit"] });
    readline.createInterface(this.child.stdout).on("line", (line) => {
      const message: Response | undefined = line.startsWith("{") ? JSON.parse(line) : undefined;
      if (message?.type === "response") this.waiting.get(message.request_seq)?.(message);
    });
    this.child.on("exit", () => this.waiting.forEach((settle) => settle({ message: "tsserver has ended" })));
  }

  async request<Body>(command: string, parameters?: object): Promise<Body> {
    const seq = ++this.sequence;
    this.child.stdin.write(`${JSON.stringify({ seq, type: "request", command, arguments: parameters })}\n`);
    const response = await new Promise<Partial<Response>>((resolve) => this.waiting.set(seq, resolve));
    this.waiting.delete(seq);
    if (!response.success) throw new Error(`${command}: ${response.message}`);
    return response.body as Body;
  }

  async open(file: string, fileContent?: string): Promise<void> {
    await this.request("updateOpen", { openFiles: [{ file, fileContent }] });
  }

  async close(): Promise<void> {
    const ended = once(this.child, "exit");
    this.child.stdin.end();
    await ended;
  }
}
