import { placesOver, series, type Studies } from "../../contract/studies.ts";
import type { OperatorParams } from "./parameters.ts";

export const studies: Studies<OperatorParams> = {
  labels: { error: "Largest error", errorEstimate: "Error, estimated" },
  errors: ["error"],
  // A smooth function's series converges faster than any power.
  components: () => ["Du", "u"],
  refinements: ({ method }) => [
    {
      param: "N",
      values: series(8, 2, method === "matrix" ? 5 : 7),
      order: () => (method === "three-point" ? 2 : undefined),
    },
  ],
  places: () => placesOver(-5, 5),
};
