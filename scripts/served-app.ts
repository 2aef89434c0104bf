import { spawn } from "node:child_process";
import { once } from "node:events";

/** Serves the built app on a free port, as `fractoscope serve` does for a user. */
export async function serveApp(): Promise<{ url: string; stop: () => void }> {
  const server = spawn(process.execPath, ["dist/lib/cli.js", "serve", "--port", "0"], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  const [said] = await Promise.race([once(server.stdout, "data"), once(server, "exit")]);
  const url = /http:\S+/.exec(String(said))?.[0];
  if (!url) throw new Error("The app could not be served. Build it first: npm run build.");
  return { url, stop: () => void server.kill() };
}
