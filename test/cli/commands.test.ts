import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { run } from "../../src/library.ts";

const CLI = resolve("dist/lib/cli.js");
const folder = mkdtempSync(join(tmpdir(), "fractoscope-"));
afterAll(() => rmSync(folder, { recursive: true }));

const experiment = {
  model: "vortex-polygon",
  params: { l: 0.8, q: 5, samples: 60 },
  probes: [[0.1]],
};
writeFileSync(join(folder, "a.json"), JSON.stringify(experiment));
writeFileSync(join(folder, "plate.wkt"), "POLYGON ((0 0, 400 0, 400 200, 0 200, 0 0))");
const cli = (args, input) =>
  spawnSync("node", [CLI, ...args], { cwd: folder, input, encoding: "utf8" });

test("a file, its link, standard input and a result all print the library's result", async () => {
  const { stdout, stderr, status } = cli(["run", "a.json"]);
  expect([status, stderr]).toEqual([0, ""]);
  expect(stdout).toBe(cli(["run", cli(["link", "a.json"]).stdout]).stdout);
  expect(stdout).toBe(cli(["run", "-"], stdout).stdout);
  expect(JSON.parse(stdout)).toEqual(JSON.parse(JSON.stringify(await run(experiment))));
});

test("--domain takes a shape from a file, and says what it did", () => {
  const args = ["#/eigenmodes?s=1&count=1", "--domain", "plate.wkt"];
  const kept = cli(["run", ...args]);
  expect(kept.stderr).toMatch(/Read as WKT.*coordinates were kept.*made automatic/s);
  expect(JSON.parse(kept.stdout).scalars.lambda1).toBeNear((5 * Math.PI ** 2) / 400 ** 2, {
    relative: 1e-3,
  });
  const fitted = cli(["run", cli(["link", ...args, "--coordinates", "fitted"]).stdout]);
  expect(JSON.parse(fitted.stdout).scalars.lambda1).toBeNear(1.25 * Math.PI ** 2, {
    relative: 1e-3,
  });
});

test("--set and --sweep still mean a constant that has a later parameter's name", () => {
  const link = "#/heat?domain=interval&h=0.2&u0=0&f=D&D=1";
  const { scalars, study } = JSON.parse(
    cli(["run", link, "--set", "D=2", "--sweep", "D=1,4"]).stdout,
  );
  expect(study.map((row) => row.scalars.l2Norm / scalars.l2Norm)).toBeNear([0.5, 2], {
    relative: 1e-9,
  });
});

test("--set changes parameters, and --out writes CSV with every digit", async () => {
  expect(cli(["run", "a.json", "--set", "l=1/3", "--set", "q=2", "--out", "a.csv"]).stdout).toBe(
    "",
  );
  const [header, ...rows] = readFileSync(join(folder, "a.csv"), "utf8").trim().split("\n");
  const { series } = await run({ ...experiment, params: { l: 1 / 3, q: 2, samples: 60 } });
  expect(header).toBe("s,X1,X2,X3,T1,T2,T3");
  expect(rows.map((row) => Number(row.split(",")[2]))).toEqual(series.curve.X2);
  expect(cli(["run", "a.json", "--table", "probes"]).stdout).toMatch(
    /^at1,X1,X2,X3,T1,T2,T3\n0\.1,/,
  );
});

