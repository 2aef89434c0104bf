import { existsSync } from "node:fs";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import sirv from "sirv";
import { messageOf, quote } from "../experiment/wording.ts";
import { Refusal } from "../contract/refusal.ts";
import { DEFAULT_PORT } from "./address.ts";

function appListener(): RequestListener {
  // This file is built into dist/lib/commands.
  const folder = fileURLToPath(new URL("../../app", import.meta.url));
  if (!existsSync(`${folder}/index.html`)) throw new Error("The app is not built: npm run build.");
  const files = sirv(folder, {
    // Files are looked up at each request, because a build may replace them meanwhile.
    dev: true,
    etag: true,
    setHeaders: (response, path) => {
      // Assets have their content's hash in their name.
      const lifetime = path.startsWith("/assets/") ? "max-age=31536000, immutable" : "no-cache";
      response.setHeader("Cache-Control", lifetime);
      response.setHeader("X-Content-Type-Options", "nosniff");
    },
  });
  return (request, response) => {
    // A link whose # was escaped on its way reaches the server as a path.
    const escaped = /^\/(?:index\.html)?%23([!-~]*)$/.exec(request.url ?? "");
    if (escaped) return void response.writeHead(302, { Location: `/#${escaped[1]}` }).end();
    // A file may go between its look-up and its reading. That must fail only this request.
    response.on("pipe", (file) => file.on("error", () => response.destroy()));
    try {
      files(request, response);
    } catch {
      response.destroy();
    }
  };
}

export async function serveCommand(args: string[]): Promise<void> {
  const { values } = parseArgs({
    args,
    options: { port: { type: "string", default: String(DEFAULT_PORT) } },
  });
  const port = Number(values.port);
  if (!/^\d+$/.test(values.port) || port > 65535) {
    throw new Refusal(`--port must be a whole number from 0 to 65535, not ${quote(values.port)}.`);
  }
  const server = createServer(appListener());
  await new Promise<void>((resolve, reject) => {
    server.once("error", (error: NodeJS.ErrnoException) => {
      const cause = error.code === "EADDRINUSE" ? "another program uses it" : messageOf(error);
      reject(new Error(`Cannot serve on port ${port}: ${cause}. Choose another with --port.`));
    });
    server.listen(port, "127.0.0.1", resolve);
  });
  const address = server.address() as AddressInfo;
  console.log(`Fractoscope is at http://localhost:${address.port}/ (Ctrl+C stops it)`);
}
