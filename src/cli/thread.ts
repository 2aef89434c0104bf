/** A worker thread of the command line. It solves the points of a study that it is sent. */
import { parentPort } from "node:worker_threads";
import { pointSolver } from "../experiment/run.ts";
import type { PointRequest } from "../experiment/study/point.ts";

const solve = pointSolver({});

parentPort?.on("message", async (request: PointRequest) => {
  parentPort?.postMessage(await solve(request));
});
