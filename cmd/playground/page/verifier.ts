// The verifier, as the page sees it: a queue of requests in front of one worker.
//
// A request is cancelled by a message, which the solver pauses to receive, so the
// worker keeps what it has proved. A worker that crashes, or does not answer that
// message, is replaced by another on the same compiled module.

import type { FromWorker, Request, Results, ToWorker } from "./protocol";
import { site } from "./site";

/** How many milliseconds a worker gets to stop by itself. */
const patience = 1000;

export type Progress = (done: number, total: number) => void;

interface Job {
  request: Request;
  progress: Progress | undefined;
  resolve(result: unknown): void;
  reject(error: Error): void;
}

export class Verifier {
  private module: Promise<WebAssembly.Module> | undefined;
  private worker: Worker | undefined;
  private state: "off" | "starting" | "ready" = "off";
  private waiting: Job[] = [];
  private running: Job | undefined;
  private overdue: ReturnType<typeof setTimeout> | undefined;

  /** Whether any worker has been ready yet. */
  loaded = false;

  /** The promise is rejected as soon as the signal is aborted. */
  ask<Ask extends keyof Results>(
    request: Request<Ask>,
    signal: AbortSignal,
    progress?: Progress,
  ): Promise<Results[Ask]> {
    return new Promise((resolve, reject) => {
      signal.throwIfAborted();
      const job: Job = { request, progress, resolve, reject };
      signal.addEventListener("abort", () => {
        this.cancel(job);
      });
      this.waiting.push(job);
      this.advance();
    });
  }

  private cancel(job: Job): void {
    job.reject(new Error("cancelled"));
    job.progress = undefined;
    this.waiting = this.waiting.filter((other) => other !== job);
    if (this.running === job) {
      this.post({ kind: "stop" });
      this.overdue = setTimeout(() => {
        this.discardWorker();
        void this.start();
      }, patience);
    }
  }

  private post(message: ToWorker): void {
    this.worker?.postMessage(message);
  }

  private advance(): void {
    if (this.state === "off" && this.waiting.length > 0) {
      void this.start();
    } else if (this.state === "ready" && !this.running) {
      this.running = this.waiting.shift();
      if (this.running) this.post({ kind: "ask", request: this.running.request });
    }
  }

  private async start(): Promise<void> {
    this.state = "starting";
    try {
      const module = await (this.module ??= compile());
      const worker = (this.worker = new Worker(site.worker));
      worker.onmessage = ({ data }: MessageEvent<FromWorker>) => {
        this.receive(data);
      };
      worker.onerror = () => {
        this.crashed(`${site.worker} did not run`);
      };
      this.post({ kind: "start", module });
    } catch (cause) {
      this.module = undefined; // the next request tries again
      this.crashed(cause instanceof Error ? cause.message : String(cause));
    }
  }

  private receive(message: FromWorker): void {
    switch (message.kind) {
      case "ready":
        this.state = "ready";
        this.loaded = true;
        break;
      case "progress":
        this.running?.progress?.(message.done, message.total);
        break;
      case "reply":
        if ("error" in message.reply) this.running?.reject(new Error(message.reply.error));
        else this.running?.resolve(message.reply.result);
        this.running = undefined;
        clearTimeout(this.overdue);
        break;
      case "crash":
        this.crashed(message.message);
    }
    this.advance();
  }

  private crashed(cause: string): void {
    if (this.state === "starting") {
      for (const job of this.waiting.splice(0)) job.reject(new Error(`the verifier could not be loaded: ${cause}`));
    } else if (/call stack|recursion/i.test(cause)) {
      this.running?.reject(
        new Error("the program is too deep for the browser's stack; the command line has no such limit"),
      );
    } else {
      this.running?.reject(new Error(`the verifier stopped: ${cause}`));
    }
    this.discardWorker();
  }

  private discardWorker(): void {
    clearTimeout(this.overdue);
    if (this.worker) {
      this.worker.onmessage = this.worker.onerror = null;
      this.worker.terminate();
    }
    this.worker = this.running = undefined;
    this.state = "off";
  }
}

/**
 * Few hosts compress WebAssembly and some mislabel it, so this fetches a compressed
 * copy and ignores its type. The plain copy is for a host that refuses the other.
 */
async function compile(): Promise<WebAssembly.Module> {
  if (location.protocol === "file:") throw new Error("the page must come from a web server, not from a file");
  return download(`${site.wasm}.gz`).catch(() => download(site.wasm));
}

async function download(name: string): Promise<WebAssembly.Module> {
  const response = await fetch(name);
  if (!response.ok) throw new Error(`the host answered ${response.status} for ${name}`);
  let bytes = await response.arrayBuffer();
  // If the host calls the gzip an encoding, the browser has undone it already.
  if (new DataView(bytes).getUint16(0) === 0x1f8b) {
    bytes = await new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
  }
  return WebAssembly.compile(bytes);
}
