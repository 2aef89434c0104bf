import { expect, test } from "vitest";
import { isInUse } from "../../../src/contract/formulas.ts";
import { restore } from "../../../src/experiment/restore.ts";
import { fromLink, Refusal, toLink } from "../../../src/library.ts";
import { parameters } from "../../../src/models/vortex-curve/parameters.ts";
import { firstMeeting } from "../../../src/numerics/filament/crossing.ts";
import { preset, solve } from "./curves.ts";

const points = (X1, X2, X3 = "0") => ({ X1, X2, X3, T: 0.01 });
const lifted = (X3) => points("cos(theta)", "sin(theta)", X3);
const corners = (given) => ({ given: "corners", corners: given, T: 0.01 });
const intrinsic = (curvature, torsion, length) => ({
  given: "curvature",
  curvature,
  torsion,
  length,
  T: 0.01,
});

test.each([
  [points("(1-cos(theta-1))cos(theta)", "(1-cos(theta-1))sin(theta)"), "has a cusp at θ = 1,"],
  [points("theta-sin(theta)", "1-cos(theta)"), "has a cusp at θ = 0,"],
  [points("cos(theta+1)", "0"), "has a cusp at θ = 2.1416,"],
  [points("cos(theta-sin(theta-2))", "sin(theta-sin(theta-2))"), "stops at θ = 2:"],
  [points("cos(min(theta, 5))", "sin(min(theta, 5))"), "stops at θ = 5"],
  [points("cos(0.75theta)", "sin(0.75theta)"), "direction at θ = 2π is 90° from that at θ = 0"],
  [lifted("abs(sin(theta-1))"), "has a corner of 90° at θ = 1."],
  [lifted("abs(sin(theta))"), "has a corner of 90° at θ = 3.1416."],
  [lifted("theta > 2"), "jumps at θ = 2."],
  [lifted("0.001(theta > pi)"), "jumps at θ = 3.1416."],
  [lifted("sin(1e5 theta)"), "wiggles too finely"],
  [lifted("sqrt(sin(theta))"), "“Height” (X3) is not finite at theta = 3.1"],
  [lifted("1e200"), "“Height” (X3) is beyond ±1e9"],
  [lifted("1e-4 exp(-1e8 (theta-2.01)^2)"), "has a bump near s = 2.01"],
  [intrinsic("1 + 1e4 exp(-1e10 (s-1.2345)^2)", "0", 5), "has a bump near s = 1.23"],
  [points("1", "2"), "is a single point"],
  [points("1e8+cos(theta)", "sin(theta)"), "too small for its distance from the origin"],
  [intrinsic("1/s", "0", 3), "“Curvature” (curvature) is not finite at s = 0"],
  [intrinsic("1000", "0", 50), "too tightly for its length"],
  [{ constants: { theta: 1 } }, "A constant cannot be called theta"],
  [corners("0 0; 1 0; 2 0"), "folds back on itself at corner 1"],
  [corners("1 1; 1 1; 1 1"), "they all lie on one point"],
  [corners("0 0; 1 0"), "from 3 to 2000 corners, not 2"],
  [corners("0 0 0; 1 0; 0 1 0"), 'corner 2, "1 0", has 2 numbers'],
  [corners("0 0 0; 1 0 oops; 0 1 0"), "the z of corner 2 must be a number"],
  [corners("0 0 1 0 1 1 0 1"), "each corner needs three coordinates"],
  [corners("0,0,0\n1,0,(0.25)\n0,1,0"), "may mean as negative"],
  [corners("0 0; 1 0 0; 0 1 0"), 'corner 1, "0 0", has 2 numbers'],
  [corners("x,y,z\na,b,0\n0,0,0\n1,0,0\n0,1,0"), "the x of corner 1 must be a number"],
  [corners("x,y,z\nabout 0,0,0\n1,0,0\n1,1,0\n0,1,0"), "corner 1"],
  [corners(7), "it must be a list of corners"],
])("%j is refused: %s", async (params, message) => {
  const error = await solve(params).catch((caught) => caught);
  expect([error instanceof Refusal, error.message]).toEqual([
    true,
    expect.stringContaining(message),
  ]);
});

test("a flaw of the whole curve is not blamed on one of its formulas", async () => {
  const error = await solve(lifted("abs(sin(theta-1))")).catch((caught) => caught);
  expect([error instanceof Refusal, error.parameter]).toEqual([true, "given"]);
});

const SKEW = [
  [0, 0, 0],
  [2, 0, 0],
  [2, 1.5, 1],
  [0, 1, 0],
];