test("--out chooses VTK or LaTeX by its extension, and what is written opens again", () => {
  const link = cli(["link", "a.json"]).stdout.trim();
  cli(["run", "a.json", "--out", "a.vtk"]);
  cli(["run", "a.vtk", "--digits", "3", "--out", "a.tex"]);
  expect(readFileSync(join(folder, "a.vtk"), "utf8")).toMatch(/^# vtk DataFile[^]*\nLINES 1 /);
  expect(readFileSync(join(folder, "a.tex"), "utf8")).toMatch(/Speed \$c\$ & \$\d\.\d\d\$/);
  const [header, row] = cli(["run", "a.tex", "--table", "probes", "--link"]).stdout.split("\n");
  expect(header).toBe("at1,X1,X2,X3,T1,T2,T3,link,title,warnings,time");
  expect(row.split(",")[7]).toBe(link);
});

test("link warns of a link that chats would cut, and still prints it", () => {
  const notes = Array.from({ length: 400 }, (_, k) => Math.sin(k)).join();
  const { stdout, stderr, status } = cli(["link", "-"], JSON.stringify({ ...experiment, notes }));
  expect([status, stderr]).toEqual([
    0,
    expect.stringContaining(`${stdout.trim().length} characters`),
  ]);
  expect(cli(["link", "a.json"]).stderr).toBe("");
});

test("link puts the base before the #, and models lists presets and ranges", () => {
  expect(cli(["link", "a.json", "--base", "https://example.org/x/"]).stdout).toMatch(
    /^https:\/\/example\.org\/x\/#\/e\/[\w-]+\n$/,
  );
  expect(cli(["models"]).stdout).toMatch(/vortex-polygon[^]*triangle[^]*0\.01 to 3/);
  expect(JSON.parse(cli(["models", "--json"]).stdout)[0].id).toBe("vortex-polygon");
});

test.each([
  [["run", "a.json", "--set", "l=4"], "from 0.01 to 3"],
  [["run", "a.json", "--set", "l"], "name=value"],
  [["run", "a.json", "--format", "xml"], "json, csv"],
  [["run", "a.json", "--digits", "3"], "--format latex"],
  [["run", "a.json", "--table", "x"], "curve, trajectory"],
  [["run", "a.json", "--out", "no/where.json"], "Cannot write"],
  [["run", "a.json", "--sweep", "l=1", "--sweep", "q=1", "--sweep", "p=1"], "once or twice"],
  [["run", "a.json", "--sweep", "l=1", "--sweep", "l=2"], "swept twice"],
  [["run", "#/heat", "--converge", "h", "--converge", "dt"], "--converge once"],
  [["run", "a.json", "--fast"], "--fast"],
  [["run", "a.json", "--domain", "plate.wkt"], "has no domain"],
  [["run", "#/poisson", "--domain", "a.json"], "holds no domain"],
  [["run", "#/poisson", "--coordinates", "kept"], "goes with --domain"],
  [["run", "#/poisson", "--domain", "plate.wkt", "--coordinates", "degrees"], "kept or fitted"],
  [["run", "missing.json"], "no such file"],
  [["run", "."], "a folder"],
  [["run"], "Name one experiment"],
  [["run", "#/e/1-abc-00000000"], "damaged"],
  [["rnu"], 'Did you mean "run"?'],
  [["serve", "--port", "http"], "from 0 to 65535"],
])("%j exits with 2 and one line", (args, cause) => {
  const { status, stdout, stderr } = cli(args);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(/^fractoscope: .*\n$/);
  expect(stderr).toContain(cause);
});

test("serve gives the app and nothing else, and explains a port that is taken", async () => {
  const server = spawn("node", [CLI, "--port", "0"]);
  onTestFinished(() => void server.kill());
  const [, port] = /localhost:(\d+)/.exec(String(await once(server.stdout, "data")));
  const get = (path) => fetch(`http://127.0.0.1:${port}${path}`, { redirect: "manual" });
  expect(await (await get("/?utm_source=x")).text()).toContain("<title>Fractoscope</title>");
  expect((await get("/..%2Flib%2Fcli.js")).status).toBe(404);
  expect((await get("/%23/e/1-abc")).headers.get("location")).toBe("/#/e/1-abc");
  const second = cli(["serve", "--port", port]);
  expect([second.status, second.stderr]).toEqual([
    1,
    expect.stringContaining("another program uses it"),
  ]);
});

test("serve outlives a file that has gone, and serves the one that takes its place", async () => {
  cpSync("dist", join(folder, "dist"), { recursive: true });
  writeFileSync(join(folder, "dist/package.json"), '{ "type": "module" }');
  const server = spawn("node", [join(folder, "dist/lib/cli.js"), "--port", "0"]);
  onTestFinished(() => void server.kill());
  const [url] = /http:\S+/.exec(String(await once(server.stdout, "data")));
  rmSync(join(folder, "dist/app/icon.svg"));
  expect((await fetch(`${url}icon.svg`)).status).toBe(404);
  writeFileSync(join(folder, "dist/app/icon.svg"), "<svg/>");
  expect(await (await fetch(`${url}icon.svg`)).text()).toBe("<svg/>");
});

test("two --sweep options give a row for each pair, and --base goes into the file's link", () => {
  const sweeps = ["--sweep", "l=0.2,0.4", "--sweep", "q=1,3"];
  const args = [
    "run",
    "a.json",
    ...sweeps,
    "--table",
    "study",
    "--link",
    "--base",
    "https://example.org/",
  ];
  const { stdout } = cli(args);
  const rows = stdout
    .trim()
    .split("\n")
    .map((row) => row.split(",").slice(0, 2).join());
  expect(rows).toEqual(["l,q", "0.2,1", "0.2,3", "0.4,1", "0.4,3"]);
  expect(stdout).toContain(",https://example.org/#/e/");
});

test("a study on two threads prints the same bytes as on one", () => {
  const args = ["run", "a.json", "--sweep", "l=0.2 to 1 in 3"];
  const { stdout, status } = cli([...args, "--threads", "2"]);
  expect([status, stdout]).toEqual([0, cli([...args, "--threads", "1"]).stdout]);
  expect(JSON.parse(stdout).study.map(({ value }) => value)).toEqual([0.2, 0.6, 1]);
  expect(cli(["run", "a.json", "--converge", "l"])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching("nodesPerSide"),
  });
});

test("--fit and --data make a fit, whose link gives the same result", () => {
  const rows = [0.1, 0.4, 0.2, 0.7, 1].map((t) =>
    [t, 9 - t, (2 / Math.PI) * Math.exp(-0.3 * Math.PI ** 2 * t)].join(";").replaceAll(".", ","),
  );
  writeFileSync(
    join(folder, "rod.csv"),
    ["A rod", "time (s);other;mass (g)", ...rows, "2;1;"].join("\r\n"),
  );
  const args = [
    '#/heat?domain={"shape":"interval","from":0,"to":1}&s=1&u0=sin(pi x)&h=0.005',
    "--fit",
    "D",
    "--data",
    "rod.csv",
  ];
  expect(cli(["run", ...args])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/no probes.*--quantity/),
  });
  args.push("--quantity", "scalars.mass");
  expect(cli(["run", ...args])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/"other".*--columns/),
  });
  args.push("--columns", "1,mass");
  const { stdout, stderr } = cli(["run", ...args]);
  expect(stderr).toBe("Note: Line 8 has no value, and is left out.\n");
  expect(JSON.parse(stdout).fit.values.D).toBeNear(0.3, { relative: 1e-4 });
  expect(cli(["run", cli(["link", ...args]).stdout]).stdout).toBe(stdout);
});
