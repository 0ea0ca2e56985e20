// A web host for the built site, on loopback only.

import { once } from "node:events";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createServer, type OutgoingHttpHeaders } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";
import { dist } from "./paths";

export interface Host {
  url: string;
  close(): void;
}

export interface Habits {
  port?: number;
  /** Where the site is, with a slash at each end. */
  folder?: string;
  /** Returns headers that replace the usual ones, or false to refuse the file. */
  headers?: (name: string) => OutgoingHttpHeaders | false;
}

const types: Partial<Record<string, string>> = {
  ".html": "text/html",
  ".css": "text/css",
  ".js": "text/javascript",
  ".svg": "image/svg+xml",
  ".txt": "text/plain",
  ".wasm": "application/wasm",
};

export async function host({ port = 0, folder = "/", headers }: Habits = {}): Promise<Host> {
  if (!existsSync(join(dist, "index.html"))) throw new Error("the site is not built: run npm run build");
  const server = createServer((request, response) => {
    const path = request.url?.replace(/\?.*/, "");
    const name = path === folder ? "index.html" : readdirSync(dist).find((file) => folder + file === path);
    const extra = name !== undefined && (headers?.(name) ?? {});
    if (name === undefined || extra === false) response.writeHead(404).end();
    else
      response
        .writeHead(200, { "content-type": types[extname(name)] ?? "application/octet-stream", ...extra })
        .end(readFileSync(join(dist, name)));
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${folder}`,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
