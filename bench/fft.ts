import { fft, plainFft } from "../src/numerics/fourier/fft.ts";
import { tabulate } from "../src/numerics/sampling.ts";
import { time, type Row } from "./measure.ts";

export function* rows(): Generator<Row> {
  const z = tabulate(2 * 1024, Math.sin);
  const out = z.slice();
  const thousand = (transform: typeof fft): number =>
    time(() => {
      for (let i = 0; i < 1000; i++) transform(z, out);
    }, 15);
  yield {
    name: "A thousand FFTs of 1024 points",
    unit: "ms",
    measured: thousand(fft),
    baseline: { name: "fft.js", measured: thousand(plainFft) },
  };
}
