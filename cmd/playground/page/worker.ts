// Runs main_js.go. The build puts Go's wasm_exec.js, which defines Go, in front of this file.

import type { FromWorker, Reply, ToWorker } from "./protocol";

declare class Go {
  importObject: WebAssembly.Imports;
  run(instance: WebAssembly.Instance): Promise<void>;
}

let verifier: { ask(request: string): void; stop(): void } | undefined;

function post(message: FromWorker): void {
  postMessage(message);
}

function crash(cause: unknown): void {
  post({ kind: "crash", message: String(cause) });
}

const setverifyHost = {
  ready(ask: (request: string) => void, stop: () => void): void {
    verifier = { ask, stop };
    post({ kind: "ready" });
  },
  progress(done: number, total: number): void {
    if (done % Math.ceil(total / 50) === 0) post({ kind: "progress", done, total });
  },
  reply(reply: string): void {
    post({ kind: "reply", reply: JSON.parse(reply) as Reply });
  },
};

async function run(module: WebAssembly.Module): Promise<never> {
  Object.assign(globalThis, { setverifyHost });
  const go = new Go();
  await go.run(await WebAssembly.instantiate(module, go.importObject));
  throw new Error("the Go runtime ended, perhaps for lack of memory");
}

addEventListener("message", ({ data }: MessageEvent<ToWorker>) => {
  switch (data.kind) {
    case "start":
      run(data.module).catch(crash);
      break;
    case "ask":
      verifier?.ask(JSON.stringify(data.request));
      break;
    case "stop":
      verifier?.stop();
  }
});

// An overflow of the stack comes out of whichever message or timer last resumed Go.
addEventListener("error", (event) => {
  event.preventDefault();
  crash(event.message);
});