test.each([
  "0 0 0; 2 0 0; 2 1.5 1; 0 1 0",
  "(0,0,0), (2,0,0), (2,3/2,1), (0,1,0)",
  "[[0, 0, 0], [2, 0, 0], [2, 1.5, 1], [0, 1, 0]]",
  "np.array([[0., 0., 0.],\n [2., 0., 0.],\n [2., 1.5, 1.],\n [0., 1., 0.]])",
  "{{0,0,0},{2,0,0},{2,1.5,1},{0,1,0}}",
  "P = [0 0 0; 2 0 0; 2 1.5 1; 0 1 0];",
  "0\t0\t0\r\n2\t0\t0\r\n2\t1,5\t1\r\n0\t1\t0\r\n",
  "# a comment\nid,z,x,y\n1,0,0,0\n2,0,2,0\n3,1,2,1.5\n4,0,0,1",
  "s,X1,X2,X3\n0,0,0,0\n1,2,0,0\n2,2,1.5,1\n3,0,1,0",
  "```csv\nMy loop\nz,x,y\nm,m,m\n0,0,0\n0,2,0\n1,2,1.5\n0,0,1\n```",
  "0 2 2 0\n0 0 1.5 1\n0 0 1 0",
  "0 0 0 2 0 0 2 1.5 1 0 1 0",
  "LINESTRING Z (0 0 0, 2 0 0, 2 1.5 1, 0 1 0)",
  '{"x": [0, 2, 2, 0], "y": [0, 0, 1.5, 1], "z": [0, 0, 1, 0]}',
  JSON.stringify(SKEW.map(([x, y, z]) => ({ x, y, z }))),
])("the corners %j are read", (text) => {
  const experiment = restore({ model: "vortex-curve", params: corners(text) });
  expect(experiment.params.corners).toEqual(SKEW);
  expect(fromLink(toLink(experiment))).toEqual(experiment);
});

test("a repeated corner, and a first one repeated at the end, change nothing", async () => {
  const [clean, other] = await Promise.all(
    [SKEW, [SKEW[0], ...SKEW, SKEW[0]]].map((own) => solve(corners(own), [1, 3])),
  );
  expect(other.probes).toEqual(clean.probes);
});

test.each([
  [lifted("sin(theta) abs(sin(theta))"), /not smooth near s = (3\.8\d|0)/],
  [intrinsic("s", "0", 4), /not smooth at s = ±2, where its two ends are joined/],
  [intrinsic("s > -1 and s < 1.5 ? 1 + s : 0", "1", 10), /not smooth near s = 1\.[45]/],
  [{ ...points("2cos(theta)", "sin(theta)"), N: 16 }, /more detail than 16 points can hold/],
  [{ ...corners(SKEW), dt: 0.01, T: 1 }, /the steps had become unstable/],
  [{ ...points("2e-3cos(theta)", "1e-3sin(theta)"), T: 1 }, /would take over two hours/],
  [points("sin(theta)", "sin(2theta)/2"), /touches itself at the start/],
  [{ given: "rings", N: 16, T: 1 }, /lie further apart than its core is thick/],
  [{ given: "rings", ringSpacing: 0.1, coreRadius: 0.4, T: 0.1 }, /two rings are nearer than/],
])("%j runs, and warns %s", async (params, warning) => {
  expect((await solve(params)).warnings).toContainEqual(expect.stringMatching(warning));
});

test("the time and the places of a crossing are those at which two points meet", async () => {
  const { scalars, warnings } = await solve(preset("collision"));
  const places = /s = (\S+) meets s = (\S+)\./
    .exec(warnings[0].replaceAll("−", "-"))
    .slice(1)
    .map(Number);
  const gapAt = async (at) => {
    const { s, X1, X2, X3 } = (await solve(preset("collision"), [], { at })).series.curve;
    const [first, second] = places.map((place) =>
      [...s.keys()].filter((i) => Math.abs(s[i] - place) < 0.4),
    );
    return Math.min(
      ...first.flatMap((i) =>
        second.map((j) => Math.hypot(X1[i] - X1[j], X2[i] - X2[j], X3[i] - X3[j])),
      ),
    );
  };
  expect(await gapAt(scalars.crossingTime)).toBeLessThan(0.04);
  expect(await gapAt(scalars.crossingTime - 0.1)).toBeGreaterThan(0.1);
});

test.each([
  [-1, 0.25],
  [0.01, undefined],
])(
  "a chain whose end drops from 1/3 to %f meets its start at the share %s of the way",
  (height, share) => {
    const chain = (z) =>
      Float64Array.from(
        [
          [-1, 0, 0],
          [0, 0, 0],
          [1, 0, 0],
          [1, 1, 0],
          [1, 2, z],
          [0.3, 1.5, z],
          [0.3, 0.5, z],
          [0.3, -0.5, z],
        ].flat(),
      );
    const meeting = firstMeeting(chain(1 / 3), chain(height), 1.1, false, 1e-4);
    expect(meeting && [Number(meeting.share.toFixed(3)), meeting.segments]).toEqual(
      share && [share, [1, 6]],
    );
  },
);

test("a constant has a slider only while a formula in use names it, or none does", () => {
  const { params } = restore({
    model: "vortex-curve",
    params: { constants: { R: 1, tau: 1, spare: 1 }, X1: "R cos(theta)", torsion: "tau" },
  });
  const shown = (given) =>
    ["R", "tau", "spare"].filter((name) => isInUse(parameters, { ...params, given }, name));
  expect([shown("points"), shown("curvature")]).toEqual([
    ["R", "spare"],
    ["tau", "spare"],
  ]);
});
