/** Finds and installs the programs that the tests drive. */
import { execSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** The program named by this environment variable, or else the first of these names on PATH or these paths. */
export function findProgram(
  variable: string,
  names: string[],
  places: string[] = [],
): string | undefined {
  const setting = process.env[variable];
  if (setting) {
    if (!existsSync(setting)) throw new Error(`${variable} is ${setting}, which does not exist.`);
    return setting;
  }
  const folders = (process.env.PATH ?? "").split(delimiter);
  const onPath = names.flatMap((name) => folders.map((folder) => join(folder, name)));
  return [...onPath, ...places].find((path) => existsSync(path));
}

/** Does nothing unless this is root on Debian. */
export function installFromDebian(packages: string[]): void {
  if (process.getuid?.() !== 0 || !existsSync("/etc/debian_version")) return;
  execSync(`apt-get update -qq && apt-get install -y -qq ${packages.join(" ")}`, {
    stdio: "inherit",
    env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" },
  });
}
