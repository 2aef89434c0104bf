/** A worker thread of the command line. It solves the points of a study that it is sent. */
import { parentPort } from "node:worker_threads";
import { pointSolver } from "../experiment/run.ts";
import type { PointRequest } from "../experiment/study/point.ts";
import { loadModels } from "../models/registry.ts";

const solve = pointSolver({});

parentPort?.on("message", async (request: PointRequest) => {
  await loadModels([request.model]);
  parentPort?.postMessage(await solve(request));
});
