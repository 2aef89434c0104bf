/** A static host that compresses, behind one line of 10 Mbit/s with a round trip of 20 ms. */
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join, relative, sep } from "node:path";
import { gzipSync } from "node:zlib";

const FOLDER = "dist/app";
const BYTES_A_MS = 1250;
const ROUND_TRIP_MS = 20;
const TYPES: Record<string, string> = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
};

export interface SlowHost {
  url: string;
  /** Each script that was asked for: when, by `Date.now`, and its compressed size. */
  scripts: { path: string; at: number; bytes: number }[];
  stop(): void;
}

export async function slowHost(): Promise<SlowHost> {
  const files = new Map(
    readdirSync(FOLDER, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => join(entry.parentPath, entry.name))
      .map((path) => [
        `/${relative(FOLDER, path).replaceAll(sep, "/")}`,
        gzipSync(readFileSync(path)),
      ]),
  );
  const scripts: SlowHost["scripts"] = [];
  let freeAt = 0;
  const server = createServer(({ url = "/" }, response) => {
    const path = url === "/" ? "/index.html" : url;
    const body = files.get(path);
    if (!body) return void response.writeHead(404).end();
    const now = Date.now();
    if (path.endsWith(".js")) scripts.push({ path, at: now, bytes: body.length });
    freeAt = Math.max(freeAt, now + ROUND_TRIP_MS) + body.length / BYTES_A_MS;
    const type = TYPES[extname(path)] ?? "application/octet-stream";
    const headers = {
      "content-type": type,
      "content-encoding": "gzip",
      "cache-control": "max-age=600",
    };
    setTimeout(() => response.writeHead(200, headers).end(body), freeAt - now);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  return { url, scripts, stop: () => void server.close() };
}
